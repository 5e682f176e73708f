import json
import re
import runpy
import subprocess
import sys
from itertools import pairwise
from math import comb
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify import Grooming, Instance, Limits, construct
from certify.cli.main import main
from certify.model.topology import TOPOLOGIES, adms_and_loads
from certify.paper.closed_forms import quick_bound
from certify.paper.constructions.any_ratio import planner_for
from certify.paper.constructions.pieces import in_turn, most_nodes, requests_between
from certify.paper.constructions.stored import (
    PIECES,
    STORED_RATIOS,
    read_shelf,
    shelf_bytes,
    shipped_shelf,
)

ROOT = Path(__file__).parents[2]
each_part = pytest.mark.parametrize("topology", ["path", "ring"])


@each_part
def test_the_checker_accepts_every_stored_piece(topology):
    shelf = shipped_shelf(topology)
    assert {ratio for ratio, _ in shelf} <= set(STORED_RATIOS) and len(shelf) > 10
    assert shelf_bytes(shelf) == (PIECES / f"{topology}.json").read_bytes()
    for (ratio, groups), piece in shelf.items():
        instance = Instance(len(groups), ratio, list(requests_between(groups)), topology)
        report = certify.check(Grooming(instance, piece.wavelengths))
        assert (report.verdict, report.adm_count) == ("valid", piece.adm_count)


@each_part
@pytest.mark.parametrize("ratio", [1, 4, 7, 16, 30])
def test_a_piece_of_one_wavelength_is_as_large_as_fits(topology, ratio):
    def peak(nodes, groups):
        return max(adms_and_loads(requests_between(in_turn(nodes, groups)), topology)[1])

    for groups in range(2, 10):
        most = most_nodes(topology, ratio, groups, 100)
        assert peak(most, groups) <= ratio < peak(most + 1, groups)


@given(
    st.integers(1, 90),
    st.sampled_from(STORED_RATIOS) | st.integers(1, 20) | st.integers(1, 3000),
    st.sampled_from(TOPOLOGIES),
)
def test_any_size_and_ratio_is_groomed(nodes, ratio, topology):
    # With so little work allowed, no record's bound takes long.
    grooming = construct(nodes, ratio, topology=topology, limits=Limits(work=10**5))
    assert grooming.instance == Instance(nodes, ratio, None, topology)
    assert certify.check(Grooming(grooming.instance, grooming.wavelengths)).verdict == "valid"


@each_part
@pytest.mark.parametrize("ratio", [4, 7, 16, 64])
def test_a_plan_counts_all_but_what_its_rims_save(topology, ratio):
    planner = planner_for(Instance(120, ratio, None, topology))

    def has_wide_rim(nodes):
        plan = planner.inflation(nodes)
        return plan.rim > 1 or any(has_wide_rim(size) for size in plan.group_sizes() if size > 1)

    for nodes in range(30, 120, 7):
        instance = Instance(nodes, ratio, None, topology)
        report = certify.check(Grooming(instance, planner.wavelengths(range(nodes))))
        assert report.verdict == "valid"
        assert report.adm_count <= planner.adm_count(nodes)
        assert report.adm_count == planner.adm_count(nodes) or has_wide_rim(nodes)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("topology", "ratio", "cost"),
    [
        ("path", 4, 0.626),
        ("path", 8, 0.431),
        ("path", 16, 0.285),
        ("path", 64, 0.138),
        ("ring", 6, 0.669),
        ("ring", 16, 0.405),
        ("ring", 64, 0.194),
    ],
)
def test_the_cost_a_request_holds_at_every_size_near_1000(topology, ratio, cost):
    planner = planner_for(Instance(1050, ratio, None, topology))
    assert max(planner.adm_count(n) / comb(n, 2) for n in range(950, 1051)) <= cost


@pytest.mark.parametrize(
    ("nodes", "ratio", "topology"), [(14, 48, "path"), (30, 224, "path"), (20, 189, "ring")]
)
def test_one_request_too_many_for_a_wavelength_costs_two_adms(nodes, ratio, topology):
    assert construct(nodes, ratio, topology=topology).adm_count == nodes + 2


