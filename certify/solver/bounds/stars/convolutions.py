"""A program of max-plus convolutions, run forwards for its value and backwards for its gradient.

A row holds a worth for 0, 1, 2, ... units. The first rows are inputs, and each step makes one more:

    made[l] = max(known[l], source[k] + bonus[k] + more[e] for each k + e = l)

or with k - e = l, if the step goes down. At a smoothing s, max(a, b) is raised by
(s - |a - b|)^2 / 4s where a and b are within s. That makes it differentiable and keeps it convex.
At s = 0, on whole numbers, it is exact.
"""

import numpy as np
from numpy.typing import NDArray

from certify.solver.bounds.arrays import Floats
from certify.support.native import native

Indices = NDArray[np.int32]
IMPOSSIBLE = -1e18
KNOWN, SOURCE, BONUS, MORE, DOWN = range(5)


def _forwards(steps: Indices, rows: Floats, lengths: Indices, smoothing: float) -> None:
    first, source = len(rows) - len(steps), np.empty(rows.shape[1])
    bend = 0.25 / smoothing if smoothing > 0 else 0.0
    for i in range(len(steps)):
        made, more, down, size = (
            first + i,
            steps[i, MORE],
            steps[i, DOWN],
            lengths[steps[i, SOURCE]],
        )
        for k in range(lengths[made]):
            rows[made, k] = rows[steps[i, KNOWN], k]
        for k in range(size):
            source[k] = rows[steps[i, SOURCE], k] + rows[steps[i, BONUS], k]
        for e in range(min(lengths[more], lengths[made])):
            gain = rows[more, e]
            if gain > IMPOSSIBLE:
                # Unsigned indices cannot wrap round, which lets the loop be vectorised.
                read, written = np.uint64(e if down else 0), np.uint64(0 if down else e)
                for j in range(np.uint64(size - e if down else min(size, lengths[made] - e))):
                    a, b = rows[made, j + written], source[j + read] + gain
                    near = max(smoothing - abs(a - b), 0.0)
                    rows[made, j + written] = max(a, b) + near * near * bend


def _backwards(
    steps: Indices, rows: Floats, lengths: Indices, smoothing: float, slopes: Floats
) -> None:
    """Hand the slopes of the made rows back to the inputs, leaving 0 behind.

    A smoothed maximum and one argument determine the other, so nothing else need be remembered.
    """
    first = len(rows) - len(steps)
    for i in range(len(steps) - 1, -1, -1):
        made, source, bonus, more = first + i, steps[i, SOURCE], steps[i, BONUS], steps[i, MORE]
        down, size = steps[i, DOWN], lengths[source]
        for at in range(lengths[made]):
            slope, result = slopes[made, at], rows[made, at]
            if slope == 0:
                continue
            slopes[made, at] = 0
            most, least = (size - 1 - at, 0) if down else (at, max(0, at + 1 - size))
            for e in range(min(most, lengths[more] - 1), least - 1, -1):
                k = at + e if down else at - e
                b = rows[source, k] + rows[bonus, k] + rows[more, e]
                if result - b < smoothing or result <= b:
                    kept = np.sqrt((result - b) / smoothing) if result - b > 1e-13 else 0.0
                    slopes[source, k] += slope * (1 - kept)
                    slopes[bonus, k] += slope * (1 - kept)
                    slopes[more, e] += slope * (1 - kept)
                    slope, result = slope * kept, b + (2 * kept - 1) * smoothing
                    if slope == 0:
                        break
            slopes[steps[i, KNOWN], at] += slope


forwards = native(_forwards, fastmath={"nnan", "ninf", "nsz"})
backwards = native(_backwards)


class Program:
    """Collects the steps. Rows are named by their numbers."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.lengths: list[int] = []
        self.steps: list[tuple[int, int, int, int, bool]] = []
        self.nothing = self.inputs([0])[0]

    def inputs(self, lengths: list[int]) -> range:
        """New input rows. All of them come before the first step."""
        self.lengths += lengths
        return range(len(self.lengths) - len(lengths), len(self.lengths))

    def up(self, known: int, source: int, bonus: int, more: int, room: int) -> int:
        lengths = self.lengths
        reach = min(lengths[source] + lengths[more] - 1, room + 1, self.width)
        lengths.append(max(reach, lengths[known]))
        self.steps.append((known, source, bonus, more, False))
        return len(lengths) - 1

    def down(self, source: int, bonus: int, more: int) -> int:
        self.lengths.append(self.lengths[source])
        self.steps.append((self.nothing, source, bonus, more, True))
        return len(self.lengths) - 1
