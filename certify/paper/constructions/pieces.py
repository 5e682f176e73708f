"""Pieces: groomings of the requests between groups of a few nodes, which inflation copies.

Loads depend only on the order of the nodes, so a piece fits any nodes that come in its order.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations
from math import comb

from certify.model.grooming import Wavelength, adms
from certify.model.topology import Topology, loads_by_node

Groups = tuple[int, ...]
"""The group of each node, numbered from 0."""


def in_turn(nodes: int, group_count: int) -> Groups:
    """Groups that take the nodes in turn, so that the requests left out are the longest."""
    return tuple(x % group_count for x in range(nodes))


def requests_between(groups: Groups) -> Iterator[tuple[int, int]]:
    return ((u, v) for u, v in combinations(range(len(groups)), 2) if groups[u] != groups[v])


@dataclass(frozen=True, eq=False)
class GroupedPiece:
    """A request between any two nodes of different groups: as `listed`, or on one wavelength."""

    groups: Groups
    listed: Sequence[Wavelength] | None = None

    @cached_property
    def sizes(self) -> list[int]:
        return [size for _, size in sorted(Counter(self.groups).items())]

    @cached_property
    def request_count(self) -> int:
        return comb(len(self.groups), 2) - sum(comb(size, 2) for size in self.sizes)

    @cached_property
    def wavelengths(self) -> Sequence[Wavelength]:
        return [tuple(requests_between(self.groups))] if self.listed is None else self.listed

    @property
    def wavelength_count(self) -> int:
        return 1 if self.listed is None else len(self.listed)

    @cached_property
    def adm_count(self) -> int:
        if self.listed is None:
            return len(self.groups)
        return sum(len(adms(wavelength)) for wavelength in self.listed)

    def is_last(self, node: int) -> bool:
        """Whether it is in the last group, which an inflation may truncate."""
        return self.groups[node] == len(self.sizes) - 1

    @cached_property
    def truncated(self) -> Sequence[Wavelength]:
        """Each wavelength without the last group, even if nothing is left of it."""
        return [
            [request for request in wavelength if not any(map(self.is_last, request))]
            for wavelength in self.wavelengths
        ]

    @cached_property
    def truncated_adm_count(self) -> int:
        if self.listed is None:
            return sum(self.sizes[:-1]) if len(self.sizes) > 2 else 0
        return sum(len(adms(wavelength)) for wavelength in self.truncated)

    @cached_property
    def colourings(self) -> list[dict[int, int]]:
        """For each wavelength, colours that differ across a request. The last group has 0."""
        if self.listed is None:
            return [{x: len(self.sizes) - 1 - group for x, group in enumerate(self.groups)}]
        return [*map(self._greedy_colouring, self.listed)]

    def _greedy_colouring(self, wavelength: Wavelength) -> dict[int, int]:
        neighbours = defaultdict(list)
        for u, v in wavelength:
            neighbours[u].append(v)
            neighbours[v].append(u)
        colour: dict[int, int] = {}
        for x in sorted(neighbours, key=lambda x: (not self.is_last(x), -len(neighbours[x]), x)):
            taken = {colour.get(y) for y in neighbours[x]}
            colour[x] = next(c for c in range(len(neighbours)) if c not in taken)
        return colour

    @cached_property
    def colour_count(self) -> int:
        if self.listed is None:
            return len(self.sizes)
        return 1 + max(max(colouring.values()) for colouring in self.colourings)


def _peak_load(topology: Topology, nodes: int, group_count: int) -> int:
    """Of the requests between groups that take the nodes in turn."""
    before = [x - x // group_count for x in range(nodes)]
    changes = (after - ended for ended, after in zip(before, reversed(before), strict=True))
    return max(loads_by_node(topology, changes, sum(before)))


def most_nodes(topology: Topology, ratio: int, group_count: int, limit: int) -> int:
    """How many nodes, up to the limit, so many groups can take in turn on one wavelength."""
    sizes = range(1, limit + 1)
    return bisect_right(sizes, ratio, key=lambda nodes: _peak_load(topology, nodes, group_count))


def most_groups(topology: Topology, ratio: int, nodes: int) -> int:
    """How many groups can take so many nodes in turn on one wavelength."""
    counts = range(1, nodes + 1)
    return bisect_right(counts, ratio, key=lambda groups: _peak_load(topology, nodes, groups))


@cache
def one_wavelength(nodes: int, group_count: int) -> GroupedPiece:
    return GroupedPiece(in_turn(nodes, group_count))
