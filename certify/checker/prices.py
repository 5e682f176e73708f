"""What the price rules share.

Prices give each wavelength a worth. If none is worth more than its ADMs (the premise, which each
rule checks in its own way), a grooming has at least as many ADMs as its total worth.
"""

import re
from fractions import Fraction
from itertools import accumulate
from math import lcm
from typing import Any

from .claim import Claim, ceil_div
from .faults import invalid, over_limit, shown, unreadable
from .reading import require_short_numbers
from .shapes import at_least, one_of, record, typed

RATIONAL = re.compile(r"-?[0-9]+(/[1-9][0-9]*)?")


def rational(value: Any, place: str, claim: Claim) -> Fraction:
    if not RATIONAL.fullmatch(typed(value, str, place)):
        raise unreadable("rational", f"{place}: expected the like of '1/3', found {shown(value)}")
    require_short_numbers(value, claim.work.limits)  # JSON's escapes can hide digits in a string
    return Fraction(value)


def demand_prices(claim: Claim) -> list[Fraction]:
    """One price for each demand, in the order of `Instance.demands`."""
    instance, place = claim.instance, f"{claim.place}.prices"
    stated = typed(claim.evidence["prices"], list, place)
    wanted = instance.unit_count if instance.listed is None else len(instance.listed)
    if len(stated) != wanted:
        raise invalid("bound-prices", place, f"expected {wanted} prices, found {len(stated)}")
    return [rational(price, f"{place}[{i}]", claim) for i, price in enumerate(stated)]


def read_term(entry: Any, place: str, claim: Claim) -> tuple[int, str, int, Fraction]:
    """A price on ceil(q / divisor), where q counts a wavelength's units of one kind at a node."""
    record(entry, place, "of at divisor price")
    kind = one_of(entry["of"], ("ends", "starts", "degree", "load"), f"{place}.of")
    node, last = typed(entry["at"], int, f"{place}.at"), claim.instance.nodes - 1
    divisor = at_least(entry["divisor"], 1, f"{place}.divisor")
    price = rational(entry["price"], f"{place}.price", claim)
    if not 0 <= node <= last:
        raise invalid("bound-node", place, f"expected a node from 0 to {last}, found {node}")
    if price < 0:
        raise invalid("bound-negative", place, f"expected a price of at least 0, found {price}")
    if kind == "load" and claim.instance.topology == "ring":
        node = last  # every link carries the same, and by this node a sweep has seen it all
    return node, kind, divisor, price


class Prices:
    """The evidence's prices as integers: each is multiplied by `adm`, the price of one ADM."""

    def __init__(self, claim: Claim, others: list[Fraction]) -> None:
        self.claim, place = claim, f"{claim.place}.terms"
        entries = typed(claim.evidence["terms"], list, place)
        terms = [read_term(entry, f"{place}[{i}]", claim) for i, entry in enumerate(entries)]
        self.adm, digits = 1, claim.work.limits.digits
        for price in others + [price for *_, price in terms]:
            self.adm = lcm(self.adm, price.denominator)
            if len(str(self.adm)) > digits:
                raise over_limit("digits", digits, "the digits of the prices' common denominator")
        self.others = [int(price * self.adm) for price in others]
        self.terms: dict[int, list[tuple[str, int, int]]] = {}
        for node, kind, divisor, price in terms:
            self.terms.setdefault(node, []).append((kind, divisor, int(price * self.adm)))

    def worth_of(self, node: int, units: dict[str, int]) -> int:
        """What the node's terms give for so many units of each kind."""
        terms = self.terms.get(node, [])
        self.claim.work.spend(10 + 3 * len(terms))
        return sum(z * ceil_div(units[kind], divisor) for kind, divisor, z in terms)

    def terms_worth(self, node: int, ends: int, starts: int, load: int) -> int:
        units = {"ends": ends, "starts": starts, "degree": ends + starts, "load": load}
        return self.worth_of(node, units)

    def gain(self, node: int, ends: int, starts: int, load: int) -> int:
        """What a wavelength's terms at the node are worth, less its ADM there."""
        return self.terms_worth(node, ends, starts, load) - (self.adm if ends or starts else 0)

    def least_terms_worth(self) -> list[int]:
        """By node. Rounding up each wavelength's share gives at least the whole, rounded up."""
        instance = self.claim.instance
        ends, starts = instance.degrees
        ring = instance.topology == "ring"
        loads = accumulate(s if ring else s - e for e, s in zip(ends, starts, strict=True))
        return [self.terms_worth(x, ends[x], starts[x], load) for x, load in enumerate(loads)]

    def require_no_excess(self, excess: int, place: str) -> None:
        if excess > 0:
            problem = f"a wavelength is valued at {Fraction(excess, self.adm)} more than its ADMs"
            raise invalid("bound-premise", place, problem)

    def bound(self, traffic_worth: int) -> int:
        return ceil_div(traffic_worth + sum(self.least_terms_worth()), self.adm)
