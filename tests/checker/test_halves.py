"""The rule `halves`, against the reference and against known optima."""

from dataclasses import replace
from itertools import permutations
from random import Random

import pytest
from reference_optimum import optimum
from reference_placements import fewest_placed, stuck_on_some_link

import certify
from certify.checker import Limits
from certify.checker.bound import derive
from certify.checker.claim import Claim, Work
from certify.checker.faults import RefusalError
from certify.checker.instance import Instance
from certify.checker.links import can_line_up, has_room

SMALL = [(n, c) for n in range(1, 7) for c in range(1, 10) if c > (n > 4) + 4 * (n > 5)]
# Too slow for the reference. The annealer finds these, and `exhaustive` or `outlines` proves them.
LARGER = {(6, 3): 12, (7, 3): 18, (7, 4): 14, (8, 4): 19, (8, 5): 18}
LARGER |= {(9, 5): 22, (9, 6): 21, (9, 7): 18}
LARGER |= {(10, 7): 24, (10, 8): 22, (11, 8): 26, (11, 12): 22, (12, 16): 24, (13, 16): 26}


def claim(nodes, ratio, goal=0):
    path = Instance("path", nodes, ratio, None)
    return Claim({"rule": "halves", "goal": goal}, path, Work(Limits()), "")


def accepts(nodes, ratio, goal):
    try:
        return derive(claim(nodes, ratio, goal)) == goal
    except RefusalError as refusal:
        if refusal.fault.code != "bound-premise":
            raise
        return False


@pytest.mark.parametrize(("nodes", "ratio"), SMALL)
def test_it_accepts_the_fewest_adms_that_pass_each_link_and_no_more(nodes, ratio):
    best = fewest_placed(nodes, ratio)
    assert best <= optimum(nodes, ratio)
    verdicts = [accepts(nodes, ratio, goal) for goal in (-1, 0, best - 1, best, best + 1)]
    assert verdicts == [True, True, True, True, False]


@pytest.mark.parametrize(("nodes", "ratio"), LARGER)
def test_it_accepts_these_optima_and_no_more(nodes, ratio):
    best = LARGER[nodes, ratio]
    assert accepts(nodes, ratio, best)
    assert not accepts(nodes, ratio, best + 1)


def test_each_link_alone_can_have_room_below_the_optimum():
    """`outlines` shows that 36 are needed."""
    assert [accepts(12, 6, goal) for goal in (35, 36)] == [True, False]


@pytest.mark.parametrize(("requests", "steps"), [(199, 408), (200, 619)])
def test_a_link_with_many_requests_costs_more(requests, steps):
    wide = claim(201, 199)
    assert has_room([1], [1] * requests, wide, 1) == (requests == 199)
    assert wide.work.steps == steps


def test_nodes_line_up_exactly_if_some_order_passes_each_link():
    random, seen = Random(0), set()
    for _ in range(100):
        ratio, count = random.randint(2, 4), random.randint(3, 5)
        rows = [random.getrandbits(count) | random.getrandbits(count) for _ in range(6)]
        halves = rows[:3], rows[3:]
        if not all(a & b for a, b in permutations(rows, 2)):
            continue
        orders = (a + b for a in permutations(halves[0]) for b in permutations(halves[1]))
        adms = ([[x for x in range(6) if o[x] >> j & 1] for j in range(count)] for o in orders)
        passes = {not stuck_on_some_link(6, each, ratio) for each in adms}
        assert can_line_up(*halves, claim(6, ratio)) == any(passes), (rows, ratio)
        seen.add(frozenset(passes))
    assert len(seen) == 3  # every order passes, only some do, and none does


@pytest.mark.parametrize(("goal", "verdict"), [(14, "optimal"), (15, "invalid")])
def test_each_direction_of_a_two_way_path_takes_the_rule(goal, verdict):
    each = {"rule": "halves", "goal": goal}
    bound = {"value": 28, "rule": "directions", "rightward": each, "leftward": each}
    grooming = replace(certify.construct(7, 4, topology="two-way-path"), lower_bound=bound)
    assert certify.check(grooming).verdict == verdict
