"""The best paths through a sweep's graph, in integers."""

import numpy as np

from certify.solver.bounds.arrays import Ints
from certify.support.native import native

UNREACHED = -(2**61)

Arcs = tuple[Ints, Ints, Ints, int]
"""The tails, heads and labels of a `Graph`, and its number of states."""


@native
def best_paths(arcs: Arcs, weights: Ints, wanted: int) -> Ints:
    """For each of the `wanted` best labels, the best path through it, as label counts."""
    tails, heads, labels, states = arcs
    ahead, behind = np.full(states, UNREACHED), np.full(states, UNREACHED)
    arc_in, arc_out = np.zeros(states, np.int32), np.zeros(states, np.int32)
    behind[0] = ahead[states - 1] = 0
    for a in range(len(tails)):
        value = behind[tails[a]] + weights[labels[a]]
        if value > behind[heads[a]]:
            behind[heads[a]], arc_in[heads[a]] = value, a
    through, arc_of = np.full(len(weights), UNREACHED), np.zeros(len(weights), np.int64)
    for a in range(len(tails) - 1, -1, -1):
        value = ahead[heads[a]] + weights[labels[a]]
        if value > ahead[tails[a]]:
            ahead[tails[a]], arc_out[tails[a]] = value, a
        if behind[tails[a]] + value > through[labels[a]]:
            through[labels[a]], arc_of[labels[a]] = behind[tails[a]] + value, a
    paths = np.zeros((wanted, len(weights)), np.int64)
    for found in range(wanted):
        label = through.argmax()
        if through[label] <= 0:
            return paths[:found]
        a = arc_of[label]
        paths[found, label] = 1
        state = tails[a]
        while state != 0:
            paths[found, labels[arc_in[state]]] = 1
            state = tails[arc_in[state]]
        state = heads[a]
        while state != states - 1:
            paths[found, labels[arc_out[state]]] = 1
            state = heads[arc_out[state]]
        for other in range(len(weights)):
            if paths[found, other]:
                through[other] = UNREACHED  # so that no path comes up twice
    return paths


@native
def paths_within(arcs: Arcs, weights: Ints, slack: int, most: int) -> Ints:
    """The labels along each path that weighs -slack or more; stops at one more than `most`."""
    tails, heads, labels, states = arcs
    ahead, first = np.full(states, UNREACHED), np.zeros(states, np.int64)
    ahead[states - 1] = 0
    for a in range(len(tails) - 1, -1, -1):
        ahead[tails[a]] = max(ahead[tails[a]], ahead[heads[a]] + weights[labels[a]])
        first[tails[a]] = a
    length, state = 0, 0
    while state != states - 1:
        length, state = length + 1, heads[first[state]]
    paths = np.empty((most + 1, length), np.int64)
    arc, weight = np.zeros(length, np.int64), np.zeros(length, np.int64)
    found = depth = 0
    while depth >= 0 and found <= most:
        a = arc[depth]
        value = weight[depth] + weights[labels[a]]
        if value + ahead[heads[a]] >= -slack:
            if depth < length - 1:
                depth += 1
                arc[depth], weight[depth] = first[heads[a]], value
                continue
            for i in range(length):
                paths[found, i] = labels[arc[i]]
            found += 1
        while depth >= 0 and (
            arc[depth] + 1 == len(tails) or tails[arc[depth] + 1] != tails[arc[depth]]
        ):
            depth -= 1
        if depth >= 0:
            arc[depth] += 1
    return paths[:found]
