"""All-to-all traffic at any ratio, by Wilson's inflation of a piece.

Each node of a piece becomes a run of q nodes, and each wavelength q * q copies, one for each block
of a transversal design. That takes each request between groups once, and the groups are groomed in
the same way. To fit any number of nodes, the last group's runs may be shorter, and a rim of extra
nodes may join every group. docs/constructions.md has the details.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, count, islice, pairwise
from math import comb, isqrt

from certify.model.grooming import Wavelength
from certify.model.profile import ceil_div
from certify.model.topology import Topology
from certify.paper.constructions.pieces import GroupedPiece, most_groups, most_nodes, one_wavelength
from certify.paper.designs.transversal import most_columns, transversal_design

# How many orders are tried on each side of the one that would fit exactly, and how many sizes of
# a piece of one wavelength below the largest.
ORDERS_TRIED, SIZES_TRIED = 2, 6


@dataclass(frozen=True)
class Inflation:
    """From the left: the rim, then a run for each node of the piece.

    A run has `order` nodes, or `last_run` in the last group.
    """

    piece: GroupedPiece
    order: int = 1
    last_run: int = 1
    rim: int = 0

    @property
    def whole_copies(self) -> int:
        return self.order * self.last_run

    @property
    def truncated_copies(self) -> int:
        return self.order * (self.order - self.last_run)

    @property
    def adm_count(self) -> int:
        """Of the requests between groups."""
        whole, truncated = self.piece.adm_count, self.piece.truncated_adm_count
        return self.whole_copies * whole + self.truncated_copies * truncated

    def group_sizes(self) -> Counter[int]:
        """How many groups, with the rim, have each number of nodes."""
        *others, last = self.piece.sizes
        sizes = [*(size * self.order for size in others), last * self.last_run]
        return Counter(size + self.rim for size in sizes)


def _inflations(piece: GroupedPiece, nodes: int) -> Iterator[Inflation]:
    size, last = len(piece.groups), piece.sizes[-1]
    for orders in (range(nodes // size, 0, -1), count(nodes // size + 1)):
        known = (order for order in orders if most_columns(order) >= piece.colour_count)
        for order in islice(known, ORDERS_TRIED):
            left = nodes - (size - last) * order
            last_run = min(order, left // last)
            rim = left - last * last_run
            # A wide rim would make the recursion deep, and is never worth it.
            if last_run > 0 and 3 * rim <= nodes:
                yield Inflation(piece, order, last_run, rim)


class Planner:
    """The cheapest inflation for each number of nodes up to `limit`, by dynamic programming."""

    def __init__(
        self, topology: Topology, ratio: int, limit: int, stored: Sequence[GroupedPiece]
    ) -> None:
        self._topology, self._ratio, self._stored = topology, ratio, stored
        self._complete = most_nodes(topology, ratio, limit, limit)
        # An inflation with g groups has runs of at least g - 1 nodes, or of one.
        self._most = {g: most_nodes(topology, ratio, g, limit) for g in range(2, isqrt(limit) + 3)}
        self._plans: dict[int, tuple[int, Inflation]] = {}

    def _pieces(self, nodes: int) -> Iterator[GroupedPiece]:
        yield from (piece for piece in self._stored if len(piece.groups) <= nodes + 1)
        for groups, most in self._most.items():
            most = min(most, nodes)
            even = nodes // ceil_div(nodes, most)
            sizes = {*range(most - SIZES_TRIED, most + 1), even, min(even + 1, most)}
            yield from (one_wavelength(size, groups) for size in sorted(sizes) if size >= groups)
        if nodes <= self._most[2]:
            yield one_wavelength(nodes, most_groups(self._topology, self._ratio, nodes))

    def _cheapest(self, nodes: int) -> tuple[int, Inflation]:
        if nodes <= self._complete:
            return nodes, Inflation(one_wavelength(nodes, nodes))
        pieces = list(self._pieces(nodes))
        # Of equally cheap inflations the first is taken, so that has the fullest wavelengths.
        pieces.sort(key=lambda piece: piece.wavelength_count / piece.request_count)
        densest = min(pieces, key=lambda piece: piece.adm_count / piece.request_count)

        def hoped(inflation: Inflation) -> int:
            """Its ADMs, if the groups were as cheap as the densest piece."""
            left = sum(k * comb(size, 2) for size, k in inflation.group_sizes().items())
            return inflation.adm_count + left * densest.adm_count // densest.request_count

        options = [(hoped(each), each) for piece in pieces for each in _inflations(piece, nodes)]
        options.sort(key=lambda option: option[0])
        best = self._counted(options[0][1])
        for hope, inflation in options:
            if hope >= best[0]:
                break
            best = min(best, self._counted(inflation), key=lambda plan: plan[0])
        return best

    def _counted(self, inflation: Inflation) -> tuple[int, Inflation]:
        within = sum(k * self.adm_count(size) for size, k in inflation.group_sizes().items())
        return inflation.adm_count + within, inflation

    def _plan(self, nodes: int) -> tuple[int, Inflation]:
        if nodes not in self._plans:
            self._plans[nodes] = self._cheapest(nodes)
        return self._plans[nodes]

    def adm_count(self, nodes: int) -> int:
        """At most this: it counts the requests within a rim once for each group."""
        return self._plan(nodes)[0] if nodes > 1 else 0

    def inflation(self, nodes: int) -> Inflation:
        return self._plan(nodes)[1]

    def wavelengths(self, nodes: Sequence[int]) -> list[Wavelength]:
        """A grooming of all the requests among the nodes, which ascend."""
        if len(nodes) < 2:
            return []
        inflation = self.inflation(len(nodes))
        piece, rim = inflation.piece, nodes[: inflation.rim]
        lengths = (
            inflation.last_run if piece.is_last(x) else inflation.order
            for x in range(len(piece.groups))
        )
        runs = [nodes[a:b] for a, b in pairwise(accumulate(lengths, initial=len(rim)))]
        groups = [list(rim) for _ in piece.sizes]
        for group, run in zip(piece.groups, runs, strict=True):
            groups[group] += run
        wavelengths = list(_copies(inflation, runs))
        wavelengths += self.wavelengths(groups[0])
        for members in groups[1:]:
            within = self.wavelengths(members)
            wavelengths += _beyond(rim[-1], within) if len(rim) > 1 else within
        return wavelengths


def _copies(inflation: Inflation, runs: Sequence[Sequence[int]]) -> Iterator[Wavelength]:
    """In each copy of a wavelength, a node's colour says which column picks it from its run."""
    piece, whole = inflation.piece, inflation.whole_copies
    design = transversal_design(inflation.order, piece.colour_count)
    # The last group has the first column, which ascends: so only the first blocks meet its runs.
    kinds = [(piece.wavelengths, [column[:whole] for column in design])]
    if inflation.truncated_copies:
        kinds.append((piece.truncated, [column[whole:] for column in design]))
    for wavelengths, columns in kinds:
        for wavelength, colour in zip(wavelengths, piece.colourings, strict=True):
            ends = {x for request in wavelength for x in request}
            at = {x: [*map(runs[x].__getitem__, columns[colour[x]])] for x in ends}
            yield from zip(*(zip(at[u], at[v], strict=True) for u, v in wavelength), strict=True)


def _beyond(node: int, wavelengths: Iterable[Wavelength]) -> Iterator[Wavelength]:
    """Without the requests that end at or before the node."""
    for wavelength in wavelengths:
        if kept := tuple([request for request in wavelength if request[1] > node]):
            yield kept
