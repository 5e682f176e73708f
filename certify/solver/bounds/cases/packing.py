"""The dearest traffic that one wavelength can carry among a set of nodes, for many sets at once.

Everything is in integers. The same source runs compiled, or as it is where compiling would take
longer than the whole search.
"""

from typing import NamedTuple

import numpy as np
from numba.extending import register_jitable

from certify.solver.bounds.arrays import Ints
from certify.support.native import native

MEMORY = 2039
"""Part packings remembered for one set. A prime, since they are placed by a hash."""


class Cargo(NamedTuple):
    """By commodity: it loads the links from `first` to before `stop`, and `most` circuits fit."""

    first: Ints
    stop: Ints
    size: Ints
    most: Ints
    ratio: int
    links: int
    max_branches: int = 0  # for whole circuits on one set; past it they are valued as if split


@register_jitable
def _cheapest_flow(cargo: Cargo, offered: Ints, price: Ints, flow: Ints, tolls: Ints) -> None:
    """`ratio` units flow over the links, each riding a commodity or idling.

    Successive shortest paths; the drops in the final distances are the tolls.
    """
    links, room = len(tolls), cargo.ratio
    idle, distance = np.zeros(links, np.int64), np.zeros(links + 1, np.int64)
    before, arc = np.zeros(links + 1, np.int64), np.zeros(links + 1, np.int64)
    while True:
        for x in range(links + 1):
            distance[x], before[x], arc[x] = 0, x - 1, -1
        changed = True
        while changed:
            changed = False
            for c in offered:
                a, b, gain = cargo.first[c], cargo.stop[c], price[c] // cargo.size[c]
                if distance[a] - gain < distance[b] and flow[c] < cargo.most[c] * cargo.size[c]:
                    distance[b], before[b], arc[b], changed = distance[a] - gain, a, c, True
                elif distance[b] + gain < distance[a] and flow[c] > 0:
                    distance[a], before[a], arc[a], changed = distance[b] + gain, b, c, True
            for x in range(links):
                if distance[x] < distance[x + 1]:
                    distance[x + 1], before[x + 1], arc[x + 1], changed = distance[x], x, -1, True
            for x in range(links - 1, -1, -1):
                if idle[x] > 0 and distance[x + 1] < distance[x]:
                    distance[x], before[x], arc[x], changed = distance[x + 1], x + 1, -1, True
        if room == 0:
            break
        amount, x = room, links
        while x > 0:
            c, forward = arc[x], before[x] < x
            if c >= 0:
                left = cargo.most[c] * cargo.size[c] - flow[c] if forward else flow[c]
                amount = min(amount, left)
            elif not forward:
                amount = min(amount, idle[x])
            x = before[x]
        room, x = room - amount, links
        while x > 0:
            change = amount if before[x] < x else -amount
            if arc[x] >= 0:
                flow[arc[x]] += change
            else:
                idle[min(x, before[x])] += change
            x = before[x]
    for x in range(links):
        tolls[x] = distance[x] - distance[x + 1]


@register_jitable
def _ceiling(cargo: Cargo, offered: Ints, price: Ints, room: Ints, tolls: Ints, net: Ints) -> int:
    """The most that any packing is worth, by these tolls. Fills in `net`: price less tolls."""
    total = 0
    for x in range(len(tolls)):
        total += tolls[x] * room[x]
    for c in offered:
        net[c] = price[c]
        for x in range(cargo.first[c], cargo.stop[c]):
            net[c] -= tolls[x] * cargo.size[c]
        total += cargo.most[c] * max(net[c], 0)
    return total


@register_jitable
def _is_new(seen: Ints, depth: int, load: Ints, worth: int) -> bool:
    """Remember a part packing, unless one with the same loads and as much worth is remembered."""
    place = depth
    for x in range(len(load)):
        place = (67 * place + load[x]) % len(seen)
    dominated = seen[place, 0] == depth + 1 and seen[place, 1] >= worth
    for x in range(len(load)):
        dominated = dominated and seen[place, 2 + x] == load[x]
        seen[place, 2 + x] = load[x]
    if not dominated:
        seen[place, 0], seen[place, 1] = depth + 1, worth
    return not dominated


