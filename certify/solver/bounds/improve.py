"""Better and better lower bounds, for as long as the budget lasts."""

from collections.abc import Callable, Iterator
from functools import partial

from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance
from certify.model.parts import Decomposition
from certify.model.rules import ALL_RULES, Rules
from certify.paper.closed_forms import quick_bound
from certify.support.budget import Budget
from certify.support.extras import has_extra

Ceiling = Callable[[int], float]
"""The ADMs of the best grooming known for the part with that index."""
Offer = Callable[[Grooming], None]
"""Takes a grooming of a part."""


def improving_bounds(
    split: Decomposition,
    budget: Budget,
    ceiling: Ceiling,
    offer: Offer = lambda _: None,
    rules: Rules = ALL_RULES,
    compiled: bool = True,
) -> Iterator[Bound]:
    """The quick bound, then strictly better ones, until each part's meets its ceiling.

    The parts take turns, and equal parts are bounded once. Unless `compiled`, numba compiles
    nothing: only `cases` is tried, so the rules must allow it and the parts be small.
    """
    parts = split.parts
    bounds = [quick_bound(part, rules) for part in parts]
    yield split.joined_bound(bounds)
    distinct = [i for i, part in enumerate(parts) if part not in parts[:i]]
    for turn, i in enumerate(distinct):
        with budget.share(1 / (len(distinct) - turn)) as share:
            for better in _better(
                parts[i], bounds[i]["value"], share, partial(ceiling, i), offer, rules, compiled
            ):
                bounds = [
                    better if p == parts[i] else b for p, b in zip(parts, bounds, strict=True)
                ]
                yield split.joined_bound(bounds)


def _better(
    part: Instance,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    offer: Offer,
    rules: Rules,
    compiled: bool,
) -> Iterator[Bound]:
    if has_extra("solve") and not budget.exhausted and value < ceiling():
        if compiled:
            from certify.solver.bounds.stages import better_bounds

            yield from better_bounds(part, value, budget, ceiling, offer, rules)
        else:
            from certify.solver.bounds.cases.tree import case_bounds

            yield from case_bounds(part, value, budget, ceiling, offer, compiled=False)
