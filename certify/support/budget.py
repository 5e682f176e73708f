"""How long a search may run: by the clock, or by counted work when it must be repeatable."""

import math
import os
import time
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from threading import Event

# Evidence found at the last moment may run this far past the deadline to be checked.
GRACE_SECONDS = 0.5
CHECKER_SPEED = 15_000_000  # steps a second, on the safe side


def core_count() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@dataclass
class Budget:
    """Runs out at `deadline` (on `time.monotonic`), after `work` units, or once `stop` is set.

    A unit of work is about a second of one core, but it is counted in steps, not measured.
    """

    deadline: float = math.inf
    work: float = math.inf
    stop: Event = field(default_factory=Event)
    within: "Budget | None" = None
    """A larger budget, whose time this one cannot outlast."""
    checking: dict[Hashable, float] = field(default_factory=dict)
    """The seconds that are kept back from the deadline, for checking each part's bound."""

    def spend(self, work: float) -> None:
        self.work -= work

    @contextmanager
    def share(self, fraction: float) -> Iterator["Budget"]:
        """A part of what is left. What it does not use remains for the others."""
        granted = fraction * self.work
        part = Budget(time.monotonic() + fraction * self.seconds_left, granted, self.stop, self)
        yield part
        if granted < math.inf:
            self.spend(granted - part.work)

    def keep_for_checking(self, part: Hashable, seconds: float) -> bool:
        """End the whole search early enough to check a bound on the part, unless it is too late."""
        if self.within is not None:
            return self.within.keep_for_checking(part, seconds)
        more = seconds - self.checking.get(part, 0.0)
        if more > self.seconds_left + GRACE_SECONDS:
            return False
        self.checking[part] = seconds - min(more, 0.0)
        return True

    @property
    def seconds_left(self) -> float:
        left = self.deadline - time.monotonic() - sum(tuple(self.checking.values()))
        return max(0.0, left if self.within is None else min(left, self.within.seconds_left))

    @property
    def exhausted(self) -> bool:
        return self.work <= 0 or self.seconds_left <= 0 or self.stop.is_set()
