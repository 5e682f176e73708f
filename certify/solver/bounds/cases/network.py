"""An instance as the rule `cases` sees it: commodities, candidate sets of nodes, and counts."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from certify.model.instance import Instance
from certify.model.profile import ceil_div
from certify.model.topology import distinct_links, loaded_links
from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.cases.packing import Cargo

Bools = NDArray[np.bool_]


@dataclass(frozen=True)
class Count:
    """The wavelengths with an ADM in each of these sets, or one commodity's circuits on them."""

    touching: tuple[int, ...]
    commodity: int | None = None

    def evidence(self) -> dict[str, Any]:
        extra = {} if self.commodity is None else {"commodity": self.commodity}
        return {"touching": list(self.touching), **extra}

    def matches(self, masks: Ints) -> Bools:
        found = np.ones(len(masks), bool)
        for group in self.touching:
            found &= masks & group != 0
        return found


def members(mask: int) -> tuple[int, ...]:
    """Each node of the set, as a set of its own."""
    return tuple(1 << x for x in range(mask.bit_length()) if mask >> x & 1)


def commodities(instance: Instance) -> Counter[tuple[int, int, int]]:
    """How many circuits there are of each (u, v, size). With splitting, each unit is one."""
    if instance.split:
        return Counter({(u, v, 1): k for u, v, k in instance.demands()})
    return Counter(instance.circuits())


def set_count(instance: Instance) -> int:
    """The sets within the limit on ADMs. The checker goes through them all for the candidates."""
    widest = min(instance.adm_limit or instance.nodes, instance.nodes)
    return sum(math.comb(instance.nodes, size) for size in range(widest + 1))


class Network:
    """Sets of nodes are bit masks. A candidate is named by its index in `masks`."""

    def __init__(self, instance: Instance) -> None:
        self.instance, n, ratio = instance, instance.nodes, instance.ratio
        counted = commodities(instance)
        self.commodities = list(counted)
        self.circuits = np.array(list(counted.values()), np.int64)
        us, vs, size = np.array(self.commodities, np.int64).T.copy()
        self.ends: Ints = 1 << us | 1 << vs
        links = distinct_links(instance.topology, n)
        loaded = (loaded_links(instance.topology, n, u, v) for u, v, _ in self.commodities)
        crosses = np.array([[x in each for x in links] for each in loaded])
        first = crosses.argmax(axis=1)
        most = np.minimum(self.circuits, ratio // size)
        self.cargo = Cargo(first, first + crosses.sum(axis=1), size, most, ratio, len(links))
        self.loads: Ints = crosses * size[:, None]

        masks, sizes = np.zeros(1, np.int64), np.zeros(1, np.int64)
        for x in range(n):
            grows = sizes < (instance.adm_limit or n)
            masks, sizes = (
                np.append(masks, masks[grows] | 1 << x),
                np.append(sizes, sizes[grows] + 1),
            )
        inside = masks[:, None] & self.ends == self.ends
        real = (np.bitwise_or.reduce(inside * self.ends, axis=1) == masks) & (masks > 0)
        self.masks, self.sizes, self.inside = masks[real], sizes[real], inside[real]
        self.rooms: Ints = np.minimum((self.inside * most) @ self.loads, ratio)

    @property
    def most_adms(self) -> int:
        """No grooming has more, so a bound above this shows that there is none."""
        wavelengths = self.instance.wavelength_limit or math.inf
        widest = int(self.sizes.max(initial=0))
        return int(min(2 * int(self.circuits.sum()), wavelengths * max(widest, 1)))

    def floor(self, count: Count) -> int:
        """The least that the count can be in any grooming, by the traffic that it must carry."""
        if count.commodity is not None:
            return 0
        load = (self.circuits * count.matches(self.ends)) @ self.loads
        return ceil_div(int(load.max()), self.instance.ratio)
