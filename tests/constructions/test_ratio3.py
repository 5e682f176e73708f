from itertools import chain, combinations

import pytest

from certify.constructions.ratio3 import pieces, ratio3_bound, ratio3_partition
from certify.constructions.ratio3_design import paired_design
from certify.grooming.certificate import certified
from certify.grooming.grooming import Grooming
from certify.grooming.instance import Instance


def fewest_wavelengths(n):
    return -(-(n * n // 4) // 3)


def optimum(n):
    return -(-(n * (n - 1) // 2 + 3 * fewest_wavelengths(n)) // 2) + (n in (5, 7))


@pytest.mark.parametrize("n", [*range(1, 85), 131, 200])
def test_both_counts_are_the_least(n):
    report = certified(Grooming(Instance(n, 3), ratio3_partition(n), ratio3_bound(n)))[1]
    assert report.verdict == "optimal"
    assert (report.adm_count, report.wavelength_count) == (optimum(n), fewest_wavelengths(n))


@pytest.mark.parametrize("n", range(2, 62, 2))
def test_the_design_covers_each_pair_once(n):
    groups, triangles = paired_design(n)
    assert sorted(chain(*groups)) == list(range(n))
    assert len(groups[0]) == (4 if n % 6 == 4 else 2)
    assert all(len(group) == 2 for group in groups[1:])
    assert all(len(triangle) == 3 for triangle in triangles)
    pairs = [pair for block in groups + triangles for pair in combinations(sorted(block), 2)]
    assert sorted(pairs) == list(combinations(range(n), 2))


@pytest.mark.parametrize("n", range(36, 72))
def test_only_the_core_wastes_anything(n):
    *others, _ = pieces(n)
    for piece in others:
        for at in piece.places:
            for wavelength in piece.partition:
                assert len(wavelength) == 2 * len(set(chain(*wavelength))) - 3
                assert sum(at[u] < n // 2 <= at[v] for u, v in wavelength) == 3
