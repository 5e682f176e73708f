import random
import time
from dataclasses import replace
from itertools import combinations
from threading import Event

import pytest
from brute_force import instances, optimum
from hypothesis import given

from certify.io.certificate import certified, render
from certify.model.grooming import Grooming
from certify.model.instance import Instance
from certify.model.parts import decomposition
from certify.model.topology import TOPOLOGIES
from certify.paper.closed_forms import quick_bound
from certify.paper.constructions.exact import construct
from certify.paper.constructions.fewest_wavelengths import fewest_wavelengths
from certify.solver.search import restarts, schedule, tuning
from certify.solver.search.anneal import Annealer
from certify.solver.search.blocks import adm_count, by_part, first_blocks
from certify.solver.search.incumbent import Incumbent
from certify.solver.search.solve import solve
from certify.support.budget import Budget
from certify.support.errors import InputError, InvalidGroomingError, UndecidedError

pytestmark = pytest.mark.usefixtures("unaided")

NO_WORK = 1e-9


def verdict(grooming):
    return certified(grooming)[1]


def traffic(nodes, ratio, topology):
    rng = random.Random(nodes)
    pairs = list(combinations(range(nodes), 2))
    if topology == "two-way-path":
        pairs += [(v, u) for u, v in pairs[::2]]
    return Instance(nodes, ratio, [(u, v, rng.randint(1, 6)) for u, v in pairs], topology)


def stopped():
    stop = Event()
    stop.set()
    return stop


@given(instances())
def test_tiny_instances_reach_the_optimum(instance):
    report = verdict(solve(instance, work=0.03, workers=1))
    assert report.lower_bound <= optimum(instance)[0] == report.adm_count


@pytest.mark.parametrize(
    ("instance", "adms"),
    [(Instance(9, 5), 22), (Instance(7, 4), 14), (Instance(9, 4, None, "ring"), 36)],
)
@pytest.mark.parametrize("workers", [1, 2])
def test_it_stops_at_the_bound_however_long_the_limit(instance, adms, workers):
    report = verdict(solve(instance, seconds=10**6, workers=workers))
    assert (report.verdict, report.adm_count) == ("optimal", adms)


@pytest.mark.parametrize("instance", [Instance(17, 2), traffic(8, 1, "path"), Instance(5, 3, [])])
def test_a_construction_needs_no_search(instance, monkeypatch):
    monkeypatch.setattr("certify.support.extras.has_extra", lambda _: False)
    assert verdict(solve(instance)).verdict == "optimal"


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_work_gives_the_same_bytes_on_any_number_of_cores(topology, monkeypatch):
    monkeypatch.setattr(tuning, "AMPLE_WORK_PER_PIECE", 0)
    instance = traffic(9, 8, topology)
    one, three = (render(solve(instance, work=0.1, seed=5, workers=k)) for k in (1, 3))
    assert one == three


def test_the_seed_changes_the_search():
    first, second = (solve(traffic(20, 8, "path"), work=0.01, seed=seed) for seed in (0, 1))
    assert first.wavelengths != second.wavelengths


@pytest.mark.parametrize("workers", [1, 2])
def test_the_clock_ends_a_search_that_cannot_meet_its_bound(workers):
    instance = traffic(30, 16, "path")
    report = verdict(solve(instance, seconds=0.3, workers=workers))
    assert report.verdict == "valid"
    assert report.adm_count < solve(instance, stop=stopped()).adm_count


def test_short_of_time_each_direction_is_annealed_on_a_thread_of_its_own(monkeypatch):
    split = decomposition(traffic(30, 8, "two-way-path"))
    first, annealed = first_blocks(split), []
    incumbent = Incumbent(split, first, quick_bound(split.whole), Event(), lambda _: None)

    def annealer(split, blocks, seed):
        annealed.append(blocks)
        return Annealer(split, blocks, seed)

    monkeypatch.setattr(restarts, "Annealer", annealer)
    monkeypatch.setattr(tuning, "AMPLE_WORK_PER_PIECE", 10**6)
    restarts.Restarts(incumbent, 0, False).anneal(Budget(time.monotonic() + 10**6), 2, rounds=1)
    assert sorted(annealed, key=min) == by_part(split, first)
    for new, old in zip(by_part(split, incumbent.blocks), by_part(split, first), strict=True):
        assert adm_count(split, new) < adm_count(split, old)
    assert verdict(incumbent.grooming()).adm_count == incumbent.adm_count


