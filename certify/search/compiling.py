"""Having the kernels ready before the clock matters."""

import time
from collections import Counter
from collections.abc import Callable
from threading import Event

from numba.core import event

from certify.bounds.quick import quick_bound
from certify.grooming.budget import Budget
from certify.grooming.instance import Instance
from certify.search.anneal import Annealer
from certify.search.tight import tight_grooming

NOTICE = "compiling the search, once; this takes a few seconds that the time limit does not count"
_loaded = Event()


class _Announcer(event.Listener):  # type: ignore[misc]
    """Numba raises the event only when it has found nothing in its cache."""

    def __init__(self, note: Callable[[str], None]) -> None:
        self.note = note
        self.began: float | None = None

    def on_start(self, _: object) -> None:
        if self.began is None:
            self.began = time.monotonic()
            self.note(NOTICE)

    def on_end(self, _: object) -> None:
        pass


def load_kernels(note: Callable[[str], None]) -> float:
    """Load the compiled code, or say so and compile it. Returns the seconds spent compiling."""
    if _loaded.is_set():
        return 0.0
    with event.install_listener("numba:compile", _Announcer(note)) as announcer:
        Annealer(Counter([((0, 1, 1),)]), 1, False, (0,))
        # One tiny instance for each of the two searches among tight wavelengths.
        for instance in (Instance(4, 3), Instance(5, 2)):
            tight_grooming(instance, quick_bound(instance), Budget(work=1), 0)
    _loaded.set()
    return 0.0 if announcer.began is None else float(time.monotonic() - announcer.began)
