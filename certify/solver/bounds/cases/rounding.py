"""From a solution in which every count is whole to the wavelengths of a grooming."""

import numpy as np

from certify.model.grooming import Wavelength
from certify.model.instance import in_order
from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.cases.network import Network
from certify.solver.bounds.cases.program import Solution

MAX_PLACEMENTS = 20_000
"""Past the first try for each circuit."""


def _shared_out(network: Network, circuits: list[int], copies: int) -> list[int] | None:
    """A wavelength for each circuit, of so many alike: first fit, going back where it fails.

    Units never need that: they come by their left ends, so this is the colouring of intervals.
    """
    room: Ints = np.full((copies, network.cargo.links), network.cargo.ratio)
    chosen: list[int] = []
    start = 0
    for _ in range(len(circuits) + MAX_PLACEMENTS):
        if len(chosen) == len(circuits):
            return chosen
        load = network.loads[circuits[len(chosen)]]
        # Of the wavelengths that are still empty, one is as good as another.
        fitting = np.flatnonzero((room[start : max(chosen, default=-1) + 2] >= load).all(axis=1))
        if len(fitting):
            chosen.append(start + int(fitting[0]))
            room[chosen[-1]] -= load
            start = 0
        elif chosen:
            start = chosen.pop() + 1
            room[start - 1] += network.loads[circuits[len(chosen)]]
        else:
            break
    return None


def wavelengths_of(network: Network, solution: Solution) -> list[Wavelength] | None:
    """None if whole circuits that fit a set's wavelengths together cannot be shared among them."""
    left, wavelengths = network.circuits.copy(), list[Wavelength]()
    for candidate in np.unique(solution.sets):
        share = solution.amounts * (solution.sets == candidate)
        # The program may carry a circuit twice.
        carried = np.minimum(np.rint(share @ solution.packings).astype(np.int64), left)
        left -= carried
        circuits = np.repeat(np.arange(len(carried)), carried).tolist()
        chosen = _shared_out(network, circuits, round(share.sum()))
        if chosen is None:
            return None
        loaded: dict[int, list[tuple[int, int, int]]] = {}
        for c, wavelength in zip(circuits, chosen, strict=True):
            loaded.setdefault(wavelength, []).append(network.commodities[c])
        wavelengths += (in_order(each, network.instance.split) for each in loaded.values())
    return None if left.any() else wavelengths
