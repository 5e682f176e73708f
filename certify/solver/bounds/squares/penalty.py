"""The penalty on the pairs of nodes that break the premise, and its gradient."""

import numpy as np

from certify.solver.bounds.arrays import Floats, Ints
from certify.solver.bounds.squares.tables import Parts
from certify.support.native import native


def _penalty(
    at: Parts,
    slopes: Parts,
    tables: tuple[Ints, Ints, Ints, int],
    stiffness: float,
    centre: Floats,
    multipliers: Floats,
) -> float:
    """Adds to `slopes`, and fills in the `multipliers` to which the excesses move the `centre`.

    A pair's premise is two linear constraints, with its demand's units and without. Their
    multipliers, at [u, v] and [v, u], are the wavelengths of that size with ADMs at both nodes.
    """
    checks, demand_at, largest_piece, ratio = tables
    nodes, rank, total = len(at.node), at.vectors.shape[2], 0.0
    own, own_slopes = np.empty(nodes), np.empty(nodes)
    for check in range(len(checks)):
        index, size = checks[check, 0], checks[check, 1]
        toll, vectors, turns = at.toll[index], at.vectors[index], slopes.vectors[index]
        whole = (ratio * toll + at.wavelength[0]) / size
        for u in range(nodes):
            square = 0.0
            for j in range(rank):
                square += vectors[u, j] * vectors[u, j]
            own[u], own_slopes[u] = (at.node[u] + square + whole - 1) / (size - 1), 0.0
        for u in range(nodes):
            for v in range(u + 1, nodes):
                excess, d, loaded = own[u] + own[v], demand_at[u, v], 0.0
                for j in range(rank):
                    excess += 2 * vectors[u, j] * vectors[v, j]
                if d >= 0:
                    excess += at.piece[d]
                    gain = largest_piece[d] * (at.unit[d] - toll)
                    loaded = max(0.0, centre[check, u, v] + stiffness * (excess + gain))
                idle = max(0.0, centre[check, v, u] + stiffness * excess)
                multipliers[check, u, v], multipliers[check, v, u] = loaded, idle
                both = loaded + idle
                if both > 0:
                    total += loaded * loaded + idle * idle
                    own_slopes[u] += both / (size - 1)
                    own_slopes[v] += both / (size - 1)
                    for j in range(rank):
                        turns[u, j] += 2 * both * vectors[v, j]
                    for j in range(rank):
                        turns[v, j] += 2 * both * vectors[u, j]
                    if d >= 0:
                        slopes.piece[d] += both
                        slopes.unit[d] += loaded * largest_piece[d]
                        slopes.toll[index] -= loaded * largest_piece[d]
        for u in range(nodes):
            slopes.node[u] += own_slopes[u]
            slopes.wavelength[0] += own_slopes[u] / size
            slopes.toll[index] += own_slopes[u] * ratio / size
            for j in range(rank):
                turns[u, j] += 2 * own_slopes[u] * vectors[u, j]
    return total / (2 * stiffness)


penalty = native(_penalty, fastmath=True)
