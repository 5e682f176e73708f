"""What the linear program and its pricers say to each other: prices one way, columns the other."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, Protocol

import numpy as np

from certify.model.grooming import Bound
from certify.model.profile import Profile, Term
from certify.solver.bounds.arrays import Ints

KINDS = ("ends", "starts", "degree", "load", "adm")
ADM = KINDS.index("adm")


class Columns(NamedTuple):
    """Some wavelengths. `units[b, i]` is what b carries of the traffic that has price i, and
    `counts[b, kind, x]` its units of that kind at node x (for `adm`, 0 or 1)."""

    units: Ints
    counts: Ints

    @property
    def adms(self) -> Ints:
        return np.asarray(self.counts[:, ADM].sum(axis=1))

    def pick(self, which: Any) -> "Columns":
        return Columns(self.units[which], self.counts[which])

    def join(self, other: "Columns") -> "Columns":
        return Columns(np.vstack([self.units, other.units]), np.vstack([self.counts, other.counts]))

    def values(self, terms: Sequence[Term]) -> Ints:
        """`[b, j]` is term j of wavelength b."""
        kinds = np.array([KINDS.index(term.of) for term in terms], np.int64)
        nodes = np.array([term.at for term in terms], np.int64)
        divisors = np.array([term.divisor for term in terms], np.int64)
        return -(-self.counts[:, kinds, nodes] // divisors)


@dataclass(frozen=True)
class Prices:
    """Prices in integers, so that pricing is exact: the true ones are these over `adm`."""

    traffic: Ints
    terms: Mapping[Term, int]
    adm: int

    def worth(self, columns: Columns) -> Ints:
        z = np.array(list(self.terms.values()), np.int64)
        return columns.units @ self.traffic + columns.values(list(self.terms)) @ z

    def least_worth(self, traffic: Sequence[int], profile: Profile) -> int:
        """Of any grooming of the instance with that traffic and profile."""
        units: int = sum(map(int.__mul__, self.traffic.tolist(), traffic))
        return units + sum(z * profile.floor(term) for term, z in self.terms.items())

    def spelled(self, price: int) -> str:
        return str(Fraction(int(price), self.adm))

    def terms_evidence(self) -> list[dict[str, Any]]:
        return [term.priced(self.spelled(z)) for term, z in self.terms.items()]


class Pricer(Protocol):
    """One way of going over all wavelengths, matched to one rule of the checker."""

    traffic: list[int]
    """The units of the instance that take each price."""

    terms: list[Term]
    """The terms that the rule can make use of."""

    short_scales: tuple[int, ...]
    """Small denominators that are worth a repair each, for evidence that people can read."""

    checker_seconds: float
    """Roughly what the latest evidence takes to check."""

    def nearby(self, prices: Prices, used: Columns) -> Columns:
        """A cheap guess at wavelengths worth more than their ADMs, from those the LP uses."""

    def repair(self, prices: Prices) -> tuple[Prices, Columns] | None:
        """The prices with the ADM made dear enough for the premise, and what forced that."""

    def evidence(self, prices: Prices) -> Bound | None:
        """The evidence for repaired prices."""
