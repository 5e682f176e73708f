"""A price for each demand, checked by a sweep over every wavelength of the instance."""

from collections import defaultdict
from functools import cache

from .claim import Claim
from .prices import Prices, demand_prices

# Part of a wavelength, as far as the rest can tell: the open units by right end (digit i, in base
# C + 1, is those that end i nodes on), the next link's load, and the units started at this node.
# Each state maps to the most that such a part is worth, less its ADMs.
States = dict[tuple[int, int, int], int]


def sweep_bound(claim: Claim) -> int:
    prices = Prices(claim, demand_prices(claim))
    leaving, traffic_worth = defaultdict(list), 0
    for (u, v, units), y in zip(claim.instance.demands(), prices.others, strict=True):
        leaving[u].append((v - u, units, y))
        traffic_worth += units * y
    # A step costs more as the states' integers grow.
    step = 2 + claim.instance.nodes * claim.instance.ratio.bit_length() // 200
    best: States = {(0, 0, 0): 0}
    for node in range(claim.instance.nodes):
        for length, units, y in leaving[node]:
            moves = sum(min(units, claim.instance.ratio - load) for _, load, _ in best)
            claim.work.spend(step * (moves + len(best) + step), step * (moves + len(best)) // 2)
            best = offer(best, length, units, y, claim.instance.ratio)
        claim.work.spend(2 * step * len(best))
        best = leave(best, node, prices)
    prices.require_no_excess(max(best.values()))
    return prices.bound(traffic_worth)


def offer(best: States, length: int, units: int, y: int, ratio: int) -> States:
    """Let each part take any number of one demand's units that fits."""
    after, digit = dict(best), (ratio + 1) ** length
    for (open_units, load, starts), excess in best.items():
        for k in range(1, min(units, ratio - load) + 1):
            state, value = (open_units + k * digit, load + k, starts + k), excess + k * y
            after[state] = max(value, after.get(state, value))
    return after


def leave(best: States, node: int, prices: Prices) -> States:
    """Settle this node's ADM and terms, and move to the next."""
    instance, gain = prices.claim.instance, cache(prices.gain)
    base, ring = instance.ratio + 1, instance.topology == "ring"
    after: States = {}
    for (open_units, load, starts), excess in best.items():
        later, ends = divmod(open_units, base)
        state = (later, load if ring else load - later % base, 0)
        value = excess + gain(node, ends, starts, load)
        after[state] = max(value, after.get(state, value))
    return after
