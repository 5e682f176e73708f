"""The finder of `stars`, against the checker and against true optima."""

from dataclasses import replace
from itertools import combinations
from math import inf
from random import Random

import numpy as np
import pytest
from brute_force import instances, optimum
from derived import checked
from hypothesis import given, settings

from certify.checker.faults import RefusalError
from certify.model.instance import Instance
from certify.model.parts import decomposition
from certify.paper.closed_forms import quick_bound
from certify.solver.bounds.improve import improving_bounds
from certify.solver.bounds.stars.chains import Chains
from certify.solver.bounds.stars.rounds import star_bounds
from certify.solver.bounds.stars.tables import StarTables
from certify.support.budget import Budget

TOPOLOGIES = pytest.mark.parametrize("topology", ["path", "ring"])


def traffic(nodes, ratio, topology="path", most=4):
    """Node 2 has none."""
    rng = Random(nodes)
    pairs = [pair for pair in combinations(range(nodes), 2) if 2 not in pair and rng.random() < 0.7]
    return Instance(nodes, ratio, [(u, v, rng.randint(1, most)) for u, v in pairs], topology)


@settings(max_examples=25)
@given(instances(units=6, topologies=("path", "ring")))
def test_every_bound_is_verified_and_at_most_the_optimum(instance):
    best = optimum(instance)[0]
    for bound in star_bounds(instance, Budget(work=0.03)):
        assert checked(instance, bound)[0] == bound["value"] <= best


@TOPOLOGIES
def test_the_scale_is_the_least_and_the_steps_are_foreseen(topology):
    instance = traffic(12, 6, topology, most=9)
    *_, bound = star_bounds(instance, Budget(work=0.3))
    value, steps = checked(instance, bound)
    assert value == bound["value"] > quick_bound(instance)["value"]
    assert steps <= StarTables(instance).checking_steps(bound["cap"]) <= 2 * steps
    with pytest.raises(RefusalError):
        checked(instance, {**bound, "scale": bound["scale"] - 1})


@TOPOLOGIES
def test_the_gradient_is_that_of_the_smoothed_excess(topology):
    tables, rng = StarTables(traffic(8, 5, topology)), np.random.default_rng(0)
    chains = Chains(tables, 3)
    prices, direction = 0.1 * rng.random((2, len(tables.floors)))
    up, here, down = (chains.excess(prices + h * direction, 1.0, 0.2) for h in (1e-6, 0, -1e-6))
    assert (up.value - down.value) / 2e-6 == pytest.approx(here.gradient @ direction, rel=1e-4)


@pytest.mark.parametrize(
    ("instance", "value"),
    [
        (Instance(9, 2), 34),
        (Instance(13, 3, None, "ring"), 78),
        (Instance(13, 6, None, "ring"), 52),
    ],
)
def test_stars_reach_optima_that_are_known(instance, value):
    assert max(bound["value"] for bound in star_bounds(instance, Budget(work=1))) == value


def test_a_large_network_gets_stars_in_both_directions_and_repeatably():
    one_way = traffic(45, 16)
    requests = [(u, v, k) if (u + v) % 3 else (v, u, k) for u, v, k in one_way.demands()]
    split = decomposition(replace(one_way, requests=requests, topology="two-way-path"))
    first, again = (list(improving_bounds(split, Budget(work=0.8), lambda _: inf)) for _ in "ab")
    assert first == again
    assert first[-1]["rightward"]["rule"] == first[-1]["leftward"]["rule"] == "stars"
    assert first[-1]["value"] > 1.3 * first[0]["value"]


def test_a_budget_is_kept_and_too_small_a_one_gives_nothing():
    budget = Budget(work=0.5)
    assert list(star_bounds(traffic(30, 16), budget))
    assert -0.05 < budget.work <= 0.05
    assert not list(star_bounds(traffic(30, 100_000, most=10**6), Budget(work=100)))
    assert not list(star_bounds(traffic(30, 16), Budget(work=0)))
