"""Rounds of ascent, each with a larger cap and more steps, and each from smooth to sharp."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import isqrt

from certify.model.grooming import Bound
from certify.model.instance import Instance
from certify.solver.bounds.stars.ascent import Ascent
from certify.solver.bounds.stars.chains import Chains
from certify.solver.bounds.stars.tables import StarTables
from certify.support.budget import CHECKER_SPEED, Budget

SMOOTHINGS = (0.1, 0.03, 0.01, 0.003, 0.001, 0.0003)
# How far the cap is above the first round's, the smoothings, and the evaluations at each.
Round = tuple[int, Sequence[float], int]
ROUNDS = ((0, SMOOTHINGS[:-1], 50), (3, SMOOTHINGS[2:], 150), (6, SMOOTHINGS[2:], 500))
# Two parts must fit the checker's default limit together.
MAX_CHECKING_STEPS = 45_000_000
# An evaluation takes about a hundredth of the checker's time, and a round needs hundreds.
CHECKING_SHARE = 1 / 5
# The later rounds will not lift a bound that is below this share of one that is known.
HOPELESS = 0.97
MAX_DEMANDS, MAX_CELLS = 100_000, 20_000_000


def star_bounds(
    instance: Instance, budget: Budget, rounds: Sequence[Round] = ROUNDS, to_beat: int = 0
) -> Iterator[Bound]:
    """Mostly rising bounds on a path or ring. The less budget, the quicker they are to check."""
    seconds = min(budget.work, budget.seconds_left)
    allowed = min(MAX_CHECKING_STEPS, CHECKER_SPEED * CHECKING_SHARE * seconds)
    if not 0 < instance.demand_count <= min(MAX_DEMANDS, allowed / 200):
        return
    tables, chains = StarTables(instance), None
    ascent = Ascent(tables, budget)
    # On a path the charges do most of the cap's job. On a ring it must reach a full clique.
    first_cap = isqrt(2 * instance.ratio) if tables.is_ring else 2
    best = 0
    for extra, smoothings, evaluations in rounds:
        caps = range(min(first_cap + extra, len(tables.in_use)), 0, -1)
        cap = next((cap for cap in caps if _affordable(tables, cap, allowed)), None)
        if cap is None or budget.exhausted:
            return
        if chains is None or chains.cap != cap:
            chains = Chains(tables, cap)
            budget.spend(2e-6 * len(chains.steps))
        left, before = list(smoothings), best
        while left and not budget.exhausted:
            # A bound is only good once it is sharp, so each smoothing leaves time for the rest.
            with budget.share(1 / len(left)) as ascent.budget:
                for _ in islice(ascent.climb(chains, left.pop(0)), evaluations):
                    pass
                bound = ascent.bound(chains)
            best = max(best, bound["value"])
            if budget.keep_for_checking(id(instance), tables.checking_steps(cap) / CHECKER_SPEED):
                yield bound
        if best == before or best < HOPELESS * to_beat:
            return


def _affordable(tables: StarTables, cap: int, steps: float) -> bool:
    rows = (cap + 1) * len(tables.units) + 3 * (cap + 1) ** 2 * len(tables.in_use)
    return rows * tables.width <= MAX_CELLS and tables.checking_steps(cap) <= steps
