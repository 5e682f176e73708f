"""How long a search may run: by the clock, or by counted work when it must be repeatable."""

import math
import time
from dataclasses import dataclass, field
from threading import Event


@dataclass
class Budget:
    """Runs out at `deadline` (on `time.monotonic`), after `work` units, or once `stop` is set.

    A unit of work is about a second of one core, but it is counted in steps, not measured.
    """

    deadline: float = math.inf
    work: float = math.inf
    stop: Event = field(default_factory=Event)

    def spend(self, work: float) -> None:
        self.work -= work

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    @property
    def exhausted(self) -> bool:
        return self.work <= 0 or self.seconds_left <= 0 or self.stop.is_set()