@pytest.mark.parametrize("large", [10, schedule.LARGE])
@pytest.mark.parametrize("topology", ["path", "two-way-path"])
def test_the_bound_and_the_annealer_share_two_cores(monkeypatch, large, topology):
    monkeypatch.setattr(schedule, "LARGE", large)
    instance = traffic(30, 8, topology)
    report = verdict(solve(instance, seconds=0.3, workers=2))
    assert report.adm_count < solve(instance, stop=stopped()).adm_count


def test_a_large_instance_is_annealed_too():
    instance = Instance(150, 16)
    assert instance.demand_count > schedule.LARGE
    assert verdict(solve(instance, work=1)).adm_count < solve(instance, stop=stopped()).adm_count


@given(instances(nodes=7, demands=9, units=9))
def test_the_result_is_never_worse_than_the_start(instance):
    start = fewest_wavelengths(instance)
    report = verdict(solve(instance, work=NO_WORK, start=start))
    assert (report.adm_count, report.wavelength_count) <= (start.adm_count, start.wavelength_count)
    assert report.lower_bound >= start.lower_bound["value"]


def test_a_start_that_cannot_be_improved_is_kept_with_its_history():
    start = replace(solve(Instance(7, 4), workers=1), meta={"by": "someone else"})
    assert render(solve(Instance(7, 4), start=start, seed=3)) == render(start)


def test_a_start_is_checked_and_must_answer_the_same_instance():
    with pytest.raises(InputError, match="another instance"):
        solve(Instance(7, 3), start=construct(7))
    with pytest.raises(InvalidGroomingError):
        solve(Instance(7, 3), start=Grooming(Instance(7, 3), [[(0, 1)]]))
    good = fewest_wavelengths(Instance(7, 3))
    boast = {**quick_bound(Instance(7, 3)), "value": good.adm_count}
    with pytest.raises(InvalidGroomingError):
        solve(Instance(7, 3), start=replace(good, lower_bound=boast))


def test_a_full_wavelength_of_one_demand_is_broken_up_when_that_pays():
    # Giving each demand's full wavelengths to it alone costs 11.
    instance = Instance(4, 3, [(0, 1, 4), (0, 2, 1), (0, 3, 4), (1, 2, 4), (1, 3, 1)])
    assert solve(instance, work=0.05).adm_count == optimum(instance)[0] == 10


def test_large_demands_share_their_adms():
    instance = Instance(3, 1000, [(0, 1, 10**6 + 1), (1, 2, 10**6 + 1), (0, 2, 5)])
    report = verdict(solve(instance, work=0.05))
    assert (report.verdict, report.adm_count) == ("optimal", 3003)


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_a_ratio_beyond_machine_integers_is_no_obstacle(topology):
    instance = Instance(70, 10**30, [(0, 69, 10**17), (1, 69), (0, 1), (1, 5, 7)], topology)
    assert verdict(solve(instance, work=0.01)).adm_count == 4


@pytest.mark.parametrize("instance", [Instance(2000, 64), Instance(2, 4, [(0, 1, 5 * 10**6)])])
def test_the_size_limits_are_stated(instance):
    with pytest.raises(UndecidedError, match="takes up to"):
        solve(instance)


@pytest.mark.parametrize(
    "settings",
    [
        {"seconds": 0},
        {"work": float("nan")},
        {"seconds": 1, "work": 1},
        {"seed": -1},
        {"workers": 0},
    ],
)
def test_bad_settings_are_refused(settings):
    with pytest.raises(InputError):
        solve(Instance(5, 3), **settings)


def test_a_failure_on_one_core_ends_the_others(monkeypatch):
    def broken(*_):
        raise ZeroDivisionError

    monkeypatch.setattr(schedule, "improving_bounds", broken)
    with pytest.raises(ZeroDivisionError):
        solve(traffic(40, 16, "path"), seconds=10**6, workers=2)
