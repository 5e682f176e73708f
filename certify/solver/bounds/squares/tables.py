"""The rule's prices and vectors as one array, and how that becomes exact evidence."""

from math import isqrt
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.solver.bounds.arrays import Floats

# A vector's entries are in steps of one over this, so that rounding them loses next to nothing.
RESOLUTION = 10_000


class Parts(NamedTuple):
    """Views of an array. Nodes are numbered among those with a demand."""

    unit: Floats  # y, by demand
    piece: Floats  # z, by demand
    node: Floats
    wavelength: Floats  # one price
    toll: Floats  # by range of sizes
    vectors: Floats  # by range of sizes, node and vector


def size_ranges(nodes: int, clique: int) -> list[tuple[int, int]]:
    """Wavelengths much larger than a full clique are far from tight, so they can share evidence."""
    ranges, least = [], 2
    while least <= nodes:
        most = least if least <= clique + 2 else least + least // 8 if least < 2 * clique else nodes
        ranges.append((least, min(most, nodes)))
        least = most + 1
    return ranges


class SquareTables:
    def __init__(self, instance: Instance, rank: int) -> None:
        self.ratio = ratio = instance.ratio
        u, v, self.units = np.array(list(instance.demands()), np.int64).T
        in_use, ends = np.unique(np.r_[u, v], return_inverse=True)
        self.nodes, (self.u, self.v) = len(in_use), ends.reshape(2, -1)
        self.demand_at = np.full((self.nodes, self.nodes), -1)
        self.demand_at[self.u, self.v] = np.arange(len(u))
        self.largest_piece = np.minimum(self.units, ratio)
        self.ranges = size_ranges(self.nodes, isqrt(2 * ratio // int(self.largest_piece.min())) + 1)
        self.checks = np.array(
            [(i, size) for i, sizes in enumerate(self.ranges) for size in sorted({*sizes})]
        )
        """A range and a size. The premise is convex in the size, so a range's two ends suffice."""
        self.shape = len(self.ranges), self.nodes, rank
        degrees = np.zeros(self.nodes, np.int64)
        np.add.at(degrees, ends, np.r_[self.units, self.units])
        rounded_up = -(-np.r_[self.units, degrees, self.units.sum()] // ratio)
        free = np.zeros(self.shape[0] + np.prod(self.shape), np.int64)
        self.floors = np.r_[self.units, rounded_up, free]
        """The least that any grooming has of what each price is on."""
        pairs = self.nodes**2 // 2 + 20
        self.checking_steps = pairs * (len(self.ranges) * (8 + 2 * rank) + self.nodes)

    def parts(self, array: NDArray[Any]) -> Parts:
        lengths = [len(self.units), len(self.units), self.nodes, 1, len(self.ranges)]
        *prices, vectors = np.split(array, np.cumsum(lengths))
        return Parts._make([*prices, vectors.reshape(self.shape)])

    def bound(self, variables: Floats) -> Bound:
        """The variables in whole numbers, with the least cost of an ADM that meets the premise."""
        scaled = variables * RESOLUTION**2
        self.parts(scaled).vectors[:] /= RESOLUTION
        whole = np.rint(scaled).astype(np.int64)
        parts = self.parts(whole)
        scale = max(1, *(self._least_scale(parts, *check) for check in self.checks.tolist()))
        worth = sum(map(int.__mul__, whole.tolist(), self.floors.tolist()))
        sizes = [
            {"up_to": most, "toll": toll, "vectors": vectors.T.tolist()}
            for (_, most), toll, vectors in zip(
                self.ranges, parts.toll.tolist(), parts.vectors, strict=True
            )
        ]
        return {
            "value": -(-worth // scale),
            "rule": "squares",
            "scale": scale,
            "demands": np.c_[parts.unit, parts.piece].tolist(),
            "nodes": parts.node.tolist(),
            "wavelength": int(parts.wavelength[0]),
            "sizes": sizes,
        }

    def _least_scale(self, parts: Parts, index: int, size: int) -> int:
        toll, products = parts.toll[index], parts.vectors[index] @ parts.vectors[index].T
        own, pair = parts.node + products.diagonal(), 2 * products
        pair[self.u, self.v] += parts.piece + self.largest_piece * np.maximum(parts.unit - toll, 0)
        most = ((size - 1) * pair + own + own[:, None])[np.triu_indices(self.nodes, 1)].max()
        whole = self.ratio * int(toll) + int(parts.wavelength[0])
        return -(-(size * int(most) + 2 * whole) // (2 * size))
