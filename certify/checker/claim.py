"""A lower bound's evidence, with what it is about and the work left for checking it."""

from dataclasses import dataclass
from typing import Any

from .faults import Limits, over_limit
from .instance import Instance


@dataclass
class Work:
    """Counts the steps spent on a lower bound. Callers pay before they take them."""

    limits: Limits
    steps: int = 0

    def spend(self, steps: int, states: int = 0) -> None:
        """`states` are about to be held at once; at 100 steps each, memory is bounded too."""
        self.steps += steps
        if max(self.steps, 100 * states) > self.limits.work:
            raise over_limit("work", self.limits.work, "the steps to verify the lower bound")


@dataclass(frozen=True)
class Claim:
    evidence: dict[str, Any]
    instance: Instance
    work: Work
    place: str


def tallness(instance: Instance) -> int:
    """All-to-all tables reach n^2 / 4C rows, and a tall one costs more to copy and hold."""
    return instance.nodes**2 // (70 * instance.ratio)


def ceil_div(a: int, b: int) -> int:
    return -(-a // b)
