"""Going past the linear program on all-to-all traffic: `exhaustive` and `ring-exhaustive`.

The checker runs that search itself, so finding evidence means seeing how high a goal it can afford.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from certify.checker import Limits
from certify.checker.bound import derive
from certify.checker.claim import Claim, Work
from certify.checker.faults import RefusalError, over_limit
from certify.checker.instance import Instance as CheckerInstance
from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.support.budget import Budget

MAX_NODES = 20
MAX_STEPS = 60_000_000
NEARLY_ALL_STEPS = 99_000_000
"""A little under the checker's default limit."""
BRIEF_STEPS = 3_000_000
"""Where `outlines` is to follow, which needs longer evidence but far fewer steps."""
WORK_PER_STEP = 1e-7
# On the ring the search lists every set of wavelengths, and more nodes cost less than on the path.
MAX_RING_NODES, MAX_RING_WAVELENGTHS = 40, 16


class _BudgetedWork(Work):
    """Also stops with the budget, and early enough that verifying the result still fits in it."""

    def __init__(self, budget: Budget, most: int) -> None:
        super().__init__(Limits())
        self.budget, self.most, self.next_look = budget, most, 0
        self.deadline = time.monotonic() + budget.seconds_left / 2

    def spend(self, steps: int, states: int = 0) -> None:
        super().spend(steps, states)
        if self.steps >= self.next_look:
            self.next_look = self.steps + 100_000
            late = time.monotonic() > self.deadline or self.steps * WORK_PER_STEP > self.budget.work
            if late or self.budget.exhausted or self.steps > self.most:
                raise over_limit("work", self.most, "the search")


@contextmanager
def budgeted_work(budget: Budget, most: int) -> Iterator[Work]:
    """Up to `most` of the checker's steps, which the budget pays for."""
    work = _BudgetedWork(budget, most)
    try:
        yield work
    finally:
        budget.spend(WORK_PER_STEP * work.steps)


def exhaustive_bounds(
    instance: Instance,
    prices: Bound,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    brief: bool,
) -> Iterator[Bound]:
    """Raise `value` one ADM at a time, with `prices` (one-price evidence) closing the cases."""
    if instance.nodes <= MAX_NODES:
        rule, most = {**prices, "rule": "exhaustive"}, BRIEF_STEPS if brief else MAX_STEPS
        yield from rising_goals(instance, rule, value, budget, ceiling, most)


def suits_ring_exhaustive(instance: Instance) -> bool:
    few = instance.unit_count <= MAX_RING_WAVELENGTHS * instance.ratio
    return instance.is_all_to_all and instance.nodes <= MAX_RING_NODES and few


def ring_exhaustive_bounds(
    instance: Instance, value: int, budget: Budget, ceiling: Callable[[], float]
) -> Iterator[Bound]:
    """Raise `value` one ADM at a time, on a ring that `suits_ring_exhaustive`."""
    return rising_goals(instance, {"rule": "ring-exhaustive"}, value, budget, ceiling, MAX_STEPS)


def try_evidence(
    instance: Instance, evidence: Bound, budget: Budget, most: int, holds: Callable[[Claim], bool]
) -> bool:
    """Whether it `holds`; if so, keep the time to check it. Past `most` steps it is refused."""
    whole = CheckerInstance(instance.topology, instance.nodes, instance.ratio, None)
    began = time.monotonic()
    with budgeted_work(budget, most) as work:
        if not holds(Claim(dict(evidence), whole, work, "lower_bound")):
            return False
    budget.keep_for_checking(id(instance), time.monotonic() - began)
    return True


def _gives_goal(claim: Claim) -> bool:
    return derive(claim) >= int(claim.evidence["goal"])


def rising_goals(
    instance: Instance,
    rule: Bound,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    most: int,
    holds: Callable[[Claim], bool] = _gives_goal,
) -> Iterator[Bound]:
    while value < ceiling():
        value += 1
        evidence = {**rule, "goal": value}
        try:
            if not try_evidence(instance, evidence, budget, most, holds):
                return
        except RefusalError:
            return
        yield {"value": value, **evidence}
