"""Column generation: the best prices for one case, made exact."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import ceil

import numpy as np

from certify.bounds.master import Case, Floats, Master, Solution
from certify.bounds.pricing import Pricer, Prices
from certify.bounds.terms import ceil_div

SCALE = 720_720 * 16
"""Divisible by 1 to 16, so that simple fractions survive rounding."""
SMOOTHING = 0.8
TERMS_A_ROUND = 8


@dataclass(frozen=True)
class Priced:
    """Prices for which the premise holds exactly, and the bound that they give."""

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
    def __init__(self, master: Master, pricer: Pricer) -> None:
        self.master, self.pricer = master, pricer
        self.floors = np.array([master.profile.floor(term) for term in pricer.terms], float)
        self.solution: Solution | None = None

    def improve(self, case: Case, best: Priced | None, precise: bool) -> Iterator[Priced]:
        """Ever better prices for the case, until the program is solved or the budget spent.

        Unless `precise`, stop as soon as the bound, rounded up, can rise no further.
        """
        master = self.master
        master.enter(case)
        centre = None if best is None else best.duals
        while not master.budget.exhausted and (solution := master.solve()) is not None:
            self.solution = solution
            duals = solution.duals
            reach = solution.value - 1e-5
            settled = best is not None and (best.fraction if precise else best.value) >= reach
            added = 0
            # Pricing part of the way from the best prices so far damps the duals' swings.
            for weight in () if settled else (0,) if centre is None else (SMOOTHING, 0):
                trial = duals
                if centre is not None:
                    trial = (
                        weight * np.pad(centre, (0, len(duals) - len(centre)))
                        + (1 - weight) * duals
                    )
                prices = master.prices(trial, case, SCALE)
                repaired = self.pricer.repair(prices)
                if repaired is None:
                    return
                priced = Priced(
                    repaired[0],
                    trial * SCALE / repaired[0].adm,
                    master.total_worth(repaired[0], case),
                )
                if best is None or priced.fraction > best.fraction:
                    best, centre = priced, priced.duals
                    yield best
                if added := master.add(repaired[1], duals):
                    break
            if not added and not self._add_violated_terms(solution):
                return

    def _add_violated_terms(self, solution: Solution) -> bool:
        shortfall = self.floors - solution.amounts @ solution.used.values(self.pricer.terms)
        worst = np.argsort(-shortfall, kind="stable")[:TERMS_A_ROUND]
        terms = [self.pricer.terms[j] for j in worst if shortfall[j] > 1e-4]
        terms = [term for term in terms if term not in self.master.terms]
        for term in terms:
            self.master.add_term(term)
        return bool(terms)
