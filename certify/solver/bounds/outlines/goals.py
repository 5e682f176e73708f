"""Raising the goal of `outlines` one ADM at a time, until it is met or too dear to check."""

from collections.abc import Callable, Iterator

from certify.checker.claim import Claim
from certify.checker.faults import RefusalError
from certify.checker.instance import Instance as CheckerInstance
from certify.checker.outlines import Line, Search, search_of
from certify.checker.price_lists import NEW_ROW
from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance, Request
from certify.solver.bounds.exhaustion import NEARLY_ALL_STEPS, budgeted_work, try_evidence
from certify.solver.bounds.outlines.lists import Lists
from certify.support.budget import Budget

MAX_NODES, MAX_RATIO = 20, 16
ROUNDS = ((2, 5_000_000), (6, NEARLY_ALL_STEPS))
"""How many more programs to solve at each step, and the steps that the search may then take."""


def suits_outlines(instance: Instance) -> bool:
    return instance.is_all_to_all and instance.nodes <= MAX_NODES and instance.ratio <= MAX_RATIO


def outline_bounds(
    instance: Instance,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    offer: Callable[[Grooming], None],
) -> Iterator[Bound]:
    """Bounds above `value`. If a grooming meets the last of them, it goes to `offer`."""
    while value < ceiling() and (bound := _settle(instance, value + 1, budget, offer)):
        value = bound["value"]
        yield bound


def _settle(
    instance: Instance, goal: int, budget: Budget, offer: Callable[[Grooming], None]
) -> Bound | None:
    path = CheckerInstance("path", instance.nodes, instance.ratio, None)
    entries: list[Bound] = []

    def holds(claim: Claim) -> bool:
        search = search_of(claim)
        if found := search.finishes(0, (), 0):
            offer(Grooming(instance, _wavelengths(search), meta={"search": "outlines"}))
        return not found

    for turn, (tries, steps) in enumerate(ROUNDS):
        if budget.exhausted:
            break
        evidence = {"rule": "outlines", "goal": goal, "lists": entries}
        try:
            with budgeted_work(budget, ROUNDS[-1][1]) as work:
                Lists(Claim({}, path, work, ""), goal, entries, budget, turn).add_more(tries)
            if try_evidence(instance, evidence, budget, steps, holds):
                return {"value": goal, **evidence}
        except RefusalError:
            continue
        break
    return None


def _wavelengths(search: Search) -> tuple[tuple[Request, ...], ...]:
    """Follow a search that finishes once more, now keeping the columns in their order."""
    rows: list[tuple[Line, list[Request]]] = []
    done, spent = [], 0
    for node in range(search.n):
        table = [line for line, _ in rows]
        ended, started, spent = next(
            (ended, started, adms)
            for ended in search.end(node, table, spent)
            for started, adms in search.start(node, sorted(ended), spent)
            if search.finishes(node + 1, started, adms)
        )
        for ((_, before), requests), (_, after) in zip(rows, ended, strict=True):
            requests += [(u, node) for u in range(node) if before[u] > after[u]]
        carried = [each for _, each in sorted(zip(ended, (r for _, r in rows), strict=True))]
        opened: list[list[Request]] = [[] for _ in range(len(started) - len(ended))]
        rows = list(zip(started, opened + carried, strict=True))
        done += [tuple(sorted(requests)) for (row, _), requests in rows if row == NEW_ROW]
        rows = [each for each in rows if each[0][0] != NEW_ROW]
    return tuple(sorted(done))
