"""The rule's prices as one vector, and what the instance is worth under them."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.model.topology import freed_by_ending
from certify.solver.bounds.arrays import Floats


class Parts(NamedTuple):
    """Views of a vector. End d is demand d's left end, and the right ends follow all the left ones.
    Side 2x is the end stars at node x, and side 2x + 1 its start stars."""

    unit: Floats  # y, by end
    piece: Floats  # z, by end
    star: Floats  # by side
    charge: Floats  # beta and alpha, by side
    link: Floats  # by node


class StarTables:
    def __init__(self, instance: Instance) -> None:
        self.nodes, self.ratio = instance.nodes, instance.ratio
        self.is_ring = not freed_by_ending(instance.topology)
        self.room = 2 * self.ratio if self.is_ring else self.ratio
        u, v, k = np.array(list(instance.demands()), np.int64).T
        near, far = np.r_[u, v], np.r_[v, u]
        starts = (near < far) | self.is_ring
        self.units, self.largest_piece = np.r_[k, k], np.minimum(np.r_[k, k], self.ratio)
        self.side, self.charged_by = 2 * near + starts, 2 * far + starts
        order = np.lexsort((-abs(near - far), self.side))
        cuts = np.searchsorted(self.side[order], np.arange(1, 2 * self.nodes))
        self.ends_by_side = np.split(order, cuts)  # the farthest first
        self.side_units = np.array([self.units[ends].sum() for ends in self.ends_by_side])
        self.in_use = np.unique(near)
        self.levels = np.cumsum(self.side_units[1::2] - self.side_units[::2])
        self.width = int(min(self.room, self.levels.max())) + 1
        self.floors = np.concatenate(
            Parts(
                self.units,
                -(-self.units // self.ratio),
                -(-self.side_units // self.ratio),
                np.zeros(2 * self.nodes),
                -(-self.levels // self.room),
            )
        )
        """The least that any grooming has of what each price is on."""
        self.signed = np.arange(len(self.floors)) < len(self.units)

    def parts(self, vector: NDArray[Any]) -> Parts:
        ends, sides = len(self.units), 2 * self.nodes
        return Parts(*np.split(vector, np.cumsum([ends, ends, sides, sides])))

    def evidence(self, prices: Floats, scale: int, cap: int) -> Bound:
        """For prices that are whole numbers, and meet the premise."""
        whole = prices.astype(np.int64)
        worth = sum(map(int.__mul__, whole.tolist(), self.floors.astype(np.int64).tolist()))
        unit, piece, star, charge, link = self.parts(whole)
        nodes = [link, star[1::2], star[::2], charge[1::2], charge[::2]]
        return {
            "value": -(-worth // scale),
            "rule": "stars",
            "scale": scale,
            "cap": cap,
            "demands": np.c_[unit.reshape(2, -1).T, piece.reshape(2, -1).T].tolist(),
            "nodes": np.array(nodes[:2] if self.is_ring else nodes).T.tolist(),
        }

    def checking_steps(self, cap: int) -> int:
        """At least the steps that the checker takes, and usually not twice as many."""

        def convolution(row: int | Floats, more: int | Floats) -> int | Floats:
            return 30 + row + (row + 20) * (more + 4) // 2

        steps = 30 * (self.nodes + len(self.units))
        star_length = np.minimum(self.side_units, self.ratio) + 1
        for ends in self.ends_by_side:
            pieces = self.largest_piece[ends]
            rows = np.minimum(np.arange(1, len(ends) + 1), max(cap, 1))
            so_far = np.minimum(np.cumsum(pieces), self.ratio) + 1
            steps += np.sum(pieces + rows * convolution(so_far, pieces))
        left = np.arange(len(self.in_use))
        places = (np.minimum(left, cap) + 1) * (np.minimum(left[::-1], cap) + 1)
        for side in (2 * self.in_use, 2 * self.in_use + 1):
            steps += np.sum(places * convolution(self.width, star_length[side]))
        states = (min(cap, len(self.in_use)) + 1) ** 2
        return int(steps + self.nodes * states * (5 + self.width))
