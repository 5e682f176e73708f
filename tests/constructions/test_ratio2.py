from fractions import Fraction
from itertools import combinations, permutations
from math import ceil
from pathlib import Path

import pytest
from brute_force import optimum

from certify.checker import check_file
from certify.io.certificate import certified, render
from certify.model.instance import Instance
from certify.paper.constructions import ratio2
from certify.paper.constructions.appendix import small_cases
from certify.paper.constructions.exact import construct, exact_grooming, ratio2_grooming
from certify.paper.constructions.splits import Split, admitted_splits, default_split
from certify.paper.designs.conditions import obstruction
from certify.support.errors import UndecidedError

CERTIFICATES = Path(__file__).parents[2] / "certificates"
TABLE_1 = {
    2: (2, 1), 3: (3, 1), 4: (7, 2), 5: (10, 3), 6: (16, 5), 7: (20, 6), 8: (28, 8), 9: (34, 10),
    10: (45, 13), 11: (52, 15), 12: (64, 18), 13: (73, 21), 16: (115, 32), 17: (127, 36),
    20: (180, 50),
}  # fmt: skip


def theorem(n):
    """The ADMs and wavelengths of Theorems 5.4 and 5.6."""
    if n % 2:
        return ceil(Fraction(11 * n * n - 8 * n - 3, 24)), (n * n - 1) // 8
    wavelengths = ceil(Fraction(n * n, 8))
    return ceil(Fraction(n * (n - 1), 3) + wavelengths + Fraction(n, 6)), wavelengths


def papers_split(n):
    """The choice in the proofs of Theorems 5.4 and 5.6."""
    if n % 2 == 0:
        v = 1 if n % 4 else 4
        return Split(n, (n - 2 * v) // 4, v)
    v = {11: 1, 29: 7}.get(n) or {1: 7, 3: 1, 5: 11, 7: 1, 9: 3, 11: 5}[n % 12]
    return Split(n, (n - v) // 2, v)


def assert_optimal(n, split=None):
    grooming, breakdown = ratio2_grooming(Instance(n, 2), split)
    report = certified(grooming)[1]
    assert report.verdict == "optimal", (n, split)
    assert (report.adm_count, report.wavelength_count) == theorem(n), (n, split)
    assert (breakdown.adm_count, breakdown.wavelength_count) == theorem(n), (n, split)
    return breakdown


@pytest.mark.parametrize(
    "sizes", [range(1, 101), pytest.param(range(101, 201), marks=pytest.mark.slow)], ids=str
)
def test_every_n_to_200_is_optimal_with_no_search(monkeypatch, sizes):
    monkeypatch.delattr(ratio2, "climb")
    for n in sizes:
        assert_optimal(n)


def test_every_admitted_split_to_72_is_optimal_and_has_the_papers_counts():
    for split in (each for n in range(1, 73) for each in admitted_splits(n)):
        step, u, v = assert_optimal(split.nodes, split).step, split.u, split.v
        if split.nodes % 2:
            expected = u * v, u * (u - v) // 2, u * (v - 1) // 6, (u * u - 1) // 8, 0
        else:
            expected = 4 * u * v, 2 * u * (u - v), 2 * u * (v - 1) // 3, (u * u + 1) // 2, u
        assert (step.abc, step.acc, step.ccc) == expected[:3]
        assert (step.saved_by_ccc, step.saved_by_a, step.saved_by_group_edges) == expected[2:]


def test_the_papers_own_splits_are_optimal():
    for n in set(range(3, 111)) - {4, 5, 8, 12, 13, 16, 17, 20}:
        assert_optimal(n, papers_split(n))


def test_a_split_is_admitted_exactly_when_no_argument_rules_its_design_out():
    for n in range(3, 80):
        total = n if n % 2 else n // 2
        splits = [Split(n, u, total - 2 * u) for u in range((total - 1) // 2, 0, -1)]
        possible = [s for s in splits if s.u >= s.v and obstruction(s.sizes) is None]
        assert admitted_splits(n) == possible


def test_the_appendix_is_used_where_the_recursion_does_not_reach():
    assert [n for n in range(2, 500) if default_split(n) is None] == sorted(small_cases())
    assert [n for n in range(2, 100) if not admitted_splits(n)] == [2, 4, 5, 8, 12, 13, 17, 20]
    lemmas = [case.lemma for case in small_cases().values()]
    assert lemmas == ["A.1", *(f"A.{i}" for i in range(1, 10))]


def test_a_failed_search_is_undecided(monkeypatch):
    monkeypatch.setattr(ratio2, "climb", lambda *_: None)
    with pytest.raises(UndecidedError, match=r"no 3-GDD of type 9\^1 5\^1 1\^9"):
        construct(23, split=(9, 5))


@pytest.mark.parametrize("n", range(2, 6))
def test_brute_force_agrees(n):
    grooming = construct(n)
    assert (grooming.adm_count, grooming.wavelength_count) == optimum(Instance(n, 2))


@pytest.mark.parametrize("n", range(2, 31))
def test_the_shipped_certificates_are_regenerated_and_match_table_1(n):
    path = CERTIFICATES / f"N{n}.json"
    assert path.read_bytes() == render(construct(n))
    report = check_file(path)
    assert report.verdict == "optimal"
    assert (report.adm_count, report.wavelength_count) == TABLE_1.get(n, theorem(n))


@pytest.mark.parametrize("n", range(1, 26))
@pytest.mark.parametrize(
    ("topology", "pairs", "ways"), [("path", combinations, 1), ("two-way-path", permutations, 2)]
)
def test_all_to_all_is_recognised_on_both_paths_and_as_a_list(n, topology, pairs, ways):
    names = [f"town {i}" for i in range(n)]
    for requests in (None, list(pairs(range(n), 2))):
        instance = Instance(n, 2, requests, topology, names)
        grooming = exact_grooming(instance)
        report = certified(grooming)[1]
        assert (grooming.instance, report.verdict) == (instance, "optimal")
        assert (report.adm_count, report.wavelength_count) == tuple(ways * x for x in theorem(n))


@pytest.mark.parametrize(
    "instance",
    [
        Instance(5, 2, topology="ring"),
        Instance(5, 4),
        Instance(3, 2, [(0, 1), (0, 2)]),
        Instance(3, 2, [(0, 1), (0, 2, 2)]),
        Instance(3, 2, [(0, 1), (0, 2), (1, 2)], "two-way-path"),
    ],
)
def test_other_instances_have_no_construction(instance):
    assert exact_grooming(instance) is None
