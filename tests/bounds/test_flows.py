"""The best wavelength on a set of a path's nodes comes with tolls that prove it the best."""

from itertools import combinations
from random import Random

import numpy as np
import pytest

from certify.solver.bounds.flows import best_on, offer_on


@pytest.mark.parametrize("ratio", [1, 4, 16, 40, 1000])
def test_the_traffic_fits_and_is_worth_what_the_tolls_allow(ratio):
    rng, n = Random(ratio), 12
    for _ in range(200):
        price, cap, taken = np.zeros((3, n, n), np.int64)
        density, tolls = rng.random(), np.zeros(n, np.int64)
        for u, v in combinations(range(n), 2):
            if rng.random() < density:
                price[u, v], cap[u, v] = rng.randint(1, 9), min(rng.randint(1, 5), ratio)
        nodes = rng.getrandbits(n) | rng.getrandbits(n)
        best_on(nodes, offer_on("path", price, cap, 0 * tolls, 0 * tolls, ratio), taken, tolls)
        inside = np.array([nodes >> x & 1 for x in range(n)])
        cap *= np.outer(inside, inside)
        assert (taken >= 0).all() and (taken <= cap).all() and (tolls >= 0).all()
        assert max(taken[: x + 1, x + 1 :].sum() for x in range(n)) <= ratio
        pairs = combinations(range(n), 2)
        gains = sum(cap[u, v] * max(price[u, v] - tolls[u:v].sum(), 0) for u, v in pairs)
        assert (price * taken).sum() == ratio * tolls.sum() + gains
