"""Many lists of prices at once: what each says that a wavelength can still be worth."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any

from .claim import Claim, tallness
from .faults import invalid
from .one_price import endings, groups_of
from .prices import Prices, rational
from .shapes import at_least, record

Row = bytes
"""How many requests have just ended, and then the sizes of the groups of open ones, ascending."""
NEW_ROW = bytes(1)


def row_of(ends: int, sizes: Iterable[int]) -> Row:
    return bytes((ends, *groups_of(sizes)))


class Rows:
    """What a row may become at a node, whatever the prices."""

    def __init__(self, claim: Claim) -> None:
        self.n, self.ratio, self.work = claim.instance.nodes, claim.instance.ratio, claim.work
        self.tallness = tallness(claim.instance)
        self.ended, self.started = cache(self._ended), cache(self._started)

    def _ended(self, node: int, row: Row) -> list[Row]:
        return [row_of(*way) for way in endings(tuple(row[1:]), self.n - 1 - node, self.work)]

    def _started(self, node: int, row: Row) -> list[Row]:
        """One for each number of requests that may start, from 0 on."""
        most = min(self.ratio - sum(row[1:]), self.n - 1 - node)
        self.work.spend((most + 1) * (20 + len(row)))
        return [row_of(0, (*row[1:], starts)) for starts in range(most + 1)]

    def weight(self, node: int) -> int:
        """How often an ADM counts towards the mirror's limit: 2, 1 in the middle, and then 0."""
        return min(2, max(0, self.n - 2 * node))

    def light(self, goal: int) -> int:
        """That limit. Without a middle node the count is even."""
        return goal - 1 if self.n % 2 else (goal - 1) // 2 * 2


class PriceList:
    """Prices in integers. Each answer is the most worth from the node on, less the ADMs' cost."""

    def __init__(self, prices: Prices, adm: int, first: int, rows: Rows) -> None:
        self.prices, self.adm, self.first, self.rows = prices, adm, first, rows
        self.y, self.mirror = prices.others
        self.floors = prices.least_terms_worth()
        self.gain, self.by_starts = cache(self._gain), cache(self._by_starts)
        self.arriving = cache(self._arriving)
        terms = (z for at_node in prices.terms.values() for *_, z in at_node)
        self.size = adm + abs(self.y) + self.mirror + sum(terms)

    def _gain(self, node: int, ends: int, starts: int, load: int) -> int:
        cost = self.adm + self.mirror * self.rows.weight(node) if ends or starts else 0
        return self.y * starts + self.prices.terms_worth(node, ends, starts, load) - cost

    def _arriving(self, node: int, row: Row) -> int:
        if node == self.rows.n:
            return 0
        ways = self.rows.ended(node, row)
        self.rows.work.spend(10 + 4 * len(ways))
        return max(max(self.by_starts(node, way)) for way in ways)

    def _by_starts(self, node: int, row: Row) -> list[int]:
        ways, load = self.rows.started(node, row), sum(row[1:])
        self.rows.work.spend(10 + 5 * len(ways))
        return [
            self.gain(node, row[0], starts, load + starts) + self.arriving(node + 1, way)
            for starts, way in enumerate(ways)
        ]

    def allowance(self, node: int, spent: int, goal: int) -> int:
        """The most that the ADMs from the node on may cost, less the traffic's worth from there."""
        n = self.rows.n
        left = self.rows.light(goal) - 2 * spent if self.rows.weight(node) else 0
        worth = self.y * sum(range(n - node)) + sum(self.floors[node:])
        return self.adm * (goal - 1 - spent) + self.mirror * left - worth


def read_price_list(entry: Any, place: str, claim: Claim, rows: Rows) -> PriceList:
    record(entry, place, "from price mirror terms")
    first = at_least(entry["from"], 0, f"{place}.from")
    y, mirror = (rational(entry[key], f"{place}.{key}", claim) for key in ("price", "mirror"))
    prices = Prices(replace(claim, evidence=entry, place=place), [y, mirror])
    if first >= rows.n:
        raise invalid("bound-node", place, f"expected a node from 0 to {rows.n - 1}, found {first}")
    if mirror < 0:
        raise invalid("bound-negative", place, f"expected a price of at least 0, found {mirror}")
    return PriceList(prices, prices.adm, first, rows)


def counting_lists(claim: Claim, rows: Rows) -> list[PriceList]:
    """With no price on the traffic, these just hold the ADMs to the goal and the mirror's limit."""
    unpriced = replace(claim, evidence={"terms": []})
    return [
        PriceList(Prices(unpriced, [Fraction(0), Fraction(1 - adm)]), adm, 0, rows)
        for adm in (1, 0)
    ]
