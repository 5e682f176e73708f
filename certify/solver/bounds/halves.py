"""Raising the goal of `halves`, and making a grooming of the placement that stops it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import combinations, islice
from random import Random

import highspy

from certify.checker.claim import Claim
from certify.checker.halves import placements
from certify.checker.links import can_line_up, has_room
from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance, Request
from certify.solver.bounds.exhaustion import NEARLY_ALL_STEPS, rising_goals
from certify.support.budget import Budget
from certify.support.highs import new_highs, run_highs

# The search lists every set of wavelengths, for each of many lists of their sizes.
MAX_NODES, MAX_WAVELENGTHS = 24, 10
# How many placements are given how many orders of their nodes, in search of a grooming.
PLACEMENTS, ORDERS = 4, 4
MAX_BRANCHES, WORK_PER_VARIABLE = 100, 2e-4

Nodes = tuple[int, ...]  # each one's wavelengths, as bits


def suits_halves(instance: Instance) -> bool:
    few = instance.nodes**2 // 4 <= MAX_WAVELENGTHS * instance.ratio
    return instance.is_all_to_all and instance.nodes <= MAX_NODES and few


def halves_bounds(
    instance: Instance,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    offer: Callable[[Grooming], None],
) -> Iterator[Bound]:
    """Bounds above `value`. If a grooming is found to meet the last of them, it goes to `offer`."""

    def holds(claim: Claim) -> bool:
        found = placements(claim, claim.evidence["goal"])
        passing = (each for each in found if can_line_up(*each, claim))
        refuted, random = False, Random(0)
        for first, second in islice(passing, PLACEMENTS):
            refuted = True
            for _ in range(ORDERS):
                left = _inwards(first, second, claim, random)
                right = _inwards(second, first, claim, random)
                if wavelengths := _share_out(left + right[::-1], instance.ratio, budget):
                    offer(Grooming(instance, wavelengths, meta={"search": "halves"}))
                    return False
        return not refuted

    rule = {"rule": "halves"}
    return rising_goals(instance, rule, value, budget, ceiling, NEARLY_ALL_STEPS, holds)


def _inwards(half: Sequence[int], other: Sequence[int], claim: Claim, random: Random) -> Nodes:
    """A half that can line up, in a random order from the path's end that each link allows."""

    @cache
    def order(outer: Nodes, inner: Nodes) -> Nodes | None:
        if not outer:
            return ()
        if has_room(outer, inner, claim, 1):
            for i in random.sample(range(len(outer)), len(outer)):
                rest = order(outer[:i] + outer[i + 1 :], tuple(sorted((*inner, outer[i]))))
                if rest is not None:
                    return (*rest, outer[i])
        return None

    return order(tuple(sorted(half)), tuple(sorted(other))) or ()


def _share_out(nodes: Nodes, ratio: int, budget: Budget) -> tuple[tuple[Request, ...], ...] | None:
    """Put each request on a wavelength that both its ends have, now within all links at once."""
    if budget.exhausted:
        return None
    program = new_highs(mip_max_nodes=MAX_BRANCHES)
    rides: list[dict[Request, highspy.highs_var]] = [{} for _ in range(max(nodes).bit_length())]
    for u, v in combinations(range(len(nodes)), 2):
        shared = [each for j, each in enumerate(rides) if (nodes[u] & nodes[v]) >> j & 1]
        for each in shared:
            each[u, v] = program.addBinary()
        program.addConstr(program.qsum(each[u, v] for each in shared) == 1)
    for each in rides:
        for link in range(len(nodes) - 1):
            if len(across := [ride for (u, v), ride in each.items() if u <= link < v]) > ratio:
                program.addConstr(program.qsum(across) <= ratio)
    budget.spend(WORK_PER_VARIABLE * sum(map(len, rides)))
    if not run_highs(program, budget.seconds_left):
        return None
    values = program.getSolution().col_value
    taken = (tuple(r for r, ride in each.items() if values[ride.index] > 0.5) for each in rides)
    return tuple(sorted(filter(None, taken)))
