"""A grooming that meets a bound, sought only among the wavelengths that its prices leave possible.

A grooming's ADMs are the prices' total, plus its wavelengths' reduced costs, plus the price of each
rounded term above its floor. To meet the bound, the last two must fit in what rounding up added.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from certify.bounds.columns import tight_wavelengths
from certify.bounds.terms import Profile, Term
from certify.grooming.budget import Budget
from certify.grooming.grooming import Bound, Grooming, Wavelength, adms
from certify.grooming.instance import Instance, units
from certify.search.blocks import blocks_of
from certify.search.merge import wavelengths_of
from certify.search.tight_cover import COVERED, IMPOSSIBLE, Allowance, Columns, Cover
from certify.search.tight_orbits import folded, symmetries
from certify.search.tight_strips import strip_partition, strips_apply

PRICE_RULES = ("one-price", "prices", "node-sets")
MAX_DEMANDS = 500
MAX_UNITS = 2000
MAX_CELLS = 40_000_000
WORK_PER_COLUMN = 2e-5
LISTING_SHARE = 0.5

Listed = Sequence[tuple[Wavelength, Fraction]]


def _problem(instance: Instance, bound: Bound, listed: Listed) -> tuple[Columns, Allowance]:
    """The exact cover: a row for each demand, and a column for each listed wavelength."""
    demands, whole = list(instance.demands()), Profile.of(instance)
    traffic = np.array([k for _, _, k in demands])
    ys = bound["prices"] if "prices" in bound else [bound["price"]] * len(demands)
    priced = [(Term.read(entry), Fraction(entry["price"])) for entry in bound["terms"]]
    worth = sum(Fraction(y) * k for y, (_, _, k) in zip(ys, demands, strict=True))
    worth += sum(z * whole.floor(term) for term, z in priced)

    row = {(u, v): r for r, (u, v, _) in enumerate(demands)}
    taken = np.zeros((len(listed), len(demands)), np.int16)
    for c, (wavelength, _) in enumerate(listed):
        for request in wavelength:
            taken[c, row[request[0], request[1]]] += units(request)
    cost = np.array([float(reduced) for _, reduced in listed])
    for term, z in priced:
        if term.of == "adm":  # Its floor is 0, so the slack pays for every wavelength that has it.
            cost += [float(z) * bool(set(term.at) & set(adms(each))) for each, _ in listed]

    rounded = [(term, z) for term, z in priced if term.of != "adm" and z]
    alone = [Profile.of(Instance(instance.nodes, 1, [ends], instance.topology)) for ends in row]
    divisor = np.array([term.divisor for term, _ in rounded], np.int64)
    waste, spare = np.zeros((len(listed), len(rounded)), np.int32), np.zeros_like(divisor)
    for t, (term, _) in enumerate(rounded):
        counts = np.array([each.units(term.of, term.at[0]) > 0 for each in alone])
        waste[:, t] = -taken[:, counts].sum(axis=1) % term.divisor
        spare[t] = -traffic[counts].sum() % term.divisor
    price, slack = np.array([float(z) for _, z in rounded]), float(bound["value"] - worth)
    return Columns(taken, waste, cost), Allowance(traffic, divisor, price, spare, slack)


def _cover(
    instance: Instance, bound: Bound, listed: Listed, budget: Budget, seed: int
) -> list[Wavelength] | None:
    """Take turns at the whole problem and at its symmetric parts, which are quick to settle."""
    rng, (columns, allowance) = np.random.default_rng(seed), _problem(instance, bound, listed)
    searches: list[tuple[Cover, Any]] = []
    for symmetry in symmetries(instance):
        if budget.exhausted:
            return None
        *problem, orbits = folded(columns, allowance, symmetry)
        searches.append((Cover(*problem), orbits))
        budget.spend(len(listed) * WORK_PER_COLUMN / 10)
    whole = Cover(columns, allowance)
    searches.append((whole, np.arange(len(listed))[:, None]))
    while whole.state != IMPOSSIBLE:
        for cover, orbits in searches:
            if budget.exhausted:
                return None
            cover.advance(budget, rng)
            if cover.state == COVERED:
                return [listed[c][0] for c in orbits[cover.chosen].flat if c >= 0]
    return None


def _listed_partition(
    instance: Instance, bound: Bound, budget: Budget, seed: int
) -> list[Wavelength] | None:
    small = 0 < instance.demand_count <= MAX_DEMANDS and instance.unit_count <= MAX_UNITS
    if bound["rule"] not in PRICE_RULES or not small or budget.exhausted:
        return None
    affordable = LISTING_SHARE * min(budget.work, budget.seconds_left) / WORK_PER_COLUMN
    most = int(min(MAX_CELLS / (instance.demand_count + 50), affordable))
    listed = tight_wavelengths(instance, bound, most)
    if not listed:
        return None
    budget.spend(len(listed) * WORK_PER_COLUMN)
    return _cover(instance, bound, listed, budget, seed)


def tight_grooming(instance: Instance, bound: Bound, budget: Budget, seed: int) -> Grooming | None:
    """A grooming with as many ADMs as the bound's value, if the search finds one.

    None proves nothing. It comes at once if the bound is not one set of prices or leaves too many
    wavelengths to list, and otherwise when the list or the budget is exhausted.
    """
    if strips_apply(instance, bound["value"]):
        method, found = "hill-climbing over strips", strip_partition(instance, budget, seed)
    else:
        method = "exact cover by tight wavelengths"
        found = _listed_partition(instance, bound, budget, seed)
    if found is None:
        return None
    wavelengths = wavelengths_of(instance, blocks_of(instance, found))
    return Grooming(instance, wavelengths, bound, {"search": method, "seed": seed})
