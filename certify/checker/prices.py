"""What the price rules share.

Prices give each wavelength a worth. If none is worth more than its ADMs (the premise, which each
rule checks in its own way), a grooming has at least as many ADMs as its total worth.
"""

import re
from collections import defaultdict
from fractions import Fraction
from itertools import accumulate
from math import lcm
from typing import Any, NamedTuple

from .faults import Work, invalid, over_limit, shown, unreadable
from .instance import Instance
from .shapes import at_least, integers, one_of, record, typed

RATIONAL = re.compile(r"-?[0-9]+(/[1-9][0-9]*)?")


class Term(NamedTuple):
    """A whole number that each wavelength has.

    For `ends`, `starts`, `degree` and `load`: that many units at one node, over `divisor`, rounded
    up. For `adm`: 1 if the wavelength has an ADM at any of the nodes, otherwise 0.
    """

    of: str
    at: tuple[int, ...]
    divisor: int

    def rounded(self, ends: int, starts: int, load: int) -> int:
        units = {"ends": ends, "starts": starts, "degree": ends + starts, "load": load}
        return ceil_div(units.get(self.of, 0), self.divisor)


class Case(NamedTuple):
    """The groomings in which each term's total over all wavelengths keeps within these limits."""

    instance: Instance
    work: Work
    place: str
    floors: dict[Term, int]
    ceilings: dict[Term, int]


def ceil_div(a: int, b: int) -> int:
    return -(-a // b)


def rational(value: Any, place: str) -> Fraction:
    if not RATIONAL.fullmatch(typed(value, str, place)):
        raise unreadable("rational", f"{place}: expected the like of '1/3', found {shown(value)}")
    return Fraction(value)


def read_term(value: Any, instance: Instance, place: str, more_keys: str) -> Term:
    kinds = ("ends", "starts", "degree", "load", "adm")
    of = one_of(typed(value, dict, place).get("of"), kinds, f"{place}.of")
    if of == "adm":
        record(value, place, f"of at {more_keys}")
        at, divisor = integers(value["at"], f"{place}.at"), 1
    else:
        record(value, place, f"of at divisor {more_keys}")
        at = [typed(value["at"], int, f"{place}.at")]
        divisor = at_least(value["divisor"], 1, f"{place}.divisor")
    if not at or min(at) < 0 or max(at) >= instance.nodes:
        raise invalid("bound-node", f"{place}: expected nodes of the instance, found {shown(at)}")
    if of == "load" and instance.topology == "ring":
        at = [instance.nodes - 1]  # all links carry the same, and here a sweep has seen it all
    return Term(of, tuple(sorted(set(at))), divisor)


class Prices:
    """The evidence's prices, as integers: each is multiplied by `adm`, the price of one ADM."""

    def __init__(self, rationals: list[Fraction], terms: Any, case: Case) -> None:
        self.case = case
        priced = []
        for i, entry in enumerate(typed(terms, list, f"{case.place}.terms")):
            place = f"{case.place}.terms[{i}]"
            term = read_term(entry, case.instance, place, "price")
            price = rational(entry["price"], f"{place}.price")
            if price < 0 and term not in case.ceilings:
                message = f"{place}: the price {price} is negative, but no case caps this term"
                raise invalid("bound-negative", message)
            priced.append((term, price))
        self.adm, digits = 1, case.work.limits.digits
        for price in rationals + [price for _, price in priced]:
            self.adm = lcm(self.adm, price.denominator)
            if len(str(self.adm)) > digits:
                raise over_limit("digits", digits, "the digits of the prices' common denominator")
        self.scaled = [int(price * self.adm) for price in rationals]
        self.terms = [(term, int(price * self.adm)) for term, price in priced]
        self.terms_at: defaultdict[int, list[tuple[Term, int]]] = defaultdict(list)
        for term, z in self.terms:
            self.terms_at[term.at[0]].append((term, z))

    def gain_at(self, node: int, ends: int, starts: int, load: int) -> int:
        """What a wavelength's rounded terms at the node are worth, less its ADM there."""
        terms = self.terms_at[node]
        self.case.work.spend(3 * len(terms))
        worth = sum(z * term.rounded(ends, starts, load) for term, z in terms)
        return worth - self.adm if ends or starts else worth

    def require_no_excess(self, excess: int, who: str = "a wavelength is worth") -> None:
        if excess > 0:
            message = f"{self.case.place}: {who} {Fraction(excess, self.adm)} more than its ADMs"
            raise invalid("bound-premise", message)

    def bound(self, traffic_worth: int) -> int:
        """The least total worth of a grooming in the case, in ADMs."""
        instance, total = self.case.instance, traffic_worth
        ends, starts = instance.degrees
        ring = instance.topology == "ring"
        loads = list(accumulate(s if ring else s - e for e, s in zip(ends, starts, strict=True)))
        for term, z in self.terms:
            x = term.at[0]
            least = max(term.rounded(ends[x], starts[x], loads[x]), self.case.floors.get(term, 0))
            total += z * (self.case.ceilings[term] if z < 0 else least)
        return ceil_div(total, self.adm)


def demand_prices(evidence: dict[str, Any], case: Case) -> list[Fraction]:
    """One price for each demand, in the order of `Instance.demands`."""
    instance, place = case.instance, f"{case.place}.prices"
    stated = typed(evidence["prices"], list, place)
    n = instance.nodes
    wanted = n * (n - 1) // 2 if instance.listed is None else len(instance.listed)
    if len(stated) != wanted:
        raise invalid("bound-prices", f"{place}: expected {wanted} prices, found {len(stated)}")
    return [rational(price, f"{place}[{i}]") for i, price in enumerate(stated)]
