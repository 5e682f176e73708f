"""The wavelengths that can appear in a grooming that meets a bound."""

from fractions import Fraction
from math import floor, lcm

import numpy as np

from certify.bounds.graph import demand_graph, demand_graph_size
from certify.bounds.pricing import Prices
from certify.bounds.sweep import SweepPricer
from certify.bounds.terms import Profile, Term
from certify.grooming.budget import Budget
from certify.grooming.grooming import Bound, Wavelength, adms
from certify.grooming.instance import Instance, request_of

MOST_ARCS = 2_000_000
SWEPT_RULES = ("one-price", "ring-price", "exhaustive", "prices")


def tight_wavelengths(
    instance: Instance, bound: Bound, most: int
) -> list[tuple[Wavelength, Fraction]] | None:
    """Each connected wavelength whose reduced cost fits the bound's slack, with that cost.

    None if there are more than `most`, or the evidence is not prices that a sweep can follow.
    """
    if bound["rule"] not in SWEPT_RULES:
        return None
    if demand_graph_size(instance, MOST_ARCS) > MOST_ARCS:
        return None
    graph = demand_graph(instance, 2 * MOST_ARCS, Budget())
    if graph is None:
        return None
    demands, profile = list(instance.demands()), Profile.of(instance)
    ys = [Fraction(y) for y in bound.get("prices") or [bound["price"]] * len(demands)]
    zs = {Term.read(term): Fraction(term["price"]) for term in bound["terms"]}
    adm = lcm(*(price.denominator for price in (*ys, *zs.values())))
    traffic = np.array([int(y * adm) for y in ys], np.int64)
    prices = Prices(traffic, {term: int(z * adm) for term, z in zs.items()}, adm)
    slack = floor(bound["value"] * adm) - prices.least_worth([k for *_, k in demands], profile)
    columns = SweepPricer(instance, graph, False, Budget()).within(prices, slack, most)
    if columns is None:
        return None
    costs = (adm * columns.adms - prices.worth(columns)).tolist()
    wavelengths = (
        tuple(request_of(*demands[i][:2], int(units[i])) for i in np.flatnonzero(units))
        for units in columns.units
    )
    return [
        (w, Fraction(cost, adm))
        for w, cost in zip(wavelengths, costs, strict=True)
        if _connected(w)
    ]


def _connected(wavelength: Wavelength) -> bool:
    reached, before = set(wavelength[0][:2]), 0
    while len(reached) > before:
        before = len(reached)
        for request in wavelength:
            if not reached.isdisjoint(request[:2]):
                reached.update(request[:2])
    return len(reached) == len(adms(wavelength))
