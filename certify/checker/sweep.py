"""A price for each demand, checked by a sweep over every wavelength of the instance."""

from collections import defaultdict
from functools import cache
from typing import Any

from .prices import Case, Prices, demand_prices

# Part of a wavelength, as far as the rest can tell: (open, load, starts, met). Digit i of `open`,
# in base C + 1, is the units that end i nodes further on; `starts` is the units started at this
# node; bit j of `met` says that term j, an adm term, has already been counted.
State = tuple[int, int, int, int]


def sweep_bound(evidence: dict[str, Any], case: Case) -> int:
    prices = Prices(demand_prices(evidence, case), evidence["terms"], case)
    leaving, traffic_worth = defaultdict(list), 0
    for (u, v, units), y in zip(case.instance.demands(), prices.scaled, strict=True):
        leaving[u].append((v - u, units, y))
        traffic_worth += units * y
    # A step costs more as the state's integers grow.
    bits = case.instance.nodes * case.instance.ratio.bit_length() + len(prices.terms)
    step = 1 + bits // 400
    best: dict[State, int] = {(0, 0, 0, 0): 0}  # the most that each is worth, less its ADMs
    for node in range(case.instance.nodes):
        for length, units, y in leaving[node]:
            best = offer(best, length, units, y, case, step)
        case.work.spend(step * (2 * len(best) + len(prices.terms)))
        best = leave(best, node, prices)
    prices.require_no_excess(max(best.values()))
    return prices.bound(traffic_worth)


def offer(
    best: dict[State, int], length: int, units: int, y: int, case: Case, step: int
) -> dict[State, int]:
    """Let each part take any number of one demand's units that fits."""
    ratio = case.instance.ratio
    moves = sum(min(units, ratio - load) for _, load, _, _ in best)
    case.work.spend(step * (moves + step + len(best) // 4), step * (moves + len(best)))
    after, digit = dict(best), (ratio + 1) ** length
    for (open_, load, starts, met), excess in best.items():
        for k in range(1, min(units, ratio - load) + 1):
            state = (open_ + k * digit, load + k, starts + k, met)
            value = excess + k * y
            if after.get(state, value) <= value:
                after[state] = value
    return after


def leave(best: dict[State, int], node: int, prices: Prices) -> dict[State, int]:
    """Move to the next node, settling this one's ADM and terms."""
    base, ring = prices.case.instance.ratio + 1, prices.case.instance.topology == "ring"
    adm_terms = [(1 << j, t.at, z) for j, (t, z) in enumerate(prices.terms) if t.of == "adm"]
    here = [(bit, z) for bit, at, z in adm_terms if node in at]
    ahead = sum(bit for bit, at, _ in adm_terms if at[-1] > node)
    prices.case.work.spend(len(best) * len(here))
    gain_at = cache(prices.gain_at)
    after: dict[State, int] = {}
    for (open_, load, starts, met), excess in best.items():
        later, ends = divmod(open_, base)
        excess += gain_at(node, ends, starts, load)
        if ends or starts:
            for bit, z in here:
                if not met & bit:
                    met, excess = met | bit, excess + z
        state = (later, load if ring else load - later % base, 0, met & ahead)
        if after.get(state, excess) <= excess:
            after[state] = excess
    return after
