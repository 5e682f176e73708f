"""The finder for `halves` ends at the optimum, from both sides, and the checker agrees."""

from dataclasses import replace
from math import inf

import pytest

import certify
from certify.io.drawing.bound_words import describe_bound
from certify.model.instance import Instance
from certify.solver.bounds.halves import halves_bounds, suits_halves
from certify.support.budget import Budget


@pytest.mark.parametrize(("nodes", "ratio", "best"), [(9, 6, 21), (11, 12, 22), (16, 16, 38)])
def test_the_goal_rises_until_a_grooming_meets_it(nodes, ratio, best):
    instance, groomings = Instance(nodes, ratio), []
    bounds = list(halves_bounds(instance, best - 2, Budget(), lambda: inf, groomings.append))
    assert [bound["value"] for bound in bounds] == [best - 1, best]
    [grooming] = groomings
    report = certify.check(replace(grooming, lower_bound=bounds[-1]))
    assert (report.verdict, report.adm_count) == ("optimal", best)
    assert f"fewer than {best} ADMs" in describe_bound(bounds[-1], instance)[0]


def test_a_small_budget_gives_no_bound_and_no_grooming():
    groomings = []
    bounds = halves_bounds(Instance(14, 6), 48, Budget(work=0.05), lambda: inf, groomings.append)
    assert list(bounds) == groomings == []


def test_it_suits_all_to_all_traffic_on_few_wavelengths():
    cases = Instance(14, 6), Instance(14, 4), Instance(40, 64), Instance(3, 4, [(0, 2)])
    assert list(map(suits_halves, cases)) == [True, False, False, False]