@register_jitable
def _whole_circuits(
    cargo: Cargo, offered: Ints, price: Ints, net: Ints, ceiling: int, best: int, taken: Ints
) -> tuple[int, int]:
    """Branch and bound for a packing worth more than `best`. Gives its worth, and the branches."""
    last, load = len(offered), np.zeros(cargo.links, np.int64)
    for i in range(last):  # the clearest choices first
        for j in range(i, 0, -1):
            if abs(net[offered[j]]) > abs(net[offered[j - 1]]):
                offered[j], offered[j - 1] = offered[j - 1], offered[j]
    chosen, tried = np.zeros(last + 1, np.int64), np.zeros(last + 1, np.int64)
    places = min(MEMORY, cargo.max_branches)
    hope, seen = np.zeros(last + 1, np.int64), np.zeros((places, 2 + cargo.links), np.int64)
    hope[0], depth, worth, branches = ceiling, 0, 0, 0
    while depth >= 0:
        if depth == last:
            if worth > best:
                best = worth
                for i in range(last):
                    taken[offered[i]] = chosen[i]
            depth -= 1
            continue
        c, branches = offered[depth], branches + 1
        if branches > cargo.max_branches:
            return ceiling, branches
        count = cargo.most[c] - tried[depth] if net[c] >= 0 else tried[depth]
        hope[depth + 1] = hope[depth] - abs(net[c]) * tried[depth]
        done = tried[depth] > cargo.most[c] or hope[depth + 1] <= best
        change, fits = (0 if done else count) - chosen[depth], True
        chosen[depth], worth = chosen[depth] + change, worth + change * price[c]
        for x in range(cargo.first[c], cargo.stop[c]):
            load[x] += change * cargo.size[c]
            fits = fits and load[x] <= cargo.ratio
        tried[depth] = 0 if done else tried[depth] + 1
        depth += -1 if done else 1 if fits and _is_new(seen, depth, load, worth) else 0
    return best, branches


def best_packings(
    cargo: Cargo,
    sets: Ints,
    inside: Ints,
    rooms: Ints,
    prices: Ints,
    enough: Ints,
    tolls: Ints,
    taken: Ints,
    worths: Ints,
) -> tuple[int, int]:
    """For set i of `sets`, a bound `worths[i]` on its packings, exact if above `enough[i]`.

    `taken[i]` is then the best packing. `prices` has one row for all the sets, or one for each.
    `inside`, `rooms` and `tolls` are by candidate; the tolls are kept, as they often do again.
    Returns the flows that were solved, and the branches taken for whole circuits.
    """
    kinds, flows, branches = len(cargo.size), 0, 0
    space, net, flow = (
        np.zeros(kinds, np.int64),
        np.zeros(kinds, np.int64),
        np.zeros(kinds, np.int64),
    )
    for i in range(len(sets)):
        s, price, count = sets[i], prices[min(i, len(prices) - 1)], 0
        for c in range(kinds):
            flow[c] = 0
            if inside[s, c] and price[c] > 0:
                space[count], count = c, count + 1
        offered = space[:count]
        worths[i] = _ceiling(cargo, offered, price, rooms[s], tolls[s], net)
        if worths[i] <= enough[i]:
            continue
        _cheapest_flow(cargo, offered, price, flow, tolls[s])
        ceiling, worth = _ceiling(cargo, offered, price, rooms[s], tolls[s], net), 0
        worths[i], flows = ceiling, flows + 1
        for c in offered:
            taken[i, c] = flow[c] // cargo.size[c]
            worth += taken[i, c] * price[c]
        if ceiling > max(worth, enough[i]):
            best = max(worth, enough[i])
            worths[i], more = _whole_circuits(cargo, offered, price, net, ceiling, best, taken[i])
            branches += more
    return flows, branches


compiled_best_packings = native(best_packings)
