"""Anneal the pieces that `certify construct` inflates, and store those that help.

A piece is stored at once, if the checker accepts it and it beats what there is: so a run can be
stopped at any time, and the next one passes over what is stored. The same arguments on the same
files give the same pieces. Needs the extra `solve`.

    python tools/find_pieces.py [--topology ring] [--ratios 4 8] [--nodes 9 30] [--work 1] [--retry]
"""

import argparse
import math
import sys
from collections.abc import Iterator
from pathlib import Path

from certify.io.certificate import certified
from certify.model.instance import Instance
from certify.model.topology import Topology
from certify.paper.closed_forms import quick_bound
from certify.paper.constructions.inflation import Planner
from certify.paper.constructions.pieces import GroupedPiece, Groups, in_turn, requests_between
from certify.paper.constructions.stored import (
    PIECES,
    STORED_RATIOS,
    read_shelf,
    record,
    shelf_bytes,
    stored_pieces,
)
from certify.solver.search.solve import solve
from certify.support.files import write_atomically

LARGE = 1000
"""A piece with groups of several nodes must beat the densest that is used at this size."""


def candidates(args: argparse.Namespace) -> Iterator[Groups]:
    least, most = args.nodes
    for nodes in range(least, most + 1):
        for size in args.group_sizes:
            if nodes >= 2 * size:
                yield in_turn(nodes, -(-nodes // size))


def to_beat(planner: Planner, groups: Groups) -> int:
    """The ADMs with which the construction already does as well as this piece would."""
    if len(set(groups)) == len(groups):
        return planner.adm_count(len(groups))
    rival = planner.inflation(LARGE).piece
    return math.ceil(GroupedPiece(groups).request_count * rival.adm_count / rival.request_count)


def improve(path: Path, topology: Topology, ratio: int, args: argparse.Namespace) -> None:
    for groups in candidates(args):
        shelf = dict(read_shelf(path)) if path.exists() else {}
        known, nodes = shelf.get((ratio, groups)), len(groups)
        is_record = len(set(groups)) == nodes and record(topology, ratio, nodes) is not None
        if is_record or (known is not None and not args.retry):
            continue
        planner = Planner(topology, ratio, max(LARGE, nodes), stored_pieces(topology, ratio, shelf))
        needed = min(to_beat(planner, groups), known.adm_count if known else math.inf)
        instance = Instance(nodes, ratio, list(requests_between(groups)), topology)
        if needed <= quick_bound(instance)["value"]:
            continue
        # Closed forms alone, so that all the work goes into the grooming.
        grooming = solve(instance, work=args.work, seed=args.seed, rules=["degree", "density"])
        if grooming.adm_count < needed:
            certified(grooming)
            shelf[ratio, groups] = GroupedPiece(groups, grooming.wavelengths)
            write_atomically(path, shelf_bytes(shelf))
            print(
                f"{topology}, ratio {ratio}, {nodes} nodes in {max(groups) + 1} groups: "
                f"{grooming.adm_count} ADMs, down from {needed}",
                flush=True,
            )


def main(argv: list[str] | None = None) -> int:
    topologies = sorted(path.stem for path in PIECES.glob("*.json"))
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--topology", nargs="+", choices=topologies, default=topologies)
    parser.add_argument("--ratios", nargs="+", type=int, default=STORED_RATIOS)
    parser.add_argument("--nodes", nargs=2, type=int, default=(5, 40), metavar=("LEAST", "MOST"))
    parser.add_argument(
        "--group-sizes", nargs="+", type=int, default=[1], help="1 is all-to-all (the default)"
    )
    parser.add_argument("--work", type=float, default=0.2, help="a piece, in about seconds")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--retry", action="store_true", help="try the stored pieces again too")
    parser.add_argument("--folder", type=Path, default=PIECES)
    args = parser.parse_args(argv)
    if min(*args.ratios, *args.nodes, *args.group_sizes) < 1 or args.seed < 0:
        parser.error("ratios, nodes and group sizes must be at least 1, and the seed at least 0")
    if not 0 < args.work < math.inf:
        parser.error("--work must be a positive number")
    if not args.folder.is_dir():
        parser.error(f"{args.folder} is not a folder")
    for topology in args.topology:
        for ratio in args.ratios:
            improve(args.folder / f"{topology}.json", topology, ratio, args)
    return 0


if __name__ == "__main__":
    sys.exit(main())
