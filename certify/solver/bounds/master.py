"""The set-partitioning linear program over the wavelengths found so far, on HiGHS.

Its duals are the prices. They are floating point, so they are only ever a suggestion.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from certify.model.profile import Profile, Term
from certify.solver.bounds.arrays import Floats, Ints
from certify.solver.bounds.pricing import KINDS, Columns, Prices
from certify.support.budget import Budget
from certify.support.highs import new_highs, run_highs

INFINITY = highspy.kHighsInf
# What it costs to break a row. This keeps the program feasible, and the prices within a box.
PENALTY = 4.0


@dataclass(frozen=True)
class LpSolution:
    value: float
    duals: Floats
    used: Columns
    amounts: Floats


class Master:
    """Rows: one for each price of the traffic, then one for each term in `self.terms`."""

    def __init__(self, traffic: Sequence[int], profile: Profile, budget: Budget) -> None:
        self.traffic, self.profile, self.budget = traffic, profile, budget
        self.terms: list[Term] = []
        self.columns = Columns(
            np.zeros((0, len(traffic)), np.int64),
            np.zeros((0, len(KINDS), len(profile.load)), np.int64),
        )
        self.wavelength_at = np.zeros(0, bool)  # which of the program's columns are no penalties
        # Strategy 0 is HiGHS's own choice of simplex: new columns suit the primal.
        self.lp = new_highs(presolve="off", simplex_strategy=0)
        for units in traffic:
            self._add_row(units, units, np.zeros(0, np.int64))

    def _add_row(self, floor: float, ceiling: float, values: Ints) -> None:
        row, entries = self.lp.getNumRow(), np.flatnonzero(values)
        at = np.flatnonzero(self.wavelength_at)[entries]
        self.lp.addRow(floor, ceiling, len(at), at.astype(np.int32), values[entries].astype(float))
        for sign in (1.0, -1.0):
            self.lp.addCol(PENALTY, 0, INFINITY, 1, np.array([row], np.int32), np.array([sign]))
        self.wavelength_at = np.append(self.wavelength_at, [False, False])

    def add_term(self, term: Term) -> None:
        values = self.columns.values([term])[:, 0]
        self._add_row(self.profile.floor(term), INFINITY, values)
        self.terms.append(term)

    def matrix(self, columns: Columns) -> Ints:
        return np.hstack([columns.units, columns.values(self.terms)])

    def add(self, columns: Columns, duals: Floats) -> bool:
        """Add those of the columns that would improve on these duals; say if there were any."""
        matrix = self.matrix(columns)
        better = matrix @ duals > columns.adms + 1e-6
        columns, matrix, count = columns.pick(better), matrix[better], int(better.sum())
        column, row = np.nonzero(matrix)
        starts = np.searchsorted(column, np.arange(count)).astype(np.int32)
        self.lp.addCols(
            count,
            columns.adms.astype(float),
            np.zeros(count),
            np.full(count, INFINITY),
            len(row),
            starts,
            row.astype(np.int32),
            matrix[column, row].astype(float),
        )
        self.columns = self.columns.join(columns)
        self.wavelength_at = np.append(self.wavelength_at, np.ones(count, bool))
        return count > 0

    def solve(self) -> LpSolution | None:
        optimal = run_highs(self.lp, self.budget.seconds_left)
        steps = 10 + self.lp.getInfo().simplex_iteration_count
        self.budget.spend(1e-3 + 2e-9 * steps * self.lp.getNumNz())
        if not optimal:
            return None
        value = self.lp.getObjectiveValue()
        solution = self.lp.getSolution()
        amounts = np.array(solution.col_value)[self.wavelength_at]
        used = amounts > 1e-7
        result = LpSolution(
            value, np.array(solution.row_dual), self.columns.pick(used), amounts[used]
        )
        self._shed(np.array(solution.col_dual))
        return result

    def _shed(self, reduced_costs: Floats) -> None:
        """Drop the least useful columns once there are many: they slow every pivot."""
        keep = 300 + 3 * self.lp.getNumRow()
        if len(self.columns.units) > 2 * keep:
            threshold = max(np.sort(reduced_costs[self.wavelength_at])[keep], 1e-5)
            dropped = self.wavelength_at & (reduced_costs > threshold)
            self.lp.deleteCols(int(dropped.sum()), np.flatnonzero(dropped).astype(np.int32))
            self.columns = self.columns.pick(~dropped[self.wavelength_at])
            self.wavelength_at = self.wavelength_at[~dropped]

    def prices(self, duals: Floats, scale: int) -> Prices:
        """The duals in multiples of 1/scale. Older duals may lack the newer terms."""
        rounded = np.rint(duals * scale).astype(np.int64)
        on_terms = zip(self.terms, rounded[len(self.traffic) :].tolist(), strict=False)
        return Prices(rounded[: len(self.traffic)], {t: z for t, z in on_terms if z > 0}, scale)
