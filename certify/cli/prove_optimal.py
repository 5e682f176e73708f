"""Prove the optimal ADMs and wavelengths for all-to-all traffic on a few nodes, by z3.

Up to --nmax the search is exhaustive, from the paper's Problem 2.2 alone. At ratios 1 and 2, the
larger N of its Table 1 are settled by counting over z3's own gamma values, met by a checked
construction.
"""

import argparse

from certify.cli.console import note, progress, say, say_json, say_table
from certify.cli.options import add_ratio
from certify.cli.prove_shared import STYLES, Entry, add_nmax, add_time_limit

EXAMPLES = """\
certify prove-optimal
certify prove-optimal --nmax 9
certify prove-optimal --ratio 3 --nmax 6"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_nmax(parser, default=7)
    add_ratio(parser, default=2)
    add_time_limit(parser)


def _line(entry: Entry) -> list[object]:
    printed = entry["printed"]
    return [
        entry["nodes"],
        entry["adms"] or "?",
        entry["wavelengths"] or "?",
        "-" if printed is None else f"{printed['adms']}, {printed['wavelengths']}",
        entry["method"],
        f"{entry['seconds']:.2f}",
        entry["status"],
    ]


def run(args: argparse.Namespace) -> int:
    from certify.paper.obligations.engine.decide import ranges
    from certify.paper.obligations.engine.prover import Prover
    from certify.paper.obligations.engine.results import STATUSES, overall
    from certify.paper.obligations.output.small_optima import optima

    with progress("proving") as announce:
        entries = list(optima(Prover(args.seconds, nmax=args.nmax), args.ratio, announce))
    found = {entry["status"] for entry in entries}
    code = overall(code for code, status in STATUSES.items() if status in found)
    if args.json:
        say_json({"status": STATUSES[code], "ratio": args.ratio, "entries": entries})
        return code
    header = ["N", "ADMs", "wavelengths", "printed", "method", "seconds", "status"]
    say_table(header, [_line(entry) for entry in entries])
    settled = [
        f"{method} for N = {ranges(nodes)}"
        for method in ("exhaustive", "counting")
        if (nodes := [e["nodes"] for e in entries if e["method"] == method and e["adms"]])
    ]
    say("; ".join([f"{STATUSES[code]}: ratio {args.ratio}", *settled]), STYLES[STATUSES[code]])
    for entry in entries:
        if entry["reason"]:
            note(f"N = {entry['nodes']}: {entry['reason']}")
    return code
