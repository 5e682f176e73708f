"""A price for each demand, checked by a sweep over every wavelength of the instance."""

from collections import defaultdict
from functools import cache

from .claim import Claim
from .prices import Prices, demand_prices

# Part of a wavelength, as far as the rest can tell: the open units by right end (digit i, in base
# capacity + 1, is those that end i nodes on), the next link's load, and the units started at this
# node. Each state maps to the most that such a part is worth, less its ADMs.
States = dict[tuple[int, int, int], int]


def sweep_bound(claim: Claim) -> int:
    instance, prices = claim.instance, Prices(claim, demand_prices(claim))
    leaving, traffic_worth = defaultdict(list), 0
    for (u, v, units), y in zip(instance.demands(), prices.others, strict=True):
        leaving[u].append((v - u, units, y))
        traffic_worth += units * y
    # No load is above this. Paying for it keeps a ratio from being chosen to make hashes collide.
    capacity = min(instance.ratio, instance.unit_count)
    claim.work.spend(capacity)
    step = 2 + instance.nodes * capacity.bit_length() // 200  # grows with the states' integers
    best: States = {(0, 0, 0): 0}
    for node in range(instance.nodes):
        for length, units, y in leaving[node]:
            moves = sum(min(units, capacity - load) for _, load, _ in best)
            claim.work.spend(step * (moves + len(best) + step), step * (moves + len(best)) // 2)
            best = offer(best, length, units, y, capacity)
        claim.work.spend(2 * step * len(best))
        best = leave(best, node, prices, capacity)
    prices.require_no_excess(max(best.values()), claim.place)
    return prices.bound(traffic_worth)


def offer(best: States, length: int, units: int, y: int, capacity: int) -> States:
    """Let each part take any number of one demand's units that fits."""
    after, digit = dict(best), (capacity + 1) ** length
    for (open_units, load, starts), excess in best.items():
        for k in range(1, min(units, capacity - load) + 1):
            state, value = (open_units + k * digit, load + k, starts + k), excess + k * y
            after[state] = max(value, after.get(state, value))
    return after


def leave(best: States, node: int, prices: Prices, capacity: int) -> States:
    """Settle this node's ADM and terms, and move to the next."""
    gain, base, ring = cache(prices.gain), capacity + 1, prices.claim.instance.topology == "ring"
    after: States = {}
    for (open_units, load, starts), excess in best.items():
        later, ends = divmod(open_units, base)
        state = (later, load if ring else load - later % base, 0)
        value = excess + gain(node, ends, starts, load)
        after[state] = max(value, after.get(state, value))
    return after
