import json
from itertools import combinations

import pytest

from certify.paper.constructions.splits import admitted_splits
from certify.paper.designs import gdd
from certify.paper.designs.conditions import obstruction
from certify.paper.designs.gdd import find_design
from certify.paper.designs.group_type import groups, parse_type, type_name
from certify.paper.designs.verify import design_fault
from certify.support.budget import Budget

SECTION_5_1 = ["6^1 4^4", "6^3 4^1", "8^1 6^1 4^1 2^2", "10^1 2^6"]
APPENDIX = ["2^4", "2^6", "1^13", "6^1 4^1 2^3", "3^2 5^1 3^2", "2^3 8^1 2^3"]
OCTAHEDRON = [(0, 2, 4), (0, 3, 5), (1, 2, 5), (1, 3, 4)]


def types(points, largest):
    if points == 0:
        yield ()
    for size in range(min(points, largest), 0, -1):
        yield from ((size, *rest) for rest in types(points - size, size))


def edges_of(parts):
    return {(x, y) for one, other in combinations(parts, 2) for x in one for y in other}


def decomposes(edges):
    if not edges:
        return True
    x, y = min(edges)
    thirds = [z for w, z in edges if w == x and (y, z) in edges]
    return any(decomposes(edges - {(x, y), (x, z), (y, z)}) for z in thirds)


def verdict(sizes, seed=0):
    return find_design(sizes, seed, Budget(work=5)).verdict


@pytest.mark.parametrize("name", SECTION_5_1 + APPENDIX)
def test_the_papers_types_are_built(certify, name):
    outcome = certify("gdd", name, "--json")
    answer = json.loads(outcome.out)
    assert (outcome.code, answer["verdict"], answer["type"]) == (0, "built", name)
    assert tuple(map(len, answer["groups"])) == parse_type(name)
    covered = [edge for triangle in answer["triangles"] for edge in combinations(triangle, 2)]
    assert sorted(covered) == sorted(edges_of(answer["groups"]))


@pytest.mark.parametrize(
    "sizes", [range(1, 61), pytest.param(range(61, 101), marks=pytest.mark.slow)], ids=str
)
def test_every_type_of_theorem_5_2_and_lemma_5_5_to_100_points_is_built(sizes):
    splits = [split for points in sizes for split in admitted_splits(points)]
    assert len(splits) > len(sizes)
    assert [split for split in splits if verdict(split.sizes) != "built"] == []


def test_the_answers_agree_with_exhaustive_search():
    for sizes in (each for points in range(1, 10) for each in types(points, points)):
        exists = decomposes(edges_of(groups(sizes)))
        assert verdict(sizes) == ("built" if exists else "impossible"), sizes


def test_every_type_to_30_points_is_settled():
    for sizes in (each for points in range(1, 31) for each in types(points, points)):
        assert verdict(sizes) != "unknown", sizes


def test_types_known_to_exist_are_not_ruled_out():
    for g in range(1, 25):
        for t in range(3, 25):
            exists = (t - 1) * g % 2 == 0 and t * (t - 1) * g * g % 3 == 0
            assert (obstruction([g] * t) is None) == exists, (g, t)
        # Colbourn, Keranen and Kreher, "The 3-GDDs of type g^3 u^2", 2016.
        for u in range(1, 80):
            exists = (g - u) % 2 == 0 and u % 3 == 0 and u <= 3 * g
            assert (obstruction([g, g, g, u, u]) is None) == exists, (g, u)


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("1^6", "odd degree 5"),
        ("1^5", "10, is not a multiple of 3"),
        ("6^2", "the other groups hold only 0"),
        ("8^1 2^2", "the other groups hold only 2"),
        ("6^2 4^1", "the other groups hold only 4"),
        ("12^2 6^2", "at most 2 of a triangle's 3 edges cross"),
        ("13^1 7^2 1^6", "need 52 edges among the 14 points"),
    ],
)
def test_impossible_comes_with_its_reason(certify, name, reason):
    outcome = certify("gdd", name)
    assert outcome.code == 1
    assert outcome.out.startswith(f"impossible: 3-GDD of type {name}: ")
    assert reason in outcome.out


def test_a_time_out_is_unknown(certify):
    outcome = certify("gdd", "1^99", "--seconds", "1e-9", "--json")
    answer = json.loads(outcome.out)
    assert (outcome.code, answer["verdict"], answer["triangles"]) == (3, "unknown", None)


def test_a_wrong_design_is_not_built(certify, monkeypatch):
    monkeypatch.setattr(gdd, "climb", lambda *_: OCTAHEDRON[1:])
    outcome = certify("gdd", "2^3")
    assert outcome.code == 3
    assert "the edge 0-2 is in no triangle" in outcome.out


def test_the_seed_decides_the_design(certify):
    first, again, other = (certify("gdd", "1^15", "--seed", seed).out for seed in (1, 1, 2))
    assert first == again != other


def test_the_design_is_listed(certify):
    assert certify("gdd", "1", "1^2").out.splitlines() == [
        "built: 3-GDD of type 1^3, 3 points, 1 triangle, verified",
        "group 0",
        "group 1",
        "group 2",
        "triangle 0 1 2",
    ]


@pytest.mark.parametrize("name", ["", "x", "0^3", "2^0", "2^", "2^3^4", "1.5^3", "9" * 5000])
def test_a_malformed_type_gets_one_line(certify, name):
    outcome = certify("gdd", name)
    assert (outcome.code, outcome.out, outcome.err.count("\n")) == (2, "", 1)


def test_a_huge_type_is_refused_at_once(certify):
    outcome = certify("gdd", "1^999999999999")
    assert outcome.code == 3
    assert "--max-points" in outcome.err
    assert certify("gdd", "1^7", "--max-points", 6).code == 3
    assert certify("gdd", "1^7", "--max-points", 7).code == 0


def test_a_type_keeps_its_order():
    assert parse_type("3^2 5 3,3") == (3, 3, 5, 3, 3)
    assert type_name((3, 3, 5, 3, 3)) == "3^2 5^1 3^2"


@pytest.mark.parametrize(
    ("triangles", "fault"),
    [
        (OCTAHEDRON, None),
        (OCTAHEDRON[:-1], "the edge 1-3 is in no triangle"),
        ([*OCTAHEDRON, (4, 2, 0)], "the edge 0-2 is in two triangles"),
        ([(0, 1, 2)], "(0, 1, 2) has two points in one group"),
        ([(0, 0, 2)], "(0, 0, 2) has two points in one group"),
        ([(0, 2, 6)], "(0, 2, 6) is not three of the points 0..5"),
        ([(-1, 0, 2)], "(-1, 0, 2) is not three of the points 0..5"),
        ([(0, 2)], "(0, 2) is not three of the points 0..5"),
    ],
)
def test_the_verifier_names_each_fault(triangles, fault):
    assert design_fault((2, 2, 2), triangles) == fault
