"""All-to-all on the path: place fewer than `goal` ADMs in every way, one half after the other.

Within a half the nodes are in no order, so that the search is that of `ring-exhaustive` with the
middle link for the ring. Only a placement that passes that link is tried on the others.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import pairwise, product
from math import comb
from typing import NamedTuple

from .adm_rows import Placed, Row, Rows
from .claim import Claim
from .faults import invalid
from .links import can_line_up
from .shapes import typed

Size = tuple[int, int]  # a wavelength's ADMs in the first half, and in the second
Sizes = tuple[Size, ...]
Placement = tuple[list[int], list[int]]  # for each half, its nodes' rows as bits


class Half(NamedTuple):
    nodes: int  # that have no row yet
    vacant: Sequence[int]  # each wavelength's ADMs that are yet to be placed
    live: int  # the rows that those nodes may take


class Case(NamedTuple):
    placed: tuple[Placed, ...]
    half: Half  # the one that is being filled
    other: Half
    twins: list[int]  # the wavelengths that are so far like the one before
    surplus: int  # the room on the middle link that may yet be wasted


def halves_bound(claim: Claim) -> int:
    n, goal = claim.instance.nodes, typed(claim.evidence["goal"], int, f"{claim.place}.goal")
    if claim.instance.unit_count != comb(n, 2):
        raise invalid("bound-traffic", claim.place, "halves holds for all-to-all traffic only")
    if any(can_line_up(*each, claim) for each in placements(claim, goal)):
        problem = f"fewer than {goal} ADMs can be placed so that each link alone has room"
        raise invalid("bound-premise", claim.place, problem)
    return goal


def placements(claim: Claim, goal: int) -> Iterator[Placement]:
    """Up to symmetry, all with fewer than `goal` ADMs that pass the middle link, and some more."""
    n, rows = claim.instance.nodes, cache(lambda k: Rows(k, claim.work))
    for first in range(n // 2, n - n // 2 + 1):
        halves = first, n - first
        for sizes, surplus in all_sizes(claim, goal, *halves):
            yield from Search(claim, rows(len(sizes)), sizes, halves).placements(surplus)


def all_sizes(claim: Claim, goal: int, first: int, second: int) -> Iterator[tuple[Sizes, int]]:
    """Each list with room for all requests, and the room that it has over on the middle link."""
    claim.work.spend(100 * first * second, 2 * first * second)
    choices = [
        (a, b, min(claim.instance.ratio, a * b))
        for a, b in product(range(first + 1), range(second + 1))
        if a + b > 1
    ]
    choices.sort(key=lambda each: (Fraction(each[2], each[0] + each[1]), each), reverse=True)
    requests = first * second, comb(first, 2), comb(second, 2)
    stack: list[tuple[Sizes, int, int, int, int, int]] = [((), 0, goal - 1, *requests)]
    while stack:
        sizes, start, adms, crossing, in_first, in_second = stack.pop()
        if crossing <= 0 <= adms and in_first <= 0 >= in_second:
            claim.work.spend(len(sizes))
            if sum(a**3 - b**3 for a, b in sizes) <= 0:  # or else the halves change places
                yield sizes, -crossing
        bulk, rest = 1 + len(sizes) // 16, len(choices) - start  # a long list costs more to copy
        claim.work.spend(bulk * (6 + rest // 4), bulk * (len(stack) + rest))
        for i, (a, b, room) in enumerate(choices[start:], start):
            if crossing * (a + b) > adms * room:
                break  # no later choice has more room for each ADM
            if a + b <= adms:
                claim.work.spend(3 * bulk)
                pairs = in_first - comb(a, 2), in_second - comb(b, 2)
                stack.append(((*sizes, (a, b)), i, adms - a - b, crossing - room, *pairs))


class Search:
    def __init__(self, claim: Claim, rows: Rows, sizes: Sizes, halves: tuple[int, int]) -> None:
        self.work, self.rows, self.sizes, self.halves = claim.work, rows, sizes, halves
        self.narrow = [a * b <= claim.instance.ratio for a, b in sizes]
        self.narrow_bits = sum(narrow << j for j, narrow in enumerate(self.narrow))

    def weighing(self, weights: Sequence[int], most: int) -> list[int]:
        """For each total from 0 to `most`, the rows whose wavelengths weigh at least that."""
        self.work.spend(self.rows.bulk * len(weights) * (10 + most) // 2, self.rows.bulk * most)
        at_least = [self.rows.all] + [0] * most
        for weight, on in zip(weights, self.rows.on, strict=True):
            lighter = [self.rows.all] * weight + at_least
            at_least = [old | less & on for old, less in zip(at_least, lighter, strict=False)]
        return at_least

    def empty_half(self, side: int, surplus: int) -> Half:
        """A row must reach every other node, and waste no more than the surplus."""
        nodes, others = self.halves[side], self.halves[1 - side]
        own, across = ([size[i] for size in self.sizes] for i in (side, 1 - side))
        on_narrow = [count * narrow for count, narrow in zip(across, self.narrow, strict=True)]
        live = self.weighing([count - 1 for count in own], nodes - 1)[-1]
        live &= (
            self.weighing(across, others)[-1] & ~self.weighing(on_narrow, others + surplus + 1)[-1]
        )
        for count, on in zip(own, self.rows.on, strict=True):
            if not count:
                live &= ~on
        return Half(nodes, own, live)

    def ranks(self, live: int) -> list[int]:
        """The live rows in sets of one length and one reach, in the order that they are taken."""
        sizes = [a + b for a, b in self.sizes]
        lengths, reaches = (
            [rows & ~more for rows, more in pairwise(self.weighing(weights, sum(weights) + 1))]
            for weights in ([1] * len(sizes), sizes)
        )
        count = self.rows.bulk * len(lengths) * len(reaches)
        self.work.spend(count // 4, count)
        return [
            rank for length, reach in product(lengths, reaches) if (rank := live & length & reach)
        ]

    def placements(self, surplus: int) -> Iterator[Placement]:
        halves: list[Half] = []
        for side in (0, 1):
            halves.append(half := self.empty_half(side, surplus))
            if not self.can_fill(half):
                return
        ranks, first = self.ranks(halves[0].live | halves[1].live), self.halves[0]
        twins = [j for j in range(1, len(self.sizes)) if self.sizes[j] == self.sizes[j - 1]]
        cases = [Case((), halves[0], halves[1], twins, surplus)]
        while cases:
            case = cases.pop()
            if case.half.nodes:
                self.work.spend(self.rows.bulk * (10 + len(ranks) // 4))
                for row, live in self.next_rows(case, ranks):
                    held = len(self.sizes) * (len(cases) + sum(self.halves))
                    self.work.spend(0, self.rows.bulk * held)
                    cases += self.place(case, row, live)
            elif case.other.nodes:
                cases.append(case._replace(half=case.other, other=case.half))
            else:
                nodes = [bits for _, bits, _ in case.placed]
                yield nodes[:first], nodes[first:]

    def can_fill(self, half: Half) -> bool:
        self.work.spend(self.rows.bulk * (4 + 2 * len(half.vacant)))
        return self.rows.can_fill(half.vacant, half.nodes, half.live)

    def next_rows(self, case: Case, ranks: list[int]) -> Iterator[tuple[Row, int]]:
        """Each row for the next node, with the live rows that do not come before it."""
        (nodes, vacant, live), on, allowed = case.half, self.rows.on, self.rows.all
        for j in case.twins:
            allowed &= on[j - 1] | ~on[j]
        for rank in ranks:
            options = live & rank & allowed
            while options:
                live &= ~rank | -(options & -options)
                if live != case.half.live and not self.can_fill(Half(nodes, vacant, live)):
                    return
                yield self.rows.first(options), live
                options &= options - 1
            live &= ~rank

    def place(self, case: Case, row: Row, live: int) -> list[Case]:
        """The case once the next node has the row, unless that closes it."""
        self.work.spend(self.rows.bulk * (40 + 5 * len(case.placed) + len(row) ** 2))
        bits, surplus, other = sum(1 << j for j in row), case.surplus, case.other
        if len(case.placed) >= self.halves[0]:
            for _, across, _ in case.placed[: self.halves[0]]:
                surplus -= max(0, (bits & across & self.narrow_bits).bit_count() - 1)
            if surplus < 0:
                return []
        placed = (*case.placed, (row, bits, self.rows.sharing(row)))
        nodes, vacant = case.half.nodes - 1, list(case.half.vacant)
        for j in row:
            vacant[j] -= 1
        half = Half(nodes, vacant, self.rows.still_live(vacant, nodes, live, placed))
        if nodes and not self.can_fill(half):
            return []
        if other.nodes:
            left = self.rows.still_live(other.vacant, other.nodes, other.live, placed[-1:])
            if not self.can_fill(other := Half(other.nodes, other.vacant, left)):
                return []
        twins = [j for j in case.twins if (j in row) == (j - 1 in row)]
        return [Case(placed, half, other, twins, surplus)]
