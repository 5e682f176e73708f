"""From the program's duals to better columns, and to prices that the checker will accept."""

from dataclasses import dataclass

import numpy as np

from certify.solver.bounds.arrays import Ints
from certify.solver.bounds.cases.packing import best_packings, compiled_best_packings
from certify.solver.bounds.cases.program import Program, Side, Solution

FINE = 2**24
"""The price of an ADM in pricing. Evidence has a lower one, for shorter numbers."""
NOISE = 2**6
"""A gain below this, for each ADM, is not looked for."""
COLUMNS_A_ROUND = 50
FEW_BRANCHES, MAX_BRANCHES = 211, 300_000
"""For whole circuits on one set: a quick look, and a full one once that finds nothing."""
INTERPRETED_PACE = 150
"""How many times slower packing is when it is not compiled."""


@dataclass(frozen=True)
class Step:
    """A price step of the evidence. The checker must search so many sets, by so many branches."""

    adm: int
    prices: Ints
    terms: dict[Side, int]
    gap: int
    tolls: list[list[int]]
    hints: Ints
    keep: int
    searched: int
    branches: int


class Pricer:
    def __init__(self, program: Program, compiled: bool) -> None:
        self.program, self.network = program, program.network
        self.pack = compiled_best_packings if compiled else best_packings
        self.pace = 1 if compiled else INTERPRETED_PACE
        self.tolls = np.zeros_like(self.network.rooms)
        self.branches = 0

    def _by_set(self, prices: Ints, terms: dict[Side, int], live: Ints) -> tuple[Ints, Ints]:
        """What the terms give each set, and its commodities' prices (one row, if all agree)."""
        bonus, rows = np.zeros(len(live), np.int64), prices[None]
        for (count, sign), price in terms.items():
            term = self.program.matches(count)[live] * np.int64(sign * price)
            if count.commodity is None:
                bonus += term
            else:
                rows = rows if len(rows) > 1 else np.repeat(rows, len(live), axis=0)
                rows[:, count.commodity] += term
        return bonus, rows

    def _best(
        self, live: Ints, rows: Ints, enough: Ints, tolls: Ints, max_branches: int
    ) -> tuple[Ints, Ints]:
        net, cargo = self.network, self.network.cargo._replace(max_branches=max_branches)
        taken, worths = np.zeros((len(live), rows.shape[1]), np.int64), np.zeros_like(live)
        flows, self.branches = self.pack(
            cargo, live, net.inside, net.rooms, rows, enough, tolls, taken, worths
        )
        steps = (len(live) + 2 * flows * cargo.links) * rows.shape[1]
        steps += self.branches * (2 + cargo.links)
        self.program.budget.spend(2e-4 + 5e-9 * self.pace * steps)
        return worths, taken

    def _rounded(self, solution: Solution, adm: int) -> tuple[Ints, dict[Side, int]]:
        terms = {side: z for side, dual in solution.terms.items() if (z := round(dual * adm))}
        return np.rint(solution.prices * adm).astype(np.int64), terms

    def _worth(self, prices: Ints, terms: dict[Side, int]) -> int:
        worth: int = sum(map(int.__mul__, prices.tolist(), self.network.circuits.tolist()))
        return worth + sum(z * int(self.program.bound(side)) for side, z in terms.items())

    def add_columns(self, solution: Solution, live: Ints) -> tuple[float, bool]:
        """A bound on the case from these duals, and whether any wavelength improves on them."""
        prices, terms = self._rounded(solution, FINE)
        # A tick more, so that a wavelength takes even what has no price, if it has room.
        prices = prices + self.network.cargo.size
        bonus, rows = self._by_set(prices, terms, live)
        sizes = self.network.sizes[live]
        for branches in (FEW_BRANCHES, MAX_BRANCHES):
            enough = (FINE + NOISE) * sizes - bonus
            worths, taken = self._best(live, rows, enough, self.tolls, branches)
            ratios = (worths + bonus) / (FINE * sizes)
            tried = np.flatnonzero(worths > enough)
            own, packed = rows[tried] if len(rows) > 1 else rows, taken[tried]
            gains = (packed * (own - 2 * self.network.cargo.size)).sum(axis=1) - enough[tried]
            order = np.argsort(-gains / sizes[tried], kind="stable")[:COLUMNS_A_ROUND]
            best = tried[order[gains[order] > len(terms)]]  # more than rounding can explain
            if len(best) or self.branches <= branches:
                break
        if len(best):
            self.program.add_columns(live[best], taken[best])
        return solution.value / ratios.max(initial=1), len(best) > 0

    def step(self, solution: Solution, live: Ints, goal: int, adm: int) -> Step:
        """The duals in multiples of about 1/adm, keeping the sets that they cannot rule out."""
        prices, terms = self._rounded(solution, adm)
        bonus, rows = self._by_set(prices, terms, live)
        sizes, tolls = self.network.sizes[live], (self.tolls * (adm / FINE)).astype(np.int64)
        worth = self._worth(prices, terms)
        # The dearest ADM that closes the case leaves the most slack, and the least to search.
        adm = max(adm, (worth - 1) // max(goal - 1, 1))
        gap = max(0, (goal - 1) * adm + 1 - worth)
        worths, _ = self._best(live, rows, adm * sizes - bonus - gap, tolls, MAX_BRANCHES)
        adm = int((-(-(worths + bonus) // sizes)).max(initial=adm))
        gap = max(0, (goal - 1) * adm + 1 - worth)
        allowed = adm * sizes - bonus
        kept = worths > allowed - gap
        allowed -= gap * ~kept
        hints, shared, keep = np.zeros_like(live), list[list[int]](), 0
        for group in (kept, ~kept):
            keep, own = len(shared), rows[group] if len(rows) > 1 else rows
            more, among = self._shared(live[group], own, allowed[group], worths[group], tolls)
            hints[group], shared = keep + among, shared + more
        searched = int((rows != prices).any(axis=1).sum())
        return Step(adm, prices, terms, gap, shared, hints, keep, searched, self.branches)

    def _shared(
        self, live: Ints, rows: Ints, allowed: Ints, worths: Ints, tolls: Ints
    ) -> tuple[list[list[int]], Ints]:
        """A few of the sets' tolls that do for all, the tightest first; and who uses which."""
        net, hints = self.network, np.zeros_like(live)
        shared: dict[tuple[int, ...], int] = {}
        left = np.argsort(allowed - worths, kind="stable")
        most, rooms = (
            (net.inside[live[left]] * net.cargo.most).astype(float),
            net.rooms[live[left]].astype(float),
        )
        while len(left):
            toll = tolls[live[left[0]]]
            gains = np.maximum((rows[left] if len(rows) > 1 else rows[0]) - net.loads @ toll, 0)
            total = (most * gains).sum(axis=1) if len(rows) > 1 else most @ gains
            served = total + rooms @ toll <= allowed[left]
            served[0] = True  # whole circuits may need the checker's search as well
            hints[left[served]] = shared.setdefault(tuple(toll.tolist()), len(shared))
            self.program.budget.spend(4e-5 + 2e-9 * most.size)
            left, most, rooms = left[~served], most[~served], rooms[~served]
        return [list(toll) for toll in shared], hints