def test_the_ring_at_ratio_4_needs_one_adm_a_request():
    planner = planner_for(Instance(150, 4, None, "ring"))
    assert all(planner.adm_count(n) == comb(n, 2) for n in range(5, 151))
    assert certify.check(construct(47, 4, topology="ring")).verdict == "optimal"


@each_part
@pytest.mark.parametrize("nodes", [23, 40, 77])
def test_a_higher_ratio_does_no_worse_than_the_stored_one_below(topology, nodes):
    ratios = (2, 3, *STORED_RATIOS, 9, 13, 17, 49, 65)
    counts = {ratio: construct(nodes, ratio, topology=topology).adm_count for ratio in ratios}
    listed = (2, 3, *STORED_RATIOS)
    assert all(counts[low] >= counts[high] for low, high in pairwise(listed))
    assert all(counts[ratio] <= counts[ratio - 1] for ratio in (9, 13, 17, 49, 65))


def test_every_record_is_constructed():
    files = sorted((ROOT / "certificates/records").glob("*.json"))
    assert len(files) > 100
    for path in files:
        stored = json.loads(path.read_bytes())
        cell = stored["instance"]
        grooming = construct(cell["nodes"], cell["ratio"], topology=cell["topology"])
        assert grooming.adm_count <= stored["adm_count"], path.name
        assert grooming.lower_bound["value"] >= stored["lower_bound"]["value"], path.name


@pytest.mark.parametrize("topology", ["path", "two-way-path"])
def test_a_record_s_bound_gives_way_if_the_limits_cannot_check_it(topology):
    assert certify.check(construct(9, 4, topology=topology)).verdict == "optimal"
    cheap = construct(9, 4, topology=topology, limits=Limits(work=100))
    assert cheap.lower_bound == quick_bound(cheap.instance)
    assert certify.check(cheap).verdict == "valid"


@pytest.mark.parametrize(
    ("nodes", "ratio", "topology"),
    [(9, 4, "path"), (83, 8, "path"), (101, 16, "path"), (107, 12, "ring"), (30, 2, "ring")],
)
def test_the_explanation_adds_up(nodes, ratio, topology, tmp_path, capsys):
    words = [str(nodes), "--ratio", str(ratio), "--topology", topology, "-o", str(tmp_path / "out")]
    assert main(["construct", *words, "--explain", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    total, times = 0, 1
    for line in answer["explanation"]:
        if found := re.fullmatch(r"\d+ nodes, (\d+) times?", line):
            times = int(found[1])
        elif found := re.search(r"(\d+) x \((\d+) ADMs", line):
            total += times * int(found[1]) * int(found[2])
        elif line.startswith("ADMs saved"):
            total -= int(line.split()[-1])
    assert total == answer["adm_count"]


def test_a_split_needs_a_path():
    with pytest.raises(certify.InputError, match="needs a path"):
        construct(23, 2, topology="ring", split=(9, 5))


def test_it_needs_no_extra_and_repeats_itself():
    script = (
        "import sys; sys.modules['numpy'] = sys.modules['numba'] = None\n"
        "from certify.cli.main import main; sys.exit(main(['construct', '70', '--ratio', '12']))"
    )
    runs = [subprocess.run([sys.executable, "-c", script], capture_output=True) for _ in range(2)]
    assert [run.returncode for run in runs] == [0, 0]
    assert runs[0].stdout == runs[1].stdout
    assert runs[0].stderr.startswith(b"valid: path, 70 nodes, ratio 12")


def test_the_tool_resumes_and_only_improves(tmp_path, capsys):
    find = runpy.run_path(str(ROOT / "tools/find_pieces.py"))["main"]
    words = ["--topology", "path", "--ratios", "48", "--nodes", "30", "30", "--folder", tmp_path]
    words, path = [*map(str, words)], tmp_path / "path.json"
    assert find([*words, "--work", "0.05"]) == 0
    first = path.read_bytes()
    assert list(read_shelf(path)) == [(48, tuple(range(30)))]
    assert "down from" in capsys.readouterr().out
    for more in (["--work", "1000"], ["--work", "0.000001", "--retry"]):
        assert find([*words, *more]) == 0
        assert path.read_bytes() == first
