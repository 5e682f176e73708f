"""All-to-all on the ring: go through every way to place fewer than `goal` ADMs.

First the wavelengths' sizes are chosen, which are their numbers of ADMs. Then one node after
another takes its *row*, the wavelengths on which it has an ADM. Which wavelength carries a request
is never chosen: Hall's condition says whether the requests can be shared out.
"""

from collections.abc import Iterator
from functools import cache
from itertools import combinations
from math import comb
from typing import NamedTuple

from .adm_rows import Placed, Row, Rows
from .claim import Claim
from .faults import invalid
from .shapes import typed

Sizes = tuple[int, ...]


class Case(NamedTuple):
    placed: tuple[Placed, ...]
    vacant: list[int]  # each wavelength's ADMs that are yet to be placed
    forced: list[int]  # each wavelength's requests that can ride no other
    twins: list[int]  # the wavelengths that are so far like the one before
    live: int  # the rows that the other nodes may take


def ring_exhaustive_bound(claim: Claim) -> int:
    n, goal = claim.instance.nodes, typed(claim.evidence["goal"], int, f"{claim.place}.goal")
    if claim.instance.unit_count != comb(n, 2):
        problem = "ring-exhaustive holds for all-to-all traffic only"
        raise invalid("bound-traffic", claim.place, problem)
    rows = cache(lambda k: Rows(k, claim.work))
    for sizes in all_sizes(claim, goal):
        if Search(claim, rows(len(sizes))).finds_grooming(sizes):
            problem = f"there is a grooming with at most {sum(sizes)} ADMs"
            raise invalid("bound-premise", claim.place, problem)
    return goal


def all_sizes(claim: Claim, goal: int) -> Iterator[Sizes]:
    """Each falling list of sizes that adds up to less than the goal and has room for all pairs."""
    n, ratio = claim.instance.nodes, claim.instance.ratio
    stack: list[tuple[Sizes, int, int, int]] = [((), n, goal - 1, comb(n, 2))]
    while stack:
        sizes, largest, adms, requests = stack.pop()
        if requests <= 0 <= adms:
            yield sizes
        claim.work.spend(largest * (5 + len(sizes)), len(stack) + largest)
        stack += [
            ((*sizes, p), p, adms - p, requests - min(ratio, comb(p, 2)))
            for p in range(2, min(largest, adms) + 1)
            if 2 * requests <= adms * (p - 1)
        ]


class Search:
    def __init__(self, claim: Claim, rows: Rows) -> None:
        self.n, self.ratio, self.work = claim.instance.nodes, claim.instance.ratio, claim.work
        self.rows, self.bulk = rows, rows.bulk

    def finds_grooming(self, sizes: Sizes) -> bool:
        twins = [j for j in range(1, len(sizes)) if sizes[j] == sizes[j - 1]]
        cases = [Case((), list(sizes), [0] * len(sizes), twins, self.rows.all)]
        while cases:
            case = cases.pop()
            if len(case.placed) < self.n:
                for row, live in self.next_rows(case):
                    steps = 50 + 10 * len(case.placed) + 3 * len(row) ** 2
                    held = len(sizes) * (len(cases) + self.n)
                    self.work.spend(self.bulk * steps, self.bulk * held)
                    cases += self.place(case, row, live)
            elif self.can_share_out([bits for _, bits, _ in case.placed]):
                return True
        return False

    def next_rows(self, case: Case) -> Iterator[tuple[Row, int]]:
        """Each row for the next node, with the live rows that do not come before it."""
        on, options = self.rows.on, case.live
        for j in case.twins:
            options &= on[j - 1] | ~on[j]
        while options:
            live = case.live & -(options & -options)
            self.work.spend(self.bulk * (20 + 7 * len(on)))
            if not self.rows.can_fill(case.vacant, self.n - len(case.placed), live):
                return
            yield self.rows.first(live), live
            options &= options - 1

    def place(self, case: Case, row: Row, live: int) -> list[Case]:
        """The case once the next node has the row, unless that overloads a wavelength."""
        vacant, forced, bits = case.vacant.copy(), case.forced.copy(), sum(1 << j for j in row)
        for _, earlier, _ in case.placed:
            if (bits & earlier).bit_count() == 1:
                forced[(bits & earlier).bit_length() - 1] += 1
        for j in row:
            vacant[j] -= 1
            if forced[j] > self.ratio:
                return []
        placed = (*case.placed, (row, bits, self.rows.sharing(row)))
        live = self.rows.still_live(vacant, self.n - len(placed), live, placed)
        twins = [j for j in case.twins if (j in row) == (j - 1 in row)]
        return [Case(placed, vacant, forced, twins, live)]

    def can_share_out(self, nodes: list[int]) -> bool:
        """Hall's condition: any wavelengths have room for the requests that can ride no others."""
        self.work.spend(len(self.rows.listed) * (10 + comb(self.n, 2)), comb(self.n, 2))
        shared = [a & b for a, b in combinations(nodes, 2)]
        return all(
            sum(not each & ~some for each in shared) <= self.ratio * some.bit_count()
            for some in range(len(self.rows.listed))
        )
