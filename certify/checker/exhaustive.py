"""All-to-all on the path: go through every grooming with fewer than `goal` ADMs, node by node.

A grooming cut at a link is a table, with a row for each wavelength that crosses it and a column
for each earlier node: how many requests from that node are still open on that wavelength. Every
later node takes one request from each column, so the order of rows and of columns is immaterial.
A case is closed when one-price prices show that it cannot be finished below the goal.
"""

from collections.abc import Iterator
from functools import cache
from itertools import product

from .claim import Claim, ceil_div
from .one_price import Groups, endings, groups_of
from .prices import Prices, rational
from .shapes import typed

Row = tuple[int, tuple[int, ...]]  # the requests that have just ended, and the open ones
Table = tuple[Row, ...]


def exhaustive_bound(claim: Claim) -> int:
    n, ratio = claim.instance.nodes, claim.instance.ratio
    goal = typed(claim.evidence["goal"], int, f"{claim.place}.goal")
    if claim.instance.unit_count != n * (n - 1) // 2:
        raise claim.false("bound-traffic", "exhaustive holds for all-to-all traffic only")
    claim.work.spend(n**4)  # keeps the recursion in `ahead` shallow
    search = Search(claim, goal)
    tables: dict[Table, int] = {(): 0}  # the fewest ADMs so far that lead to each
    for node in range(n):
        # A grooming or its mirror image has at most half its ADMs on the left half.
        left_to_come = sum(ceil_div(n - 1 - x, ratio) for x in range(node + 1, n // 2))
        most = (goal - 1 - n % 2) // 2 - left_to_come if node < n // 2 else goal - 1
        tables = search.cheapest(search.end_requests(node, tables))
        tables = search.cheapest(search.start_requests(node, tables, most))
    return min(tables.values(), default=goal)


class Search:
    def __init__(self, claim: Claim, goal: int) -> None:
        self.n, self.ratio, self.goal = claim.instance.nodes, claim.instance.ratio, goal
        self.work = claim.work
        self.prices = Prices(claim, [rational(claim.evidence["price"], f"{claim.place}.price")])
        [self.y] = self.prices.others
        terms = self.prices.least_terms_worth()
        # The least that a whole grooming is worth from each node on.
        self.worth_from = [
            self.y * sum(range(self.n - node)) + sum(terms[node:]) for node in range(self.n)
        ]
        self.ahead, self.by_starts = cache(self._ahead), cache(self._by_starts)
        self.ways_to_end = cache(self._ways_to_end)
        self.prices.require_no_excess(self.ahead(0, ()))

    def _ahead(self, node: int, groups: Groups) -> int:
        """The most that a wavelength arriving so is worth from this node on, less its ADMs."""
        if node == self.n:
            return 0
        ways = endings(groups, self.n - 1 - node, self.work)
        return max(max(self.by_starts(node, ends, left)) for ends, left in ways)

    def _by_starts(self, node: int, ends: int, left: tuple[int, ...]) -> list[int]:
        """The same once `ends` requests have ended, for each number that may start."""
        load, values = sum(left), []
        for starts in range(min(self.ratio - load, self.n - 1 - node) + 1):
            self.work.spend(50 + node)
            here = self.y * starts + self.prices.gain(node, ends, starts, load + starts)
            values.append(here + self.ahead(node + 1, groups_of((*left, starts))))
        return values

    def _ways_to_end(self, node: int, open_: tuple[int, ...]) -> list[tuple[set[int], Row, int]]:
        """The origins whose request ends here, the row that leaves, and how good it can be."""
        self.work.spend((50 + node) << len(groups_of(open_)), 1 << len(groups_of(open_)))
        ways = []
        for ended in product(*((0, 1) if size else (0,) for size in open_)):
            left = tuple(size - k for size, k in zip(open_, ended, strict=True))
            if max(left) < self.n - node:
                origins = {origin for origin, k in enumerate(ended) if k}
                row = len(origins), left
                ways.append((origins, row, max(self.by_starts(node, *row))))
        return ways

    def slack(self, node: int, adms: int, best: list[int]) -> int:
        """By how much the rows may fall short of their `best` before the goal is out of reach."""
        return (self.goal - 1 - adms) * self.prices.adm - self.worth_from[node] + sum(best)

    def end_requests(self, node: int, tables: dict[Table, int]) -> Iterator[tuple[Table, int]]:
        """Each way to end one request of every column at the node."""
        for table, adms in tables.items():
            best = [self.ahead(node, groups_of(open_)) for _, open_ in table]
            parts: list[tuple[Table, set[int], int]]
            parts = [((), set(range(node)), self.slack(node, adms, best))]
            for i, (_, open_) in enumerate(table):
                below = {
                    origin for _, row in table[i + 1 :] for origin in range(node) if row[origin]
                }
                ways = self.ways_to_end(node, open_)
                self.work.spend(20 + len(parts) * len(ways), len(parts) * len(ways) // 4)
                parts = [
                    ((*rows, row), waiting - origins, slack - best[i] + value)
                    for rows, waiting, slack in parts
                    for origins, row, value in ways
                    if slack >= best[i] - value
                    and origins <= waiting
                    and waiting - origins <= below
                ]
            yield from ((rows, adms) for rows, _, _ in parts)

    def start_requests(
        self, node: int, tables: dict[Table, int], most: int
    ) -> Iterator[tuple[Table, int]]:
        """Each way to share out the node's own requests, with at most `most` ADMs so far."""
        for table, before in tables.items():
            best = [max(self.by_starts(node, *row)) for row in table]
            parts: list[tuple[Table, int, int, int]]
            parts = [((), self.n - 1 - node, self.slack(node, before, best), before)]
            for ends, left in table:
                parts = self.extend(parts, node, (ends, left), 0, most)
            while parts:  # what the rows have not taken opens new wavelengths
                yield from ((rows, adms) for rows, waiting, _, adms in parts if not waiting)
                parts = self.extend(parts, node, (0, (0,) * node), 1, most)

    def extend(
        self, parts: list[tuple[Table, int, int, int]], node: int, row: Row, least: int, most: int
    ) -> list[tuple[Table, int, int, int]]:
        """Add the row to each part, with `least` or more of the waiting requests."""
        (ends, left), values = row, self.by_starts(node, *row)
        self.work.spend(20 + 3 * len(parts) * len(values), len(parts) * len(values))
        extended = []
        for starts in range(least, len(values)):
            loss, adm = max(values) - values[starts], 1 if ends or starts else 0
            new = ((0, (*left, starts)),) if starts or any(left) else ()
            extended += [
                (rows + new, waiting - starts, slack - loss, adms + adm)
                for rows, waiting, slack, adms in parts
                if waiting >= starts and slack >= loss and adms + adm <= most
            ]
        return extended

    def cheapest(self, found: Iterator[tuple[Table, int]]) -> dict[Table, int]:
        """Sorting rows and columns makes most tables that are alike equal."""
        tables: dict[Table, int] = {}
        for table, adms in found:
            self.work.spend(20 + self.n * len(table), 4 * len(tables))
            rows = sorted(table, key=lambda row: (row[0], sorted(row[1]), row[1]))
            columns = sorted(
                zip(*(row[1] for row in rows), strict=True), key=lambda c: (sorted(c), c)
            )
            key = tuple(
                sorted(zip((row[0] for row in rows), zip(*columns, strict=True), strict=True))
            )
            tables[key] = min(adms, tables.get(key, adms))
        return tables
