"""The linear program of one case, over the wavelengths found so far, on HiGHS."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import highspy
import numpy as np

from certify.solver.bounds.arrays import Floats, Ints
from certify.solver.bounds.cases.network import Bools, Count, Network
from certify.solver.bounds.master import INFINITY
from certify.support.budget import Budget
from certify.support.highs import new_highs, run_highs

EPSILON = 1e-6
MAX_COLUMNS_A_ROW, KEPT_COLUMNS_A_ROW = 4, 2.5
MAX_IDLE_ROWS = 10


class StoppedError(Exception):
    """The budget has run out, or floating point has let the search down."""


class Side(NamedTuple):
    """A row: the count, times the sign, is at least something."""

    of: Count
    sign: int


Case = Mapping[Side, int]
"""What the splits so far say: the least value of each row."""


@dataclass(frozen=True)
class Solution:
    """The wavelengths in use, each a candidate and a packing; and the duals that are not 0."""

    value: float
    sets: Ints
    packings: Ints
    amounts: Floats
    prices: Floats
    terms: dict[Side, float]


class Program:
    """Rows: the commodities, then `sides`. Columns: the penalty, then the wavelengths."""

    def __init__(self, network: Network, budget: Budget) -> None:
        self.network, self.budget, self.kinds = network, budget, len(network.circuits)
        self.sides: list[Side] = []
        self.least: dict[Side, float] = {}
        self.case: Case = {}
        self.sets, self.packings = np.zeros(0, np.int64), np.zeros((0, self.kinds), np.int64)
        self._matches: dict[Count, Bools] = {}
        self._floors: dict[Count, int] = {}
        self.lp = lp = new_highs(presolve="off", simplex_strategy=0)  # primal or dual, as suits
        # The cost of falling one short in every row. It keeps the program feasible.
        self.penalty = 1000.0 + network.most_adms
        lp.addCol(self.penalty, 0, INFINITY, 0, np.zeros(0, np.int32), np.zeros(0))
        for circuits in network.circuits:
            lp.addRow(circuits, INFINITY, 1, np.zeros(1, np.int32), np.ones(1))

    def matches(self, count: Count) -> Bools:
        """By candidate, whether the count takes in its wavelengths."""
        if count not in self._matches:
            self._matches[count] = count.matches(self.network.masks)
        return self._matches[count]

    def values(self, count: Count, sets: Ints, packings: Ints) -> Ints:
        """What each of these wavelengths adds to the count."""
        each = 1 if count.commodity is None else packings[:, count.commodity]
        return np.asarray(self.matches(count)[sets] * each)

    def bound(self, side: Side) -> float:
        """The row's least value in the present case."""
        if side in self.case:
            return self.case[side]
        if side.of not in self._floors:
            self._floors[side.of] = self.network.floor(side.of)
        return self._floors[side.of] if side.sign > 0 else -INFINITY

    def add_row(self, side: Side) -> None:
        values = np.append(1.0, side.sign * self.values(side.of, self.sets, self.packings))
        at = np.flatnonzero(values).astype(np.int32)
        self.least[side] = self.bound(side)
        self.lp.addRow(self.least[side], INFINITY, len(at), at, values[at])
        self.sides.append(side)

    def enter(self, case: Case) -> None:
        before, self.case = self.case, case
        for side in (*before, *case):
            if side not in self.least:
                if side in case:
                    self.add_row(side)
            elif self.least[side] != (least := self.bound(side)):
                self.least[side] = least
                self.lp.changeRowBounds(self.kinds + self.sides.index(side), least, INFINITY)

    def add_columns(self, sets: Ints, packings: Ints) -> None:
        rows = [side.sign * self.values(side.of, sets, packings) for side in self.sides]
        matrix, count = np.vstack([packings.T, *rows]).T, len(sets)
        column, row = np.nonzero(matrix)
        self.lp.addCols(
            count,
            self.network.sizes[sets].astype(float),
            np.zeros(count),
            np.full(count, INFINITY),
            len(row),
            np.searchsorted(column, np.arange(count)).astype(np.int32),
            row.astype(np.int32),
            matrix[column, row].astype(float),
        )
        self.sets, self.packings = np.append(self.sets, sets), np.vstack([self.packings, packings])

    def value(self) -> float:
        """The optimum over the present columns."""
        if self.budget.exhausted:
            raise StoppedError
        optimal = run_highs(self.lp, self.budget.seconds_left)
        pivots = self.lp.getInfoValue("simplex_iteration_count")[1]
        self.budget.spend(5e-4 + 3e-9 * (10 + pivots) * self.lp.getNumNz())
        if not optimal:
            raise StoppedError
        return float(self.lp.getObjectiveValue())

    def solve(self, live: Ints) -> Solution:
        value, solution = self.value(), self.lp.getSolution()
        amounts, duals = np.array(solution.col_value[1:]), solution.row_dual
        used = amounts > EPSILON / 100
        on_sides = zip(self.sides, duals[self.kinds :], strict=True)
        terms = {side: dual for side, dual in on_sides if dual > EPSILON / 100}
        prices = np.array(duals[: self.kinds])
        found = Solution(value, self.sets[used], self.packings[used], amounts[used], prices, terms)
        if len(self.sets) > MAX_COLUMNS_A_ROW * self.lp.getNumRow():
            self._shed_columns(np.array(solution.col_dual[1:]), live)
        return found

    def _shed_columns(self, reduced_costs: Floats, live: Ints) -> None:
        """Drop the least useful: they slow every pivot."""
        reduced_costs[~np.isin(self.sets, live) & (reduced_costs > EPSILON)] = self.penalty
        dearest = np.sort(reduced_costs)[int(KEPT_COLUMNS_A_ROW * self.lp.getNumRow())]
        dropped = reduced_costs >= max(dearest, EPSILON)
        self.lp.deleteCols(int(dropped.sum()), 1 + np.flatnonzero(dropped).astype(np.int32))
        self.sets, self.packings = self.sets[~dropped], self.packings[~dropped]

    def shed_rows(self) -> None:
        """Just after solving, drop the rows that neither bind nor belong to the case."""
        statuses = self.lp.getBasis().row_status[self.kinds :]
        idle = [
            i
            for i, (side, status) in enumerate(zip(self.sides, statuses, strict=True))
            if status == highspy.HighsBasisStatus.kBasic and side not in self.case
        ]
        if len(idle) > MAX_IDLE_ROWS:
            self.lp.deleteRows(len(idle), self.kinds + np.array(idle, np.int32))
            for i in reversed(idle):
                del self.least[self.sides.pop(i)]
