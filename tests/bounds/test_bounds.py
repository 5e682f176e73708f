from dataclasses import replace
from fractions import Fraction
from itertools import combinations
from math import ceil, inf

import pytest
from brute_force import adm_count, all_wavelengths, instances, optimum
from hypothesis import given
from hypothesis import strategies as st

from certify.checker import Limits
from certify.checker.bound import derive
from certify.checker.claim import Claim, Work
from certify.checker.instance import Instance as CheckerInstance
from certify.io.certificate import certified
from certify.io.drawing.bound_words import describe_bound
from certify.model.instance import Instance
from certify.model.parts import decomposition, evidence_of
from certify.model.profile import profile_of
from certify.model.rules import ALL_RULES
from certify.paper.closed_forms import quick_bound, runs_bound
from certify.paper.constructions.fewest_wavelengths import fewest_wavelengths
from certify.solver.bounds import improve
from certify.solver.bounds.columns import tight_wavelengths
from certify.solver.bounds.generation import Generation
from certify.solver.bounds.graph import demand_graph, one_price_graph
from certify.solver.bounds.graph_pricer import GraphPricer
from certify.solver.bounds.improve import improving_bounds
from certify.solver.bounds.node_sets import NodeSetPricer
from certify.support.budget import Budget

PRICERS = {
    "prices": lambda i, b: GraphPricer(i, demand_graph(i, 10**6, b), False, b),
    "one-price": lambda i, b: GraphPricer(i, one_price_graph(i, 10**6, b), True, b),
    "node-sets": NodeSetPricer,
}


def verified(instance, bound):
    return certified(replace(fewest_wavelengths(instance), lower_bound=bound))[1].lower_bound


def all_bounds(instance, work=20, rules=ALL_RULES):
    """But for `cases`, which would have the last word on all of these, and has its own file."""
    split, rules = decomposition(instance), rules - {"cases"}
    return list(improving_bounds(split, Budget(work=work), lambda _: inf, rules=rules))


def by_rule(instance, rule):
    budget = Budget()
    generation = Generation(PRICERS[rule](instance, budget), profile_of(instance), budget)
    return [generation.bound(priced) for priced in generation.improve(precise=True)]


@given(instances())
def test_no_bound_of_ours_exceeds_the_optimum(instance):
    values = [verified(instance, bound) for bound in all_bounds(instance)]
    assert values == sorted(set(values))
    assert values[-1] <= optimum(instance)[0]


@pytest.mark.parametrize("rule", ["prices", "node-sets"])
@given(instance=instances(nodes=6, demands=6, topologies=("path", "ring")))
def test_every_step_of_each_pricer_is_verified(rule, instance):
    if instance.demand_count:
        best = optimum(instance)[0]
        bounds = by_rule(instance, rule)
        assert bounds
        assert all(verified(instance, bound) <= best for bound in bounds)


@given(instances(nodes=6, demands=8, units=1, topologies=("path", "ring")))
def test_one_price_is_verified_on_any_traffic_without_repeats(instance):
    best = optimum(instance)[0]
    assert all(verified(instance, bound) <= best for bound in by_rule(instance, "one-price"))


@given(st.integers(1, 40), st.integers(1, 12), st.sampled_from(["path", "ring", "two-way-path"]))
def test_the_quick_bound_is_verified_on_all_to_all(nodes, ratio, topology):
    instance = Instance(nodes, ratio, None, topology)
    bound = quick_bound(instance)
    assert verified(instance, bound) == bound["value"]


