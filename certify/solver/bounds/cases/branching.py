"""Which count to split a case on."""

from itertools import combinations
from math import floor
from typing import NamedTuple

import numpy as np

from certify.solver.bounds.arrays import Floats
from certify.solver.bounds.cases.network import Count, Network, members
from certify.solver.bounds.cases.program import Case, Program, Side, Solution

WHOLE = 1e-4
"""A count this near an integer is taken for one."""
LEAST_GAIN = 1e-3
CUTS_A_ROUND, LEAST_VIOLATION = 8, 0.02
# A choice near the root shapes the whole tree, so it is given more trials.
TRIALS, TRIALS_NEAR_ROOT, NEAR_ROOT = 2, 10, 4
COARSE, PAIR, TRIPLE = 1.0, 0.03, 1e-4
"""How much a split is preferred. One on a fine count promises as much, and leaves a larger tree."""


class Split(NamedTuple):
    """A count, and the fractional value that the case's solution gives it."""

    of: Count
    value: float

    @property
    def at_least(self) -> int:
        return floor(self.value) + 1

    def cases(self, case: Case) -> tuple[Case, Case]:
        """With the count rounded down, and up."""
        below, above = Side(self.of, -1), Side(self.of, 1)
        return {**case, below: 1 - self.at_least}, {**case, above: self.at_least}


def _fractional(values: Floats) -> Floats:
    return np.abs(values - np.rint(values))


def _plain_counts(network: Network) -> dict[Count, float]:
    """Those that are tried as cuts and as splits in every case, and how much each is preferred."""
    everyone = (1 << network.instance.nodes) - 1
    nodes = members(int(np.bitwise_or.reduce(network.ends)))
    pairs = list(combinations(nodes, 2))
    crossing = [(x - 1, everyone - (x - 1)) for x in nodes[1:]] if network.cargo.links > 1 else []
    tiers: list[tuple[float, list[tuple[int, ...]]]] = [
        (COARSE, [(), *combinations(nodes, 1), *crossing]),
        (PAIR, [*pairs, *((sum(each),) for each in pairs)]),
        (TRIPLE, [(sum(each),) for each in combinations(nodes, 3)]),
    ]
    return {Count(each): weight for weight, tier in tiers for each in tier}


class Brancher:
    """Pseudo-costs rank the plain counts, and strong branching chooses among the first few."""

    def __init__(self, program: Program) -> None:
        self.program, network = program, program.network
        plain = _plain_counts(network)
        self.counts, self.weights = list(plain), np.array(list(plain.values()))
        self.index = {count: j for j, count in enumerate(self.counts)}
        self.table = np.array([count.matches(network.masks) for count in self.counts]).T.copy()
        self.floors = np.array([network.floor(count) for count in self.counts])
        self.gains, self.tries = np.zeros((2, 2, len(self.counts)))

    def values(self, solution: Solution) -> Floats:
        return np.asarray(solution.amounts @ self.table[solution.sets])

    def add_cuts(self, solution: Solution) -> bool:
        """Add a row for the counts furthest below their floors; say if there were any."""
        short = self.floors - self.values(solution)
        worst = np.argsort(-short, kind="stable")[:CUTS_A_ROUND]
        sides = [Side(self.counts[j], 1) for j in worst if short[j] > LEAST_VIOLATION]
        sides = [side for side in sides if side not in self.program.least]
        for side in sides:
            self.program.add_row(side)
        return bool(sides)

    def learn(self, split: Split, up: int, gain: float) -> None:
        """Note how much the bound rose on one side of a split."""
        if (j := self.index.get(split.of)) is not None:
            moved = abs(split.at_least - 1 + up - split.value)
            self.gains[up, j] += min(max(gain, 0), 1) / max(moved, 0.1)
            self.tries[up, j] += 1

    def choose(self, solution: Solution, case: Case, gap: float) -> Split | None:
        """None if every count is whole. `gap` is the rise in the bound that would close a case."""
        values = self.values(solution)
        fractional = np.flatnonzero(_fractional(values) > WHOLE)
        if not len(fractional):
            return self.finest(solution)
        mean = (self.gains.sum() + 1) / (self.tries.sum() + 1)
        rates = np.where(self.tries > 0, self.gains / np.maximum(self.tries, 1), mean)
        hoped = (
            np.maximum(rates * [values % 1, -values % 1], LEAST_GAIN).prod(axis=0) * self.weights
        )
        ranked = fractional[np.argsort(-hoped[fractional], kind="stable")]
        trials = TRIALS_NEAR_ROOT if len(case) < NEAR_ROOT else TRIALS
        scores = {}
        for j in ranked[:trials]:
            split = Split(self.counts[j], float(values[j]))
            gains = []
            for child in split.cases(case):
                self.program.enter(child)
                gain = self.program.value() - solution.value
                gains.append(min(max(gain, LEAST_GAIN), gap + 0.05))
            if min(gains) > gap:
                return split
            scores[split] = gains[0] * gains[1] * self.weights[j]
        return max(scores, key=scores.__getitem__)

    def finest(self, solution: Solution) -> Split | None:
        """The wavelengths on a set and its supersets; once those are whole, what they carry.

        It takes the set that is nearest to one more wavelength, which suits a dive.
        """
        program, network = self.program, self.program.network
        used = sorted(set(solution.sets.tolist()), key=lambda s: (-network.sizes[s], s))
        counts = [Count(members(int(network.masks[s]))) for s in used]
        shares = [solution.amounts * program.matches(count)[solution.sets] for count in counts]
        totals = np.array([share.sum() for share in shares])
        if (fractional := _fractional(totals) > WHOLE).any():
            j = int((totals % 1 * fractional).argmax())
            return Split(counts[j], float(totals[j]))
        for count, share in zip(counts, shares, strict=True):
            carried = share @ solution.packings
            c = int(_fractional(carried).argmax())
            if _fractional(carried[c]) > WHOLE:
                return Split(Count(count.touching, c), float(carried[c]))
        return None
