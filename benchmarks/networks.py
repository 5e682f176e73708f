"""The certified gap on every SNDlib matrix of 20 to 65 nodes, with the nodes from west to east.

Prints Markdown, and exits 1 if a target is missed. Every count is the checker's. To see what more
time would add to a bound, its finders are also run alone, a row on each core, until they end or
have had 60 s. Needs the extra `benchmark`, and 25 minutes for all rows.
"""

import argparse
import math
import re
import sys
import time
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path

from matrices import sndlib
from printing import head, row, verdict
from runs import Results, fields_of, require_agreement

from certify.checker import Limits
from certify.checker.bound import derive
from certify.checker.claim import Claim, Work
from certify.checker.instance import read_instance
from certify.io.certificate import certified
from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.model.parts import decomposition, evidence_of
from certify.solver.bounds.improve import improving_bounds
from certify.solver.search.solve import DEFAULT_SECONDS, solve
from certify.support.budget import Budget, core_count

NETWORKS = (
    *("geant", "ta1", "france", "janos-us", "norway", "sun", "nobel-eu", "india35", "cost266"),
    *("giul39", "janos-us-ca", "pioro40", "germany50", "zib54", "ta2"),
)
# The largest gap allowed, and the one aimed at.
GAPS = {
    "path-4": (0.10, 0.05),
    "path-16": (0.28, 0.15),
    "path-48": (0.50, 0.25),
    "path-64": (0.50, 0.25),
    "ring-16": (0.17, 0.10),
    "ring-48": (0.17, 0.10),
}
# Up to so many nodes, the bound at the default time limit is this much of that in the long one.
EARLY_NODES, EARLY_SHARE, LONG_SECONDS = 40, 0.95, 60


def network(name: str, case: str) -> tuple[Instance, str]:
    topology, ratio = case.split("-")
    matrix, unit = sndlib(name, int(ratio), west_to_east=True)
    return replace(matrix, topology=topology), unit


def derived(instance: Instance, bound: Bound) -> tuple[int, int]:
    """The checker's value of the bound, and its steps."""
    work, stated = Work(Limits()), read_instance(fields_of(instance), Limits())
    return derive(Claim(evidence_of(bound), stated, work, "lower_bound")), work.steps


def long_bound(instance: Instance) -> int | None:
    if instance.nodes > EARLY_NODES:
        return None
    budget = Budget(time.monotonic() + LONG_SECONDS)
    *_, bound = improving_bounds(decomposition(instance), budget, lambda _: math.inf)
    return derived(instance, bound)[0]


def long_bounds(instances: Iterable[Instance], workers: int) -> dict:
    with ProcessPoolExecutor(workers) as pool:
        return {"bounds": list(pool.map(long_bound, instances))}


def traced(instance: Instance, seconds: float, workers: int) -> dict:
    """Each (seconds, ADMs, bound) as it was reached, by a run that had nothing left to compile."""
    notes, trace, began = [], [], time.monotonic()

    def progress(line: str) -> None:
        trace.append((time.monotonic() - began, *map(int, re.findall("[0-9]+", line))))

    grooming = solve(
        instance, seconds=seconds, workers=workers, note=notes.append, progress=progress
    )
    if notes:
        return traced(instance, seconds, workers)
    solved, (content, report) = time.monotonic() - began, certified(grooming)
    checking = time.monotonic() - began - solved
    require_agreement(content, report)
    trace.append((solved, report.adm_count, report.lower_bound))
    bound = grooming.lower_bound
    steps = derived(instance, bound)[1]
    return {"trace": trace, "rule": bound["rule"], "steps": steps, "checking": checking}


def judged(run: dict, long: int | None, required: float, aim: float) -> tuple[list[object], bool]:
    trace = run["trace"]
    _, adms, bound = trace[-1]
    gap = adms / bound - 1
    first = next(
        (f"{at:.1f}" for at, most, least in trace if most / least - 1 <= required), "never"
    )
    met = gap <= required and bound >= EARLY_SHARE * (long or 0)
    figures = [adms, bound, long or "", run["rule"], f"{gap:.1%}", first]
    figures += [f"{run['steps'] / 1e6:.1f}", f"{run['checking']:.1f}"]
    return [*figures, verdict(met), "met" if gap <= aim else "no"], met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    names = [*NETWORKS, *GAPS]
    parser.add_argument("--only", nargs="+", choices=names, default=[], help="networks or cases")
    parser.add_argument("--seconds", type=float, default=DEFAULT_SECONDS, help="for each row")
    parser.add_argument("--workers", type=int, default=core_count())
    parser.add_argument("--results", type=Path, metavar="FILE", help="keep and reuse runs here")
    args = parser.parse_args()
    results, all_met = Results(args.results), True
    chosen = ([name for name in kind if name in args.only] or kind for kind in (NETWORKS, GAPS))
    rows = list(product(*chosen))
    instances, units = zip(*(network(*each) for each in rows), strict=True)
    longs = results.once(partial(long_bounds, instances, args.workers), "long bounds", rows)
    head(
        f"Real networks in {args.seconds:g} s, on {args.workers} cores",
        *("network", "nodes", "demands", "case", "ADMs", "at least", f"in {LONG_SECONDS} s"),
        *("rule", "gap", "required gap first met, s"),
        *("checker's steps, millions", "checking, s", "target", "aim"),
    )
    settings = args.seconds, args.workers
    for (name, case), instance, unit, long in zip(
        rows, instances, units, longs["bounds"], strict=True
    ):
        run = results.once(partial(traced, instance, *settings), "networks", name, case, *settings)
        figures, met = judged(run, long, *GAPS[case])
        row(f"{name} ({unit})", instance.nodes, instance.demand_count, case, *figures)
        all_met &= met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