@pytest.mark.parametrize("n", range(4, 31))
def test_the_quick_bound_is_equation_7_at_ratio_3(n):
    wavelengths = ceil(Fraction(n * n - n % 2, 12))
    assert quick_bound(Instance(n, 3))["value"] == ceil(
        Fraction(n * (n - 1) // 2 + 3 * wavelengths, 2)
    )


def test_column_generation_rediscovers_theorem_4_2():
    assert by_rule(Instance(10, 2), "prices")[-1]["value"] == 45


@pytest.mark.parametrize(
    ("nodes", "ratio", "value", "rule"),
    [(5, 3, 9, "one-price"), (7, 3, 18, "exhaustive"), (9, 5, 22, "exhaustive")],
)
def test_the_bound_rises_to_the_optimum_and_stops(nodes, ratio, value, rule):
    instance = Instance(nodes, ratio)
    last = all_bounds(instance)[-1]
    assert (verified(instance, last), last["rule"]) == (value, rule)
    assert rule != "exhaustive" or str(value) in describe_bound(last, instance)[0]


@pytest.mark.parametrize(
    ("nodes", "ratio", "value"),
    [(20, 16, 53), (1000, 4, 303_358), (1000, 8, 205_215), (1000, 16, 137_005)],
)
def test_a_closed_form_too_slow_to_sweep_is_checked_by_runs(nodes, ratio, value):
    bound = quick_bound(Instance(nodes, ratio))
    path = CheckerInstance("path", nodes, ratio, None)
    evidence = Claim(evidence_of(bound), path, Work(Limits(work=100_000)), "")
    assert (bound["rule"], bound["value"], derive(evidence)) == ("runs", value, value)
    assert f" {value}" in describe_bound(bound, Instance(nodes, ratio))[-1]


@given(st.integers(2, 300), st.integers(1, 150))
def test_runs_holds_at_any_size_and_ratio(nodes, ratio):
    instance, path = Instance(nodes, ratio), CheckerInstance("path", nodes, ratio, None)
    bound = runs_bound(instance, profile_of(instance))
    assert derive(Claim(evidence_of(bound), path, Work(Limits()), "")) == bound["value"]


def test_a_large_ratio_with_many_units_gets_prices_over_node_sets():
    requests = [(u, v, 1 + (3 * u + v) % 7) for u, v in combinations(range(9), 2)]
    for topology in ("path", "ring"):
        instance = Instance(9, 16, requests, topology)
        first, *_, last = all_bounds(instance)
        assert last["rule"] == "node-sets"
        assert verified(instance, last) > first["value"]


def test_node_sets_reach_the_degree_bound_on_a_ring():
    # Node 1 has five units in all, but no more than three on either side.
    instance = Instance(3, 4, [(0, 1, 3), (1, 2, 2)], "ring")
    bound = by_rule(instance, "node-sets")[-1]
    assert verified(instance, bound) == quick_bound(instance)["value"] == 4


@pytest.mark.parametrize(("nodes", "ratio", "value"), [(6, 3, 17), (9, 16, 17)])
def test_rounded_degrees_raise_the_bound_on_a_ring(nodes, ratio, value):
    instance = Instance(nodes, ratio, None, "ring")
    last = all_bounds(instance, rules=ALL_RULES - {"ring-exhaustive"})[-1]
    assert (verified(instance, last), last["rule"]) == (value, "ring-price")


@pytest.mark.parametrize(("nodes", "ratio", "value"), [(9, 6, 27), (9, 16, 18)])
def test_the_bound_on_a_ring_rises_to_the_optimum_and_stops(nodes, ratio, value):
    instance = Instance(nodes, ratio, None, "ring")
    last = all_bounds(instance)[-1]
    assert (verified(instance, last), last["rule"]) == (value, "ring-exhaustive")
    assert f"fewer than {value} ADMs" in describe_bound(last, instance)[0]


def test_a_direction_with_no_traffic_needs_no_adm():
    instance = Instance(3, 100, [(2, 0, 5)], "two-way-path")
    assert verified(instance, all_bounds(instance)[-1]) == 2


def test_a_work_budget_is_repeatable():
    instance = Instance(9, 4, [(u, v, 1 + u * v % 3) for u, v in combinations(range(9), 2)])
    assert all_bounds(instance, 0.1) == all_bounds(instance, 0.1)


def test_without_time_or_the_extra_the_quick_bound_remains(monkeypatch):
    instance = Instance(7, 3)
    assert all_bounds(instance, work=0) == [quick_bound(instance)]
    monkeypatch.setattr(improve, "has_extra", lambda _: False)
    assert all_bounds(instance) == [quick_bound(instance)]


def test_tight_wavelengths_are_those_that_fit_the_slack():
    instance = Instance(5, 3)
    bound = {**quick_bound(instance), "value": 9}

    def reduced_cost(wavelength):
        crosses = any(u <= 1 < v for u, v, _ in wavelength)
        return adm_count(wavelength) - Fraction(len(wavelength) + 3 * crosses, 2)

    expected = {
        (tuple(request[:2] for request in wavelength), reduced_cost(wavelength))
        for wavelength in all_wavelengths(instance)
        if reduced_cost(wavelength) <= 1
    }
    assert set(tight_wavelengths(instance, bound, 10_000)) == expected
    assert tight_wavelengths(instance, bound, 10) is None
    narrower = tight_wavelengths(instance, {**bound, "value": Fraction(35, 4)}, 10_000)
    assert set(narrower) == {each for each in expected if each[1] <= Fraction(1, 2)}


def test_a_term_stated_in_two_halves_prices_the_same_wavelengths():
    instance = Instance(5, 3)
    bound = {**quick_bound(instance), "value": 9}
    halves = {**bound, "terms": [{**bound["terms"][0], "price": "3/4"}] * 2}
    assert tight_wavelengths(instance, halves, 10_000) == tight_wavelengths(instance, bound, 10_000)
