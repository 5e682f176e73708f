"""The best wavelength on a given set of nodes, and a decision tree over all such sets.

Sets are bit masks. Everything is in integers, so the checker will agree to the last unit.
"""

from typing import NamedTuple

import numpy as np

from certify.model.topology import Topology, by_topology
from certify.solver.bounds.arrays import Ints
from certify.support.native import native

UNREACHED = 2**62


class Offer(NamedTuple):
    """Prices by node. `cap[u, v]` is the units of that demand that one wavelength could take."""

    price: Ints
    cap: Ints
    at_node: Ints
    at_link: Ints
    ratio: int
    ring: bool


def offer_on(
    topology: Topology, price: Ints, cap: Ints, at_node: Ints, at_link: Ints, ratio: int
) -> Offer:
    return Offer(price, cap, at_node, at_link, ratio, by_topology(topology, path=False, ring=True))


@native
def _top_choice(
    members: Ints, price: Ints, cap: Ints, ratio: int, taken: Ints, tolls: Ints
) -> None:
    """On a ring: the dearest units. The toll is the price of the last one to fit."""
    room = ratio
    while room > 0:
        best = bu = bv = 0
        for u in members:
            for v in members:
                if taken[u, v] < cap[u, v] and price[u, v] > best:
                    best, bu, bv = price[u, v], u, v
        if best == 0:
            tolls[0] = 0
            return
        taken[bu, bv] = min(room, cap[bu, bv])
        room -= taken[bu, bv]
        tolls[0] = best


@native
def _first_flow(members: Ints, cap: Ints, ratio: int, taken: Ints, idle: Ints) -> Ints:
    """Take all the traffic or none, whichever leaves less to mend. Returns each node's surplus."""
    p, load, over = len(members), 0, 0
    surplus = np.zeros(p, np.int64)
    for i in range(p):
        for y in members:
            load += cap[members[i], y] - cap[y, members[i]]
        idle[i], surplus[i] = max(ratio - load, 0), over - max(load - ratio, 0)
        over = max(load - ratio, 0)
    to_mend = 0
    for i in range(p):
        to_mend += max(surplus[i], 0)
    if to_mend < ratio:
        for x in members:
            for y in members:
                taken[x, y] = cap[x, y]
    else:
        for i in range(p):
            idle[i] = surplus[i] = 0
        surplus[0], surplus[p - 1] = ratio, -ratio
    return surplus


@native
def _cheapest_flow(
    members: Ints, price: Ints, cap: Ints, ratio: int, taken: Ints, tolls: Ints
) -> None:
    """On a path: `ratio` units flow left to right, each riding requests or idling on links.

    Successive shortest paths, from the nodes with a surplus; the drops in the final distances are
    the tolls.
    """
    p = len(members)
    idle, distance = np.zeros(p, np.int64), np.zeros(p, np.int64)
    before, idled = np.zeros(p, np.int64), np.zeros(p, np.bool_)
    surplus = _first_flow(members, cap, ratio, taken, idle)
    # Few pairs have a price when the traffic is sparse, so the arcs are listed once.
    arcs, count = np.empty((p * p, 4), np.int64), 0
    for i in range(p):
        for j in range(i + 1, p):
            if j == i + 1 or cap[members[i], members[j]] > 0:
                arcs[count, 0], arcs[count, 1] = i, j
                arcs[count, 2], arcs[count, 3] = members[i], members[j]
                count += 1
    while True:
        end = -1
        for i in range(p):
            end = i if surplus[i] < 0 else end
        for i in range(p):
            distance[i], before[i] = 0 if end < 0 or surplus[i] > 0 else UNREACHED, -1
        changed = True
        while changed:
            changed = False
            for arc in range(count):
                i, j, u, v = arcs[arc, 0], arcs[arc, 1], arcs[arc, 2], arcs[arc, 3]
                if distance[i] < UNREACHED:
                    if j == i + 1 and distance[i] < distance[j]:
                        distance[j], before[j], idled[j] = distance[i], i, True
                    if distance[i] - price[u, v] < distance[j] and taken[u, v] < cap[u, v]:
                        distance[j], before[j], idled[j] = distance[i] - price[u, v], i, False
            for arc in range(count - 1, -1, -1):
                j, i, u, v = arcs[arc, 0], arcs[arc, 1], arcs[arc, 2], arcs[arc, 3]
                if distance[i] < distance[j]:
                    if j == i - 1 and idle[j] > 0:
                        distance[j], before[j], idled[j], changed = distance[i], i, True, True
                    if distance[i] + price[u, v] < distance[j] and taken[u, v] > 0:
                        distance[j], before[j], idled[j] = distance[i] + price[u, v], i, False
                        changed = True
        if end < 0:
            break
        amount, j = -surplus[end], end
        while before[j] >= 0:
            i = before[j]
            u, v = members[min(i, j)], members[max(i, j)]
            if not idled[j]:
                amount = min(amount, cap[u, v] - taken[u, v] if i < j else taken[u, v])
            elif j < i:
                amount = min(amount, idle[j])
            j = i
        amount = min(amount, surplus[j])
        surplus[j] -= amount
        surplus[end] += amount
        j = end
        while before[j] >= 0:
            i = before[j]
            if idled[j]:
                idle[min(i, j)] += amount if i < j else -amount
            else:
                taken[members[min(i, j)], members[max(i, j)]] += amount if i < j else -amount
            j = i
    for i in range(p - 1):
        tolls[members[i]] = distance[i] - distance[i + 1]


