"""Rounds of annealing, each longer than the last and each starting from the best so far.

Short rounds settle an easy instance at once and give a hard one an early answer. The runs of a
round differ in their seeds and temperatures, and in whether they move pieces or node sets.
"""

import math
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from functools import partial

from certify.solver.search import tuning
from certify.solver.search.anneal import Annealer
from certify.solver.search.blocks import Blocks, adm_count, by_part
from certify.solver.search.covering.windows import anneal_sets, suitability
from certify.solver.search.incumbent import Incumbent
from certify.support.budget import Budget


class Restarts:
    def __init__(self, incumbent: Incumbent, seed: int, repeatable: bool) -> None:
        self.incumbent, self.seed, self.repeatable = incumbent, seed, repeatable
        self.pieces = sum(map(len, incumbent.blocks))
        self.work = tuning.FIRST_WORK_PER_PIECE * self.pieces
        self.ample = tuning.AMPLE_WORK_PER_PIECE * self.pieces
        self.seconds_per_work = 1.0
        self.number = self.first_run = 0
        self.suitability = 0.0

    def admit_node_sets(self) -> None:
        """Not from the first round: what that settles need not wait for more code to compile."""
        self.suitability = suitability(self.incumbent.split, self.incumbent.blocks)

    def beside(self, runs: int) -> "Restarts":
        """Rounds for another thread, of the present length, with runs numbered after so many."""
        other = copy(self)
        other.first_run = runs
        return other

    def divides(self, budget: Budget) -> bool:
        """Whether the parts are better given a thread each: in so little time, runs end alike."""
        split = self.incumbent.split
        if self.repeatable or split.whole.wavelength_limit is not None:
            return False
        short = budget.seconds_left < self.ample
        return short and len(split.parts) > 1 and all(part.demand_count for part in split.parts)

    def _tries_over_limit(self, run: int) -> bool:
        """Every other run of the first rounds starts from the best that the limit forbids."""
        early = self.number < tuning.OVER_LIMIT_ROUNDS and (self.number + run) % 2 == 0
        return early or self.incumbent.adm_count == math.inf

    def _cooled(
        self, blocks: Blocks, work: float, budget: Budget, run: int, goal: Callable[[], int]
    ) -> Blocks | None:
        incumbent, seed = self.incumbent, (self.seed, self.number, run)
        share = Budget(work=work, stop=incumbent.finished, within=budget)
        afresh = self.work > self.ample and (self.number + run) % 2 == 1
        if self.suitability >= (tuning.SETS_COMPETE if run % 2 else tuning.SETS_WIN):
            hot = tuning.SETS_HOT if afresh else tuning.SETS_WARM
            return anneal_sets(incumbent.split, blocks, seed, hot, share, goal)
        if incumbent.over_limit is not None and self._tries_over_limit(run):
            blocks = incumbent.over_limit
        annealer = Annealer(incumbent.split, blocks, seed)
        annealer.cool(tuning.HOT if afresh else tuning.WARM, tuning.COLD, share, goal)
        return annealer.blocks()

    def _run(self, portions: list[Blocks], work: float, budget: Budget, run: int) -> Blocks | None:
        """Anneal one of the portions that make up the grooming, and return the whole."""
        incumbent, own = self.incumbent, portions[run % len(portions)]
        rest = sum((each for each in portions if each is not own), Blocks())
        fixed = adm_count(incumbent.split, rest)
        found = self._cooled(own, work, budget, run, lambda: incumbent.goal() - fixed)
        if found is None:
            return None
        found.update(rest)
        if not self.repeatable and adm_count(incumbent.split, found) <= incumbent.goal():
            incumbent.finished.set()
        return found

    def anneal(self, budget: Budget, workers: int, rounds: float = math.inf) -> None:
        """Anneal until the budget is spent; the last round stretches to use all of it."""
        while rounds > 0 and not budget.exhausted:
            threads = max(1, min(workers, tuning.MAX_PIECES_AT_ONCE // self.pieces))
            runs, work = threads, self.work
            if self.repeatable:
                runs = tuning.REPEATABLE_RUNS if budget.work > self.ample else 1
                if budget.work < tuning.GROWTH * runs * work:
                    work = budget.work / runs
            elif budget.seconds_left < tuning.GROWTH * work * self.seconds_per_work:
                work = math.inf
            began = time.monotonic()
            portions = [self.incumbent.blocks]
            if threads > 1 and self.divides(budget):
                portions = by_part(self.incumbent.split, portions[0])
            run = partial(self._run, portions, work, budget)
            with ThreadPoolExecutor(threads) as pool, self.incumbent.finished.on_error():
                for blocks in list(pool.map(run, range(self.first_run, self.first_run + runs))):
                    if blocks is not None:
                        self.incumbent.offer_blocks(blocks)
            if work < math.inf:
                self.seconds_per_work = (time.monotonic() - began) / work
                budget.spend(runs * work)
            self.work = min(tuning.GROWTH * self.work, tuning.LONGEST_WORK * self.pieces**2)
            self.number += 1
            rounds -= 1
