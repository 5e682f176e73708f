"""Column generation: the best prices that a pricer's rule allows, made exact."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from certify.model.grooming import Bound
from certify.model.profile import Profile, ceil_div
from certify.solver.bounds.arrays import Floats
from certify.solver.bounds.master import LpSolution, Master
from certify.solver.bounds.pricing import Columns, Pricer, Prices
from certify.support.budget import Budget

SCALE = 720_720 * 16
"""Divisible by 1 to 16, so that simple fractions survive rounding."""
SMOOTHING = 0.8
TERMS_A_ROUND = 8
GUESSES_IN_A_ROW = 25


@dataclass(frozen=True)
class Priced:
    """Prices for which the premise holds exactly, and a grooming's least worth under them."""

    prices: Prices
    duals: Floats
    worth: int

    @property
    def value(self) -> int:
        return ceil_div(self.worth, self.prices.adm)

    @property
    def fraction(self) -> float:
        return self.worth / self.prices.adm


class Generation:
    def __init__(self, pricer: Pricer, profile: Profile, budget: Budget) -> None:
        self.pricer, self.budget = pricer, budget
        self.master = Master(pricer.traffic, profile, budget)
        self.floors = np.array([profile.floor(term) for term in pricer.terms], float)
        self.best: Priced | None = None
        self.stuck = False

    def improve(self, precise: bool) -> Iterator[Priced]:
        """Ever better prices, until the program is solved or the budget spent.

        Unless `precise`, stop as soon as the bound, rounded up, can rise no further.
        """
        for round_ in count(1):
            solution = None if self.budget.exhausted or self.stuck else self.master.solve()
            if solution is None:
                return
            before = self.best
            reached = 0 if before is None else before.fraction if precise else before.value
            added = reached < solution.value - 1e-5 and (
                (round_ % GUESSES_IN_A_ROW and self._add_guesses(solution))
                or self._add_exactly(solution)
            )
            if self.best is not before and self.best is not None:
                yield self.best
            if not added and not self._add_violated_terms(solution):
                return

    def _add_guesses(self, solution: LpSolution) -> bool:
        guesses = self.pricer.nearby(self.master.prices(solution.duals, SCALE), solution.used)
        return self.master.add(guesses, solution.duals)

    def _add_exactly(self, solution: LpSolution) -> bool:
        """Pricing near the best prices so far damps the duals' swings; failing that, at them."""
        duals, trials = solution.duals, [solution.duals]
        if self.best is not None:
            centre = np.pad(self.best.duals, (0, len(duals) - len(self.best.duals)))
            trials.insert(0, SMOOTHING * centre + (1 - SMOOTHING) * duals)
        for trial in trials:
            if (found := self._exact(trial, SCALE)) is None:
                self.stuck = True
                break
            priced, columns = found
            if self.best is None or priced.fraction > self.best.fraction:
                self.best = priced
            if self.master.add(columns, duals):
                return True
        return False

    def _exact(self, duals: Floats, scale: int) -> tuple[Priced, Columns] | None:
        repaired = self.pricer.repair(self.master.prices(duals, scale))
        if repaired is None:
            return None
        prices, columns = repaired
        worth = prices.least_worth(self.pricer.traffic, self.master.profile)
        return Priced(prices, duals * scale / prices.adm, worth), columns

    def _add_violated_terms(self, solution: LpSolution) -> bool:
        shortfall = self.floors - solution.amounts @ solution.used.values(self.pricer.terms)
        worst = np.argsort(-shortfall, kind="stable")[:TERMS_A_ROUND]
        terms = [self.pricer.terms[j] for j in worst if shortfall[j] > 1e-4]
        terms = [term for term in terms if term not in self.master.terms]
        for term in terms:
            self.master.add_term(term)
        return bool(terms)

    def bound(self, priced: Priced) -> Bound | None:
        """The prices as a lower bound, with shorter fractions if those give the same value."""
        for scale in () if self.budget.exhausted else self.pricer.short_scales:
            found = self._exact(priced.duals, scale)
            if found is not None and found[0].value >= priced.value:
                priced = found[0]
                break
        evidence = self.pricer.evidence(priced.prices)
        return None if evidence is None else {"value": priced.value, **evidence}
