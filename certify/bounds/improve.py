"""Better and better lower bounds, for as long as the budget lasts."""

from collections.abc import Callable, Iterator

from certify.bounds.quick import quick_bound
from certify.grooming.budget import Budget
from certify.grooming.grooming import Bound, Grooming
from certify.grooming.instance import Instance


def improving_bounds(
    instance: Instance, budget: Budget, incumbent: Callable[[], Grooming | None]
) -> Iterator[Bound]:
    yield quick_bound(instance)
