"""A node's *row* is the wavelengths on which it has an ADM. Which rows can the next nodes take?"""

from collections.abc import Sequence
from itertools import combinations

from .claim import Work

Row = tuple[int, ...]
Placed = tuple[Row, int, list[int]]  # a row, the same as bits, and its `sharing`


class Rows:
    """Every row on k wavelengths, short ones first. A set of them has bit i for `listed[i]`."""

    def __init__(self, k: int, work: Work) -> None:
        work.spend((10 + k) << k, 1 << k)
        self.listed = [row for length in range(k + 1) for row in combinations(range(k), length)]
        self.all = (1 << len(self.listed)) - 1
        digits = ("".join("01"[j in row] for row in reversed(self.listed)) for j in range(k))
        self.on = [int(each, 2) for each in digits]
        self.bulk = 1 + (len(self.listed) >> 11)  # a long set of rows is slower, and larger

    def first(self, rows: int) -> Row:
        """Of no rows, the row of all wavelengths."""
        return self.listed[(rows & -rows).bit_length() - 1]

    def sharing(self, row: Row) -> list[int]:
        """For each count up to the row's length, the rows that share from 1 to so many with it."""
        at_least = [self.all] + [0] * (len(row) + 1)
        for j in row:
            for count in range(len(row), 0, -1):
                at_least[count] |= at_least[count - 1] & self.on[j]
        return [at_least[1] & ~more for more in at_least[1:]]

    def can_fill(self, vacant: Sequence[int], nodes: int, live: int) -> bool:
        """Whether the nodes, on and off each wavelength, have ADMs enough for the shortest rows."""
        first, shortest = self.first, self.first(live)
        spare = sum(vacant) - nodes * len(shortest)
        for j, on in enumerate(self.on):
            count, rows = (nodes - vacant[j], ~on) if j in shortest else (vacant[j], on)
            if count * (len(first(live & rows)) - len(shortest)) > spare:
                return False
        return True

    def still_live(
        self, vacant: Sequence[int], nodes: int, live: int, placed: Sequence[Placed]
    ) -> int:
        """What is left of the live rows once the last of `placed` is there."""
        newest, _, sharing = placed[-1]
        live &= sharing[-1]
        for j in newest:
            if not vacant[j]:
                live &= ~self.on[j]
        for other, _, sharing in placed:
            # Each node to come meets this one, so one of them can take only the ADMs left over.
            most = sum(map(vacant.__getitem__, other)) - (nodes - 1)
            if most < len(other):
                live &= sharing[max(0, most)]
        return live
