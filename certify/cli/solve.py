"""Groom any traffic, and bound how far from optimal the result can be.

Give a file of demands, --nodes for all-to-all traffic, or --start alone. The search stops early
when it meets the bound. Ctrl-C stops it too, and the best grooming so far is written.
"""

import argparse
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from threading import Event, current_thread, main_thread

from certify.checker import Limits
from certify.cli import options
from certify.cli.console import note, progress
from certify.cli.mistaken_files import hint
from certify.cli.problem import DEFAULT_RATIO, problem_from
from certify.cli.reading import add_reading_flags
from certify.cli.verdicts import deliver, require_deliverable
from certify.io.certificate import read_certificate
from certify.model.grooming import Grooming
from certify.model.rules import best_allowed, named_rules
from certify.support.errors import InputError, UndecidedError

EXAMPLES = """\
certify solve --nodes 12 --ratio 4 -o N12.json
certify solve demands.csv --ratio 16 --unit 155.52 --seconds 60 -o plan.json
certify solve circuits.csv --whole --ratio 16 --unit OC-3 --wavelength-limit 40 -o plan.json
certify solve --start plan.json --seed 1 -o plan.json
certify solve --nodes 9 --ratio 6 --topology ring --work 2 -o ring.json"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    traffic = parser.add_mutually_exclusive_group()
    traffic.add_argument("demands", nargs="?", metavar="DEMANDS", help="a file of demands, or -")
    traffic.add_argument(
        "--nodes",
        type=options.at_least(1),
        metavar="N",
        help=f"all-to-all traffic on N nodes, at ratio {DEFAULT_RATIO} unless --ratio is given",
    )
    options.add_ratio(parser)
    options.add_topology(parser)
    options.add_budget(parser, "search and bound together")
    parser.add_argument("--start", metavar="FILE", help="a certificate to improve")
    parser.add_argument(
        "--rules",
        metavar="A,B",
        help="the only rules that the lower bound may use, for a checker that lacks the others",
    )
    options.add_output(parser)
    add_reading_flags(parser)
    options.add_limits(parser)


def _seconds_left(args: argparse.Namespace, began: float) -> float | None:
    """The limit is for the whole command: reading counts, and so does Python's start and exit."""
    from certify.solver.search.solve import DEFAULT_SECONDS

    if args.work is not None:
        return None
    allowed: float = args.seconds or DEFAULT_SECONDS
    return max(allowed / 2, allowed - (time.monotonic() - began) - min(allowed / 10, 1))


@contextmanager
def _stop_on_interrupt() -> Iterator[Event]:
    """An event that the first Ctrl-C sets. A second one interrupts as usual."""
    stop = Event()
    if current_thread() is not main_thread():
        yield stop
        return

    def interrupted(*_: object) -> None:
        if stop.is_set():
            raise KeyboardInterrupt
        stop.set()

    previous = signal.signal(signal.SIGINT, interrupted)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)


def _start(file: str, limits: Limits) -> Grooming:
    try:
        return read_certificate(file, limits)
    except InputError:
        if (message := hint(file)) is None:
            raise
        raise InputError(f"cannot start from {file}: {message}") from None


def run(args: argparse.Namespace) -> int:
    began = time.monotonic()
    from certify.io.comparisons import comparisons
    from certify.paper.closed_forms import quick_bound
    from certify.solver.search.solve import solve
    from certify.solver.search.start import same_problem

    require_deliverable(args)
    limits, rules = options.limits_from(args), named_rules(args.rules)
    start = None if args.start is None else _start(args.start, limits)
    problem = problem_from(args, start)
    instance = problem.instance
    with _stop_on_interrupt() as stop:
        with progress("searching") as update:
            grooming = solve(
                instance,
                seconds=_seconds_left(args, began),
                work=args.work,
                seed=args.seed,
                workers=args.workers,
                start=start,
                rules=rules,
                stop=stop,
                limits=limits,
                note=note,
                progress=update,
            )
        grooming = problem.recorded_in(grooming)
        if stop.is_set() and not args.json:
            note("interrupted: writing the best grooming so far")
        if grooming.lower_bound is None:
            note("none of the rules that --rules names gave a lower bound; degree always does")
        remarks, details = comparisons(grooming)
        details["interrupted"] = stop.is_set()
        try:
            return deliver(grooming, args, remarks, details).exit_code()
        except UndecidedError:
            # A bound too costly for the user's limits must not take the grooming with it.
            known = start.lower_bound if start and same_problem(start.instance, instance) else None
            cheaper = best_allowed((known, quick_bound(instance, rules)), rules)
            if cheaper == grooming.lower_bound:
                raise
        code = deliver(replace(grooming, lower_bound=cheaper), args, remarks, details).exit_code()
        note("a better bound was found, but checking it would pass the limits")
        return code
