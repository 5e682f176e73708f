"""The finder of `squares`, against the checker and against true optima."""

from itertools import combinations, product
from math import inf

import numpy as np
import pytest
from brute_force import instances, optimum
from derived import checked
from hypothesis import given, settings

from certify.checker.faults import RefusalError
from certify.model.instance import Instance
from certify.model.parts import decomposition
from certify.solver.bounds.improve import improving_bounds
from certify.solver.bounds.squares.ascent import RANK, square_bounds
from certify.solver.bounds.squares.penalty import penalty
from certify.solver.bounds.squares.tables import SquareTables, size_ranges
from certify.support.budget import Budget

# Node 0 has no traffic, a quarter of the pairs have none, and one demand overfills a wavelength.
UNEVEN = Instance(
    10,
    12,
    [(u, v, 14 if v == 2 else 1 + u % 3) for u, v in combinations(range(1, 10), 2) if (u + v) % 4],
    "ring",
)


@settings(max_examples=8)
@given(instances(units=6, topologies=("ring",)))
def test_every_bound_is_verified_and_at_most_the_optimum(instance):
    best = optimum(instance)[0]
    for bound in square_bounds(instance, Budget(work=0.11)):
        assert checked(instance, bound)[0] == bound["value"] <= best


def test_the_scale_is_the_least_and_the_steps_are_foreseen():
    budget = Budget(work=0.2)
    *_, bound = square_bounds(UNEVEN, budget)
    value, steps = checked(UNEVEN, bound)
    assert value == bound["value"]
    assert steps <= SquareTables(UNEVEN, RANK).checking_steps <= 2 * steps
    assert -0.01 < budget.work <= 0.01
    with pytest.raises(RefusalError):
        checked(UNEVEN, {**bound, "scale": bound["scale"] - 1})


def test_the_gradient_is_that_of_the_penalty():
    tables, rng = SquareTables(UNEVEN, 3), np.random.default_rng(0)
    here, direction = 0.3 * rng.random((2, len(tables.floors)))
    centre = rng.random((len(tables.checks), tables.nodes, tables.nodes))
    fixed = tables.checks, tables.demand_at, tables.largest_piece, tables.ratio

    def cost(at, slopes):
        return penalty(tables.parts(at), tables.parts(slopes), fixed, 2.0, centre, centre.copy())

    slopes = np.zeros((3, len(here)))
    up, _, down = map(cost, (here + h * direction for h in (1e-6, 0, -1e-6)), slopes)
    assert (up - down) / 2e-6 == pytest.approx(slopes[1] @ direction, rel=1e-5)


@pytest.mark.parametrize(("nodes", "clique"), [(2, 2), (9, 10), (30, 5), (200, 30)])
def test_the_ranges_take_each_size_once(nodes, clique):
    sizes = [p for least, most in size_ranges(nodes, clique) for p in range(least, most + 1)]
    assert sizes == list(range(2, nodes + 1))


def test_squares_see_that_two_sided_traffic_has_no_cliques():
    # Nine wavelengths of 4 + 4 nodes and one for the extra unit take 74 ADMs.
    requests = list(product(range(12), range(12, 24)))
    requests[0] = (*requests[0], 2)
    split = decomposition(Instance(24, 16, requests, "ring"))
    first, again = (list(improving_bounds(split, Budget(work=1), lambda _: inf)) for _ in "ab")
    assert first == again
    assert (first[-1]["rule"], first[-1]["value"]) == ("squares", 74)


def test_too_small_a_budget_or_no_traffic_gives_nothing():
    assert not list(square_bounds(UNEVEN, Budget(work=0.01)))
    assert not list(square_bounds(Instance(3, 4, [], "ring"), Budget(work=1)))
