import random
from dataclasses import replace
from itertools import combinations, product

import pytest
from brute_force import constrained_instances, instances, optimum
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InfeasibleError, InputError, Instance, UndecidedError, fewest_wavelengths, solve
from certify.io.certificate import certified, render
from certify.model.constraints import require_possible, wavelength_needs
from certify.model.grooming import Grooming
from certify.model.parts import decomposition
from certify.model.profile import wavelength_bound
from certify.model.topology import TOPOLOGIES
from certify.solver.search.anneal import Annealer
from certify.solver.search.blocks import adm_count, first_blocks
from certify.solver.search.channels import within_limit
from certify.solver.search.merge import wavelengths_of
from certify.support.budget import Budget

pytestmark = pytest.mark.usefixtures("unaided")

MIXES = [mix for mix in product((False, True), repeat=3) if any(mix)]


def verdict(grooming):
    return certified(grooming)[1]


@pytest.mark.parametrize(("whole", "few", "narrow"), MIXES)
@settings(max_examples=30)
@given(data=st.data())
def test_tiny_instances_reach_the_optimum_or_have_none(whole, few, narrow, data):
    instance = data.draw(constrained_instances(whole=whole, few=few, narrow=narrow))
    best = optimum(instance)
    if best is None:
        with pytest.raises((InfeasibleError, UndecidedError, InputError)):
            solve(instance, work=0.02, workers=1)
    else:
        report = verdict(solve(instance, work=0.05, workers=1))
        assert report.lower_bound <= best[0] == report.adm_count


@given(constrained_instances())
def test_no_count_asks_for_more_wavelengths_than_will_do(instance):
    instance = replace(instance, wavelength_limit=None)
    if instance.demand_count and optimum(instance):
        least = sum(need.wavelengths for need in wavelength_needs(instance))
        assert least >= wavelength_bound(instance)
        assert least == 1 or optimum(replace(instance, wavelength_limit=least - 1)) is None


@given(
    instances(nodes=9, demands=25, units=6, ratio=6),
    st.booleans(),
    st.integers(0, 2),
    st.sampled_from([None, 3, 5]),
    st.sampled_from([0.1, 5.0]),
)
def test_the_annealer_keeps_the_constraints_at_any_temperature(base, whole, spare, limit, heat):
    instance = replace(base, ratio=base.ratio + 5 * whole, split=not whole, adm_limit=limit)
    if instance.demand_count:
        least = sum(need.wavelengths for need in wavelength_needs(instance))
        split = decomposition(replace(instance, wavelength_limit=least + spare))
        annealer = Annealer(split, first_blocks(split), (0,))
        annealer.cool(heat, heat, Budget(work=0.003), lambda: 0)
        if blocks := annealer.blocks():
            assert within_limit(split, blocks)
            assert annealer.adm_count == adm_count(split, blocks)
            report = verdict(Grooming(split.whole, wavelengths_of(split, blocks)))
            assert report.adm_count <= annealer.adm_count


@given(instances(nodes=12, demands=40, units=30, ratio=9))
def test_the_fewest_wavelengths_are_reached_with_no_search_at_all(instance):
    limit = max(1, wavelength_bound(instance))
    report = verdict(solve(replace(instance, wavelength_limit=limit), work=1e-9))
    assert report.wavelength_count <= limit


def test_whole_circuits_cost_more_than_their_units():
    circuits = [(0, 1, 3)] * 4
    assert solve(Instance(2, 4, circuits), work=0.02).adm_count == 6
    assert verdict(solve(Instance(2, 4, circuits, split=False), work=0.02)).adm_count == 8


def test_what_the_limit_cost_is_recorded():
    triangles = [(x + u, x + v) for x in (0, 3, 6, 9) for u, v in combinations(range(3), 2)]
    instance = Instance(12, 4, triangles, "ring", wavelength_limit=3)
    grooming = solve(instance, work=0.05)
    assert (grooming.adm_count, grooming.wavelength_count) == (15, 3)
    assert grooming.meta["without_wavelength_limit"] == {"adm_count": 12, "wavelength_count": 4}


@pytest.mark.parametrize(
    ("instance", "words"),
    [
        (Instance(6, 2, wavelength_limit=4), "link from 2 to 3 is 9.*at least 5, not 4"),
        (Instance(5, 4, None, "ring", wavelength_limit=2), "round the ring is 10.*least 3, not 2"),
        (Instance(4, 2, None, "two-way-path", wavelength_limit=3), "other direction.*least 4"),
        (Instance(2, 4, [(0, 1, 3)] * 4, split=False, wavelength_limit=3), "whole.*least 4"),
        (
            Instance(6, 9, [(0, x) for x in range(1, 6)], wavelength_limit=2, adm_limit=3),
            "node 0 has traffic with 5 nodes.*least 3, not 2",
        ),
        (Instance(6, 9, wavelength_limit=5, adm_limit=3), "need 18 ADMs.*least 6, not 5"),
        (Instance(3, 4, adm_limit=1), "ADM limit must be at least 2"),
    ],
)
def test_a_count_gives_the_reason_and_the_least_limit(instance, words):
    with pytest.raises(InfeasibleError, match=words) as raised:
        solve(instance)
    assert raised.value.exit_code == 1


def test_where_no_count_shows_it_the_answer_is_undecided():
    instance = Instance(2, 10, [(0, 1, 7), (0, 1, 7), (0, 1, 4)], split=False, wavelength_limit=2)
    require_possible(instance)
    with pytest.raises(UndecidedError, match="no grooming within the limits was found"):
        solve(instance, work=0.02)


def test_a_circuit_larger_than_the_ratio_is_an_error():
    with pytest.raises(InputError, match="from A to B has 5 units"):
        solve(Instance(2, 4, [(0, 1, 5)], names=["A", "B"], split=False))


def test_many_equal_circuits_are_paired_off():
    circuits = [(0, 2, 3), (1, 3, 1)] * 40
    instance = Instance(4, 4, circuits, "ring", split=False, wavelength_limit=40)
    assert verdict(solve(instance, work=0.1)).adm_count == 160


def test_a_construction_is_used_only_if_it_obeys():
    assert "construction" in solve(Instance(9, 2, split=False, wavelength_limit=10)).meta
    assert verdict(solve(Instance(9, 2, adm_limit=2), work=0.01)).adm_count == 72
    with pytest.raises(InputError, match="use solve"):
        fewest_wavelengths(Instance(2, 4, [(0, 1, 3)] * 2, split=False))


def test_a_bound_that_rested_on_other_constraints_is_not_carried_over():
    whole = solve(Instance(2, 4, [(0, 1, 3)] * 4, split=False), work=0.1)
    assert verdict(whole).lower_bound == 8
    report = verdict(solve(Instance(2, 4, [(0, 1, 12)]), start=whole, work=0.1))
    assert (report.adm_count, report.lower_bound) == (6, 6)


@pytest.mark.slow
@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_work_gives_the_same_bytes_under_constraints(topology):
    rng = random.Random(1)
    circuits = [(u, v, rng.choice((1, 1, 4))) for u, v in combinations(range(8), 2)] * 2
    instance = Instance(8, 16, circuits, topology, split=False, adm_limit=6)
    instance = replace(instance, wavelength_limit=wavelength_bound(instance) + 3)
    assert render(solve(instance, work=0.1, workers=1)) == render(solve(instance, work=0.1))
