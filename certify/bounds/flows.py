"""The best wavelength on a given set of nodes, and a decision tree over all such sets.

Sets are bit masks. Everything is in integers, so the checker will agree to the last unit.
"""

import numpy as np
from numba import njit

FAR = 2**61


@njit(cache=True, nogil=True)
def _top_choice(members, price, cap, ratio, taken, tolls):  # type: ignore[no-untyped-def]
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


@njit(cache=True, nogil=True)
def _cheapest_flow(members, price, cap, ratio, taken, tolls):  # type: ignore[no-untyped-def]
    """On a path: `ratio` units flow left to right, each riding requests or idling on links.

    Successive shortest paths; the drops in the final distances are the tolls.
    """
    p = len(members)
    idle, distance = np.zeros(p, np.int64), np.zeros(p, np.int64)
    before, idled = np.zeros(p, np.int64), np.zeros(p, np.bool_)
    room = ratio
    while True:
        for i in range(p):
            distance[i], before[i], idled[i] = 0, i - 1, True
        changed = True
        while changed:
            changed = False
            for i in range(p):
                for j in range(p):
                    u, v = members[min(i, j)], members[max(i, j)]
                    if (j == i + 1 or (j == i - 1 and idle[j] > 0)) and distance[i] < distance[j]:
                        distance[j], before[j], idled[j] = distance[i], i, True
                        changed |= j < i
                    if taken[u, v] < cap[u, v] if i < j else taken[u, v] > 0:
                        reached = distance[i] + (-price[u, v] if i < j else price[u, v])
                        if reached < distance[j]:
                            distance[j], before[j], idled[j] = reached, i, False
                            changed |= j < i
        if room == 0:
            break
        amount, j = room, p - 1
        while j > 0:
            i = before[j]
            u, v = members[min(i, j)], members[max(i, j)]
            if not idled[j]:
                amount = min(amount, cap[u, v] - taken[u, v] if i < j else taken[u, v])
            elif j < i:
                amount = min(amount, idle[j])
            j = i
        room, j = room - amount, p - 1
        while j > 0:
            i = before[j]
            if idled[j]:
                idle[min(i, j)] += amount if i < j else -amount
            else:
                taken[members[min(i, j)], members[max(i, j)]] += amount if i < j else -amount
            j = i
    for i in range(p - 1):
        tolls[members[i]] = distance[i] - distance[i + 1]


@njit(cache=True, nogil=True)
def best_on(nodes, price, cap, ratio, ring, taken, tolls):  # type: ignore[no-untyped-def]
    """Fill `taken` with the dearest traffic among the nodes, and `tolls` with the proof."""
    members, p = np.zeros(len(price), np.int64), 0
    for x in range(len(price)):
        tolls[x] = 0
        for y in range(len(price)):
            taken[x, y] = 0
        if nodes >> x & 1:
            members[p], p = x, p + 1
    if ring:
        _top_choice(members[:p], price, cap, ratio, taken, tolls)
    else:
        _cheapest_flow(members[:p], price, cap, ratio, taken, tolls)


@njit(cache=True, nogil=True)
def _leaf(sure, possible, tolls, price, cap, ratio, ring, at_node, at_link, adm, credit):  # type: ignore[no-untyped-def]
    """The checker's bound on worth less ADMs, and the undecided node with the most credit."""
    n, excess = len(price), 0
    for x in range(n):
        credit[x] = at_node[x] - adm
        excess += ratio * tolls[x]
        straddled = possible & ((2 << x) - 1) != 0 and possible >> (x + 1) != 0
        if possible & (possible - 1) != 0 if ring else straddled:
            excess += at_link[x]
    split = -1
    for u in range(n):
        if possible >> u & 1:
            toll = tolls[0] if ring else 0
            for v in range(u + 1, n):
                toll += 0 if ring else tolls[v - 1]
                if possible >> v & 1 and price[u, v] > toll:
                    gain = cap[u, v] * (price[u, v] - toll)
                    share = 0 if sure >> u & 1 else gain if sure >> v & 1 else gain // 2
                    credit[u] += share
                    credit[v] += gain - share
            excess += credit[u] if sure >> u & 1 else max(credit[u], 0)
            if not sure >> u & 1 and (split < 0 or credit[u] > credit[split]):
                split = u
    return excess, split


@njit(cache=True, nogil=True)
def excesses(sets, price, cap, ratio, ring, at_node, at_link, adm):  # type: ignore[no-untyped-def]
    """For each set, the most that a wavelength with just those ADMs is worth over them."""
    n = len(price)
    taken, tolls, credit = np.zeros((n, n), np.int64), np.zeros(n, np.int64), np.zeros(n, np.int64)
    found = np.zeros(len(sets), np.int64)
    for i, nodes in enumerate(sets):
        best_on(nodes, price, cap, ratio, ring, taken, tolls)
        found[i] = _leaf(
            nodes, nodes, tolls, price, cap, ratio, ring, at_node, at_link, adm, credit
        )[0]
    return found


@njit(cache=True, nogil=True)
def decision_tree(most, price, cap, ratio, ring, at_node, at_link, adm):  # type: ignore[no-untyped-def]
    """A tree of at most `most` entries in pre-order, with the ADM made as dear as it must be.

    An entry is the node split on (-1 at a leaf), the sure set, and the tolls. Returns the entries
    and the ADM's price, which is 0 if the tree would be larger.
    """
    n = len(price)
    taken, tolls, credit = np.zeros((n, n), np.int64), np.zeros(n, np.int64), np.zeros(n, np.int64)
    entries, count = np.zeros((most, 2 + n), np.int64), 0
    stack, solved = [(0, (1 << n) - 1)], -1
    while stack and count < most:
        sure, possible = stack.pop()
        if possible != solved:
            best_on(possible, price, cap, ratio, ring, taken, tolls)
            solved = possible
        excess, split = _leaf(
            sure, possible, tolls, price, cap, ratio, ring, at_node, at_link, adm, credit
        )
        if excess > 0 and split < 0:
            size = 0
            for x in range(n):
                size += sure >> x & 1
            adm += -(-excess // size)  # the leaves already made only gain by this
        elif excess > 0:
            stack.append((sure, possible ^ (1 << split)))
            stack.append((sure | (1 << split), possible))
        entries[count, 0] = split if excess > 0 else -1
        entries[count, 1] = sure if sure == possible else 0
        for x in range(n):
            entries[count, 2 + x] = tolls[x]
        count += 1
    return entries[:count], 0 if stack else adm
