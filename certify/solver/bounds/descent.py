"""Limited-memory BFGS on a smooth convex function, with some variables kept at 0 or more."""

from collections import deque
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from certify.solver.bounds.arrays import Floats

MEMORY = 20
MAX_BACKTRACKS = 10


def dot(a: Floats, b: Floats) -> float:
    """Not by BLAS, whose threads would fight the annealer's, and vary the rounding."""
    return float(np.einsum("i,i", a, b))


def descend(
    function: Callable[[Floats], tuple[float, Floats]],
    x: Floats,
    signed: NDArray[np.bool_],
    mobility: Floats,
    stride: float,
) -> Iterator[Floats]:
    """The best point so far, after each evaluation of the function and its gradient.

    `mobility` guesses at the inverse of each second derivative, up to a factor; at 0 the variable
    stays as it is. No variable moves by more than `stride` in one step.
    """
    value, gradient = function(x)
    history: deque[tuple[Floats, Floats, float]] = deque(maxlen=MEMORY)
    factor = stride / 6
    while True:
        free = (signed | (x > 0) | (gradient <= 0)) & (mobility > 0)
        direction = free * _newton_step(history, free * gradient, factor * mobility * free)
        if not direction.any():
            return
        direction *= min(1, stride / abs(direction).max())
        for _ in range(MAX_BACKTRACKS):
            trial = x - direction
            trial = np.where(signed, trial, np.maximum(trial, 0))
            trial_value, trial_gradient = function(trial)
            if trial_value < value + 1e-4 * min(0, dot(gradient, trial - x)):
                break
            direction *= 0.3
            yield x
        else:
            if not history:
                return
            history.clear()
            continue
        moved, turned = trial - x, free * (trial_gradient - gradient)
        if (curvature := dot(moved, turned)) > 1e-12:
            history.append((moved, turned, curvature))
            factor = curvature / dot(turned, mobility * turned)
        else:
            factor *= 4  # the function is linear here
        x, value, gradient = trial, trial_value, trial_gradient
        yield x


def _newton_step(
    history: deque[tuple[Floats, Floats, float]], gradient: Floats, diagonal: Floats
) -> Floats:
    """The gradient times the inverse Hessian that the history suggests: the two-loop recursion."""
    step, shares = gradient.copy(), []
    for moved, turned, curvature in reversed(history):
        shares.append(dot(moved, step) / curvature)
        step -= shares[-1] * turned
    step *= diagonal
    for moved, turned, curvature in history:
        step += (shares.pop() - dot(turned, step) / curvature) * moved
    return step
