"""All-to-all on the path: go through every grooming with fewer than `goal` ADMs, node by node.

A grooming cut at a link is a table, with a row for each wavelength that crosses it and a column
for each earlier node: how many requests from that node are still open on that wavelength. At the
next node each column ends one request, and then the node's own requests are shared out. Both
moves build the next table a row at a time, and drop a part whose slack is spent.
"""

from collections.abc import Iterator
from functools import cache
from itertools import product

from .ahead import Ahead
from .claim import Claim, ceil_div, tallness
from .faults import invalid
from .one_price import groups_of
from .shapes import typed

Row = tuple[int, tuple[int, ...]]  # how many requests have just ended, and the open ones by origin
Table = tuple[Row, ...]
Case = tuple[Table, int]  # a table, and the ADMs that led to it
Part = tuple[Table, int, int, int]  # the rows so far, requests yet to start, slack, ADMs


def exhaustive_bound(claim: Claim) -> int:
    """The optimum, or the goal if that is smaller."""
    n, ratio = claim.instance.nodes, claim.instance.ratio
    goal = typed(claim.evidence["goal"], int, f"{claim.place}.goal")
    if claim.instance.unit_count != n * (n - 1) // 2:
        raise invalid("bound-traffic", claim.place, "exhaustive holds for all-to-all traffic only")
    search = Search(claim, goal)
    cases: list[Case] = [((), 0)]
    for node in range(n):
        most = goal - 1
        if node < n // 2:
            # A grooming or its mirror image has at most half its ADMs on the left half, not
            # counting one for a middle node; and that half's later nodes need their share.
            later = sum(ceil_div(n - 1 - x, ratio) for x in range(node + 1, n // 2))
            most = (most - n % 2) // 2 - later
        cases = search.distinct(new for case in cases for new in search.end(node, *case))
        cases = search.distinct(new for case in cases for new in search.start(node, *case, most))
    return min([goal, *(adms for _, adms in cases)])


class Search:
    def __init__(self, claim: Claim, goal: int) -> None:
        self.n, self.goal, self.work = claim.instance.nodes, goal, claim.work
        self.ahead = Ahead(claim)
        self.ahead.prices.require_no_excess(self.ahead.arriving(0, ()), claim.place)
        # The least that a whole grooming is worth from each node on.
        y, terms = self.ahead.y, self.ahead.prices.least_terms_worth()
        self.worth_from = [y * sum(range(self.n - x)) + sum(terms[x:]) for x in range(self.n)]
        self.ways_to_end = cache(self._ways_to_end)
        self.bulk = max(1, tallness(claim.instance))

    def slack(self, node: int, adms: int, best: list[int]) -> int:
        """By how much the rows may fall short of their `best` before the goal is out of reach."""
        return (self.goal - 1 - adms) * self.ahead.prices.adm - self.worth_from[node] + sum(best)

    def end(self, node: int, table: Table, adms: int) -> Iterator[Case]:
        """Each way to end one request of every column at the node."""
        best = [self.ahead.arriving(node, groups_of(cells)) for _, cells in table]
        last_row = {x: i for i, (_, cells) in enumerate(table) for x in range(node) if cells[x]}
        # A part is the rows so far, the columns yet to end a request, and the slack.
        parts: list[tuple[Table, set[int], int]]
        parts = [((), set(range(node)), self.slack(node, adms, best))]
        for i, (_, cells) in enumerate(table):
            ways, below = self.ways_to_end(node, cells), {x for x in last_row if last_row[x] > i}
            self.pay(len(parts) * len(ways))
            parts = [
                ((*rows, row), waiting - ended, slack - loss)
                for rows, waiting, slack in parts
                for row, ended, loss in ways
                if loss <= slack and ended <= waiting and waiting - ended <= below
            ]
        return ((rows, adms) for rows, _, _ in parts)

    def _ways_to_end(self, node: int, cells: tuple[int, ...]) -> list[tuple[Row, set[int], int]]:
        """What a row may become, the columns in which it ends a request, and the slack lost."""
        groups, ways = groups_of(cells), []
        self.work.spend((50 + node) << len(groups), 1 << len(groups))
        for taken in product(*((0, 1) if size else (0,) for size in cells)):
            left = tuple(size - k for size, k in zip(cells, taken, strict=True))
            if max(left) < self.n - node:
                row = sum(taken), left
                loss = self.ahead.arriving(node, groups) - max(self.ahead.by_starts(node, *row))
                ways.append((row, {x for x in range(node) if taken[x]}, loss))
        return ways

    def start(self, node: int, table: Table, adms: int, most: int) -> Iterator[Case]:
        """Each way to share out the node's own requests, with at most `most` ADMs so far."""
        best = [max(self.ahead.by_starts(node, *row)) for row in table]
        parts: list[Part] = [((), self.n - 1 - node, self.slack(node, adms, best), adms)]
        for row in table:
            parts = self.extend(parts, node, row, 0, most)
        while parts:  # what the rows have not taken opens new wavelengths
            yield from ((rows, total) for rows, waiting, _, total in parts if not waiting)
            parts = self.extend(parts, node, (0, (0,) * node), 1, most)

    def extend(self, parts: list[Part], node: int, row: Row, least: int, most: int) -> list[Part]:
        """Add the row to each part, starting `least` or more of the waiting requests on it."""
        (ends, left), values = row, self.ahead.by_starts(node, *row)
        self.pay(3 * len(parts) * len(values))
        extended = []
        for starts in range(least, len(values)):
            loss, adm = max(values) - values[starts], 1 if ends or starts else 0
            new = ((0, (*left, starts)),) if starts or any(left) else ()
            extended += [
                (rows + new, waiting - starts, slack - loss, adms + adm)
                for rows, waiting, slack, adms in parts
                if starts <= waiting and loss <= slack and adms + adm <= most
            ]
        return extended

    def distinct(self, cases: Iterator[Case]) -> list[Case]:
        """Of the tables that become equal when sorted, the one with the fewest ADMs."""
        fewest: dict[Table, int] = {}
        for table, adms in cases:
            self.work.spend(20 + self.n * len(table), 4 * self.bulk * len(fewest))
            key = in_order(table)
            fewest[key] = min(adms, fewest.get(key, adms))
        return list(fewest.items())

    def pay(self, parts: int) -> None:
        self.work.spend(20 + self.bulk * parts, self.bulk * parts // 4)


def in_order(table: Table) -> Table:
    """The table with its rows and columns permuted. Any order is sound; this one merges most."""
    rows = sorted(table, key=lambda row: (row[0], sorted(row[1]), row[1]))
    columns = sorted(zip(*(cells for _, cells in rows), strict=True), key=lambda c: (sorted(c), c))
    return tuple(sorted(zip((ends for ends, _ in rows), zip(*columns, strict=True), strict=True)))