@native
def best_on(nodes: int, offer: Offer, taken: Ints, tolls: Ints) -> None:
    """Fill `taken` with the dearest traffic among the nodes, and `tolls` with the proof."""
    members, p = np.zeros(len(tolls), np.int64), 0
    for x in range(len(tolls)):
        tolls[x] = 0
        for y in range(len(tolls)):
            taken[x, y] = 0
        if nodes >> x & 1:
            members[p], p = x, p + 1
    if offer.ring:
        _top_choice(members[:p], offer.price, offer.cap, offer.ratio, taken, tolls)
    else:
        _cheapest_flow(members[:p], offer.price, offer.cap, offer.ratio, taken, tolls)


@native
def _leaf(
    sure: int, possible: int, tolls: Ints, offer: Offer, adm: int, credit: Ints
) -> tuple[int, int]:
    """The checker's bound on worth less ADMs, and the undecided node with the most credit."""
    n, excess, split = len(tolls), 0, -1
    for x in range(n):
        credit[x] = offer.at_node[x] - adm
        excess += offer.ratio * tolls[x]
        straddled = possible & ((2 << x) - 1) != 0 and possible >> (x + 1) != 0
        if possible & (possible - 1) != 0 if offer.ring else straddled:
            excess += offer.at_link[x]
    for u in range(n):
        if possible >> u & 1:
            toll = tolls[0] if offer.ring else 0
            for v in range(u + 1, n):
                toll += 0 if offer.ring else tolls[v - 1]
                if possible >> v & 1 and offer.price[u, v] > toll:
                    gain = offer.cap[u, v] * (offer.price[u, v] - toll)
                    share = 0 if sure >> u & 1 else gain if sure >> v & 1 else gain // 2
                    credit[u] += share
                    credit[v] += gain - share
            excess += credit[u] if sure >> u & 1 else max(credit[u], 0)
            if not sure >> u & 1 and (split < 0 or credit[u] > credit[split]):
                split = u
    return excess, split


@native
def excesses(sets: Ints, offer: Offer, adm: int) -> Ints:
    """For each set, the most that a wavelength with just those ADMs is worth over them."""
    n = len(offer.price)
    taken, tolls, credit = np.zeros((n, n), np.int64), np.zeros(n, np.int64), np.zeros(n, np.int64)
    found = np.zeros(len(sets), np.int64)
    for i in range(len(sets)):
        best_on(sets[i], offer, taken, tolls)
        found[i] = _leaf(sets[i], sets[i], tolls, offer, adm, credit)[0]
    return found


@native
def decision_tree(most: int, offer: Offer, adm: int) -> tuple[Ints, int]:
    """A tree of at most `most` entries in pre-order, with the ADM made as dear as it must be.

    An entry is the node split on (-1 at a leaf), its set if it has just one, and the tolls.
    Returns the entries and the ADM's price, which is 0 if the tree would be larger.
    """
    n = len(offer.price)
    taken, exact, credit = np.zeros((n, n), np.int64), np.zeros(n, np.int64), np.zeros(n, np.int64)
    entries, count = np.zeros((most, 2 + n), np.int64), 0
    stack, solved = [(0, (1 << n) - 1)], -1
    while stack and count < most:
        sure, possible = stack.pop()
        if possible != solved:
            best_on(possible, offer, taken, exact)
            solved = possible
        tolls = entries[count, 2:]
        for x in range(n):
            tolls[x] = exact[x]
        excess, split = _leaf(sure, possible, tolls, offer, adm, credit)
        if excess > 0 and split < 0:
            size = 0
            for x in range(n):
                size += sure >> x & 1
            adm += -(-excess // size)  # the leaves already made only gain by this
        # The exact tolls suit the whole possible set; its subsets may do better with lower ones.
        lowest = excess
        while lowest > 0 and split >= 0:
            for x in range(n):
                tolls[x] = max(tolls[x] - exact[x] // 8, 0)
            lower = _leaf(sure, possible, tolls, offer, adm, credit)[0]
            if lower >= lowest:
                stack.append((sure, possible ^ (1 << split)))
                stack.append((sure | (1 << split), possible))
                break
            lowest = lower
        entries[count, 0] = split if lowest > 0 else -1
        entries[count, 1] = sure if sure == possible else 0
        count += 1
    return entries[:count], 0 if stack else adm
