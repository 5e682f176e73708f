"""The search: for one goal after another, a depth-first tree that shows it or finds a grooming."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance
from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.cases.branching import Brancher, Split
from certify.solver.bounds.cases.evidence import Evidence
from certify.solver.bounds.cases.network import Count, Network, commodities, set_count
from certify.solver.bounds.cases.pricer import FINE, Pricer
from certify.solver.bounds.cases.program import Case, Program, Side, Solution, StoppedError
from certify.solver.bounds.cases.rounding import wavelengths_of
from certify.support.budget import Budget

MARGIN = 1e-3
"""By which a bound must pass an integer, to survive the rounding of its prices."""
DIVE_CASES = 150
FEW_SETS, THINNING = 50, 0.6
"""Live sets are thinned once the gap has fallen by this factor, if they then fall by as much."""
# These keep the tables small, the prices within 64 bits, and the checker's start to seconds.
MAX_NODES, MAX_SETS, MAX_CIRCUITS, MAX_TABLE = 30, 2**18, 20_000, 2**23


class Open(NamedTuple):
    """A case, its live sets, and its gap when those were last thinned."""

    case: Case
    live: Ints
    thinned_at: float = math.inf
    origin: tuple[Split, int, float] | None = None  # the split, the side and the bound before


class Tree:
    def __init__(
        self, network: Network, budget: Budget, compiled: bool, offer: Callable[[Grooming], None]
    ) -> None:
        self.network, self.budget, self.offer = network, budget, offer
        self.program = Program(network, budget)
        self.pricer, self.brancher = Pricer(self.program, compiled), Brancher(self.program)
        limit = network.instance.wavelength_limit
        case = {} if limit is None else {Side(Count(()), -1): -limit}
        self.root = Open(case, np.arange(len(network.masks)))
        self.fewest = math.inf

    def relax(self, at: Open, goal: float) -> tuple[Solution, float]:
        """Column generation, until the case's bound reaches the goal or can rise no more."""
        self.program.enter(at.case)
        while True:
            solution = self.program.solve(at.live)
            bound, more = self.pricer.add_columns(solution, at.live)
            if bound > goal - 1 + (10 if more else 1) * MARGIN:
                return solution, bound
            if not more and not self.brancher.add_cuts(solution):
                return solution, bound

    def explore(self, goal: int, evidence: Evidence | None) -> Iterator[None]:
        """Refute a grooming below the goal, or meet one. Without evidence to write, it dives.

        It yields before each case, so that the caller can stop it.
        """
        stack = [self.root]
        while stack:
            yield
            at = stack.pop()
            solution, bound = self.relax(at, goal)
            if at.origin is not None:
                split, up, before = at.origin
                self.brancher.learn(split, up, bound - before)
            gap = goal - 1 - bound
            if gap < -MARGIN:
                if evidence is not None:
                    self._close(solution, at, -gap, evidence)
                continue
            if evidence is not None and gap < THINNING * at.thinned_at:
                at = self._thinned(solution, at, gap, evidence)
            self.program.shed_rows()
            if evidence is None:
                chosen = self.brancher.finest(solution)
            else:
                chosen = self.brancher.choose(solution, at.case, gap)
            if chosen is None:
                self._found(solution)
                return
            if evidence is not None:
                evidence.add_split(chosen)
            for up, case in enumerate(chosen.cases(at.case)):
                stack.append(at._replace(case=case, origin=(chosen, up, bound)))

    def _close(self, solution: Solution, at: Open, margin: float, evidence: Evidence) -> None:
        """With the shortest numbers that leave enough of the margin."""
        adm = int(3 * evidence.goal / min(margin, 1))
        while True:
            step = self.pricer.step(solution, at.live, evidence.goal, min(adm, FINE))
            if step.gap == 0:
                evidence.add_prices(step)
                return
            if adm >= FINE:
                raise StoppedError
            adm *= 8

    def _thinned(self, solution: Solution, at: Open, gap: float, evidence: Evidence) -> Open:
        """Without the sets whose reduced cost passes the gap, if they are worth a step."""
        if len(at.live) > FEW_SETS:
            step = self.pricer.step(
                solution, at.live, evidence.goal, min(100 * evidence.goal, FINE)
            )
            kept = at.live[step.hints < step.keep]
            if step.gap and 0 < len(kept) < THINNING * len(at.live):
                evidence.add_prices(step)
                at = at._replace(live=kept)
        return at._replace(thinned_at=gap)

    def _found(self, solution: Solution) -> None:
        wavelengths = wavelengths_of(self.network, solution)
        if wavelengths is None:
            raise StoppedError
        grooming = Grooming(self.network.instance, wavelengths, meta={"search": "branch and price"})
        self.fewest = min(self.fewest, grooming.adm_count)
        self.offer(grooming)

    def bounds(self, value: int, ceiling: Callable[[], float]) -> Iterator[Bound]:
        """A tree costs several times the one before, so little is lost by starting each afresh."""
        most = self.network.most_adms
        _, bound = self.relax(self.root, most + 1)
        goal = min(math.ceil(bound - MARGIN), most + 1)
        if ceiling() > most:  # no grooming is known, so dive for any
            with suppress(StoppedError):
                for _ in zip(range(DIVE_CASES), self.explore(most + 1, None), strict=False):
                    pass
        goal = max(goal, value + 1)
        while goal <= min(ceiling(), self.fewest, most + 1):
            evidence = Evidence(self.network, goal)
            for _ in self.explore(goal, evidence):
                late = evidence.checker_seconds > self.budget.seconds_left
                if late or evidence.too_large or ceiling() < goal:
                    return
            if evidence.open_cases:
                return
            self.budget.keep_for_checking(id(self.network.instance), evidence.checker_seconds)
            yield evidence.bound()
            goal += 1


def table_size(instance: Instance) -> float:
    """Sets times commodities, which measures the work on one case. Infinite if it is too much."""
    if instance.nodes > MAX_NODES or set_count(instance) > MAX_SETS:
        return math.inf
    counted = commodities(instance)
    size = set_count(instance) * len(counted)
    return size if 0 < size <= MAX_TABLE and counted.total() <= MAX_CIRCUITS else math.inf


def case_bounds(
    instance: Instance,
    value: int,
    budget: Budget,
    ceiling: Callable[[], float],
    offer: Callable[[Grooming], None],
    compiled: bool = True,
) -> Iterator[Bound]:
    """Bounds above `value`, each above the last. `offer` is given the groomings met on the way.

    The instance is a path or ring with a finite `table_size`. Unless `compiled`, numba compiles
    nothing, which is quicker on a first run up to about six nodes.
    """
    with suppress(StoppedError):
        yield from Tree(Network(instance), budget, compiled, offer).bounds(value, ceiling)
