"""How the annealer, the bound and the search among tight wavelengths share one budget."""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from random import Random

from certify.model.instance import relaxed
from certify.model.parts import decomposition
from certify.solver.bounds.improve import Ceiling, Offer, improving_bounds
from certify.solver.search import tuning
from certify.solver.search.anneal import Annealer
from certify.solver.search.blocks import adm_count, first_blocks
from certify.solver.search.incumbent import Incumbent
from certify.solver.search.planes import plane_groomings
from certify.solver.search.restarts import Restarts
from certify.solver.search.tight import tight_grooming
from certify.support.budget import Budget

OPENING_ROUNDS = 4
# With more demands than this, setting up a round or merging a grooming is too slow to repeat.
LARGE = 10_000
# A grooming on a plane is worth annealing if it has at most this many times the best one's ADMs.
PLANE_MARGIN = 1.35


def _raise_bound(incumbent: Incumbent, budget: Budget, fraction: float) -> None:
    split = incumbent.split
    ceiling: Ceiling = incumbent.part_adm_count
    offer: Offer = incumbent.offer_part
    if split.whole.demand_count > LARGE:
        ceiling, offer = (lambda _: math.inf), (lambda _: None)
    with budget.share(fraction) as share, incumbent.finished.on_error():
        if not share.exhausted:
            for bound in improving_bounds(split, share, ceiling, offer, incumbent.rules):
                incumbent.offer_bound(bound)


def _meet_bound(incumbent: Incumbent, budget: Budget, fraction: float, seed: int) -> None:
    with budget.share(fraction) as share:
        # A bound on several parts is not one set of prices, and tight wavelengths split demands.
        parts = incumbent.split.parts
        if not share.exhausted and len(parts) == 1 and parts[0].split:
            found = tight_grooming(relaxed(parts[0]), incumbent.bound, share, seed)
            if found is not None:
                incumbent.offer_grooming(found)


def _close_from_below(restarts: Restarts, budget: Budget, others: int) -> None:
    """The task of one core while the others anneal. It joins them without waiting for a round."""
    incumbent, seed = restarts.incumbent, restarts.seed
    with incumbent.finished.on_error():
        _meet_bound(incumbent, budget, 0.1, seed)
        _raise_bound(incumbent, budget, 1)
        _meet_bound(incumbent, budget, 0.7, seed + 1)
        restarts.beside(others).anneal(budget, 1)


def _try_without_limit(incumbent: Incumbent, budget: Budget, seed: int, workers: int) -> None:
    """A loose limit on wavelengths is met at once this way, and a tight one gets a good start."""
    split = decomposition(replace(incumbent.split.whole, wavelength_limit=None))
    # The incumbent's bound may rest on the limit, so it only says when to stop.
    free = Incumbent(
        split, first_blocks(split), incumbent.bound, incumbent.finished, lambda _: None
    )
    with budget.share(0.15) as share:
        share.stop = free.finished
        restarts = Restarts(free, seed, budget.work < math.inf)
        restarts.anneal(share, workers, OPENING_ROUNDS + 2)
    incumbent.offer_grooming(free.grooming())


def _try_planes(incumbent: Incumbent, budget: Budget, seed: int) -> None:
    """Anneal the likeliest groomings on planes briefly. Later rounds go on from one that wins."""
    split, count = incumbent.split, partial(adm_count, incumbent.split)
    with budget.share(0.1) as share:
        starts = [] if share.exhausted else sorted(plane_groomings(split, Random(seed)), key=count)
        likely = [each for each in starts[:2] if count(each) <= PLANE_MARGIN * incumbent.adm_count]
        for turn, blocks in enumerate(likely):
            with share.share(1 / (len(likely) - turn)) as part:
                work = min(part.work, tuning.AMPLE_WORK_PER_PIECE * split.whole.demand_count)
                annealer, run = Annealer(split, blocks, (seed, turn)), replace(part, work=work)
                annealer.cool(tuning.WARM, tuning.COLD, run, incumbent.goal)
                part.spend(work - run.work)
                incumbent.offer_blocks(annealer.blocks() or blocks)


def _search_large(restarts: Restarts, budget: Budget, workers: int) -> None:
    """Only anneal and bound. A second run on the same blocks would just slow the first."""
    incumbent = restarts.incumbent
    runs = len(incumbent.split.parts)
    if restarts.repeatable or workers <= runs:
        _raise_bound(incumbent, budget, 0.2)
        restarts.anneal(budget, workers)
        return
    with ThreadPoolExecutor(1) as pool, incumbent.finished.on_error():
        below = pool.submit(_raise_bound, incumbent, budget, 1)
        restarts.anneal(budget, runs if budget.seconds_left < restarts.ample else workers - 1)
        below.result()


def search(incumbent: Incumbent, budget: Budget, seed: int, workers: int) -> None:
    """Anneal briefly, which settles most easy instances, then work on both sides.

    Under a work budget the stages take turns, so that none depends on how fast another runs.
    """
    repeatable = budget.work < math.inf
    if incumbent.split.whole.wavelength_limit is not None:
        _try_without_limit(incumbent, budget, seed, workers)
    restarts = Restarts(incumbent, seed, repeatable)
    if incumbent.split.whole.demand_count > LARGE:
        _search_large(restarts, budget, workers)
        return
    with budget.share(0.1) as share:
        restarts.anneal(share, workers, OPENING_ROUNDS)
    restarts.admit_node_sets()
    if repeatable or workers == 1:
        _try_planes(incumbent, budget, seed)
        _meet_bound(incumbent, budget, 0.1, seed)
        _raise_bound(incumbent, budget, 0.55)
        with budget.share(0.2) as share:
            restarts.anneal(share, workers)
        _meet_bound(incumbent, budget, 0.35, seed + 1)
        restarts.anneal(budget, workers)
    else:
        # With no core to spare, the bound makes way at half time for a thread on each part.
        crowded = restarts.divides(budget) and workers <= len(incumbent.split.parts)
        with (
            budget.share(0.5 if crowded else 1) as share,
            ThreadPoolExecutor(1) as pool,
            incumbent.finished.on_error(),
        ):
            below = pool.submit(_close_from_below, restarts, share, workers - 1)
            _try_planes(incumbent, share, seed)
            restarts.anneal(share, workers - 1)
            below.result()
        restarts.anneal(budget, workers)
