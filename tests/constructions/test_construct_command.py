import errno
import json
import os
import subprocess
import sys
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

from certify.checker import check_bytes
from certify.io.certificate import render
from certify.io.wavelength_lines import wavelength_lines
from certify.model.grooming import Grooming
from certify.model.instance import Instance
from certify.model.topology import TOPOLOGIES, adms_and_loads
from certify.paper.constructions import exact
from certify.paper.constructions.exact import construct

N17 = "optimal: path, 17 nodes, ratio 2, all-to-all, 127 ADMs, 36 wavelengths\n"


@pytest.fixture
def old(tmp_path):
    """An output file that must come through whole, with nothing left beside it."""
    path = tmp_path / "out.json"
    path.write_text("precious")
    yield path
    assert path.read_text() == "precious"
    assert list(tmp_path.iterdir()) == [path]


def run_python(*arguments, **options):
    return subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, text=True, **options
    )


def test_construct_then_check(certify, tmp_path):
    path = tmp_path / "N17.json"
    outcome = certify("construct", 17, "-o", path)
    assert (outcome.code, outcome.out, outcome.err) == (0, N17, "")
    assert certify("check", path).out == N17


def test_without_a_file_the_certificate_takes_standard_output(certify):
    outcome = certify("construct", 17, "--explain")
    assert outcome.out.encode() == render(construct(17))
    assert outcome.err == N17 + "N = 17: 127 ADMs, 36 wavelengths (Lemma A.8)\n"


def test_one_node_is_the_empty_grooming(certify):
    outcome = certify("construct", 1)
    assert (outcome.code, json.loads(outcome.out)["wavelengths"]) == (0, [])


def test_a_searched_split_gives_the_same_bytes_in_another_process():
    process = run_python("-m", "certify", "construct", 23, "--split", "9,5")
    assert process.stdout.encode() == render(construct(23, split=(9, 5))) != render(construct(23))


def test_explain_shows_the_recursion_the_triangles_and_the_merges(certify, tmp_path):
    outcome = certify("construct", 24, "--explain", "-o", tmp_path / "N24.json")
    assert outcome.out.splitlines()[1:] == [
        "N = 24: 260 ADMs, 72 wavelengths (Theorem 5.6 with u = 4, v = 4)",
        "  3-GDD of type 8^2 2^4, cyclic",
        "  triangles: 64 ABC, 0 ACC, 8 CCC",
        "  ADMs saved by merging: 8 by wavelengths from A, 8 by CCC triangles, "
        "4 by edges within groups of C",
        "  on A, N = 8: 28 ADMs, 8 wavelengths (Lemma A.4)",
        "  on B, N = 8: 28 ADMs, 8 wavelengths (Lemma A.4)",
    ]


def test_explain_as_json(certify, tmp_path):
    flags = "--split", "15,11", "--explain", "--json", "-o", tmp_path / "N41.json"
    result = json.loads(certify("construct", 41, *flags).out)
    step = result["account"]["step"]
    assert (result["verdict"], result["account"]["adm_count"]) == ("optimal", result["adm_count"])
    assert (step["searched"], step["abc"], step["acc"], step["ccc"]) == (True, 165, 30, 25)
    assert "  3-GDD of type 15^1 11^1 1^15, found by search" in result["explanation"]


@pytest.mark.parametrize("n", [6, 7])
def test_the_steps_explained_at_ratio_1_add_up(certify, tmp_path, n):
    flags = "--ratio", 1, "--explain", "--json", "-o", tmp_path / "out.json"
    result = json.loads(certify("construct", n, *flags).out)
    steps = [[int(w) for w in line.split() if w.isdigit()] for line in result["explanation"]]
    wavelengths, adms, saved = map(sum, zip(*steps, strict=True))
    assert (wavelengths, adms) == (result["wavelength_count"], result["adm_count"])
    assert saved == n * (n - 1) - adms


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        ("0", 2, "at least 1"),
        ("seven", 2, "not a whole number"),
        ("9 --topology ring --split 3,3", 2, "a split needs a path"),
        ("9 --ratio 1 --split 3,3", 2, "a split needs ratio 2"),
        ("9 --split 3", 2, "not two whole numbers"),
        ("23 --split 9,3", 2, "N = 2u + v, which is 21 here; admitted splits: 11,1 9,5"),
        ("16 --split 6,4", 2, "N = 4u + 2v, which is 32 here; admitted splits: 3,2"),
        ("17 --split 5,7", 2, "Theorem 5.2 needs u >= v >= 1; admitted splits: none"),
        ("17 --split 7,3", 2, "(5, 1), not (1, 3)"),
        ("12 --split 3,0", 2, "Lemma 5.5 needs u >= v >= 1"),
        ("20 --split 4,2", 2, "u(v - 1) to be a multiple of 3, not 4"),
        ("1000000000000", 3, "--max-nodes"),
        ("1000000000000 --split 1,1", 3, "--max-nodes"),
        ("1000000000000 --max-nodes 1000000000000", 3, "--max-bytes"),
        ("20000", 3, "--max-bytes"),
        ("20000 --ratio 1", 3, "--max-bytes"),
        ("20000 --ratio 16 --topology ring", 3, "--max-bytes"),
        ("17 --max-nodes 16", 3, "--max-nodes"),
        ("4 --max-bytes 200", 3, "--max-bytes"),
    ],
)
def test_a_refusal_is_one_line_and_writes_nothing(certify, old, arguments, code, cause):
    outcome = certify("construct", *arguments.split(), "-o", old)
    assert (outcome.code, outcome.out, outcome.err.count("\n")) == (code, "", 1)
    assert cause in outcome.err


def test_a_missing_folder_is_noticed_before_the_work(certify, tmp_path, monkeypatch):
    monkeypatch.delattr(exact, "ratio2_partition")
    outcome = certify("construct", 17, "-o", tmp_path / "absent" / "N17.json")
    assert outcome.code == 2
    assert "its folder does not exist" in outcome.err


def test_a_wrong_construction_is_not_written(certify, old, monkeypatch):
    wavelengths, breakdown = exact.ratio2_partition(7)
    monkeypatch.setattr(exact, "ratio2_partition", lambda *_: (wavelengths[1:], breakdown))
    assert certify("construct", 7, "-o", old).code == 1


def test_a_construction_that_is_not_proved_optimal_is_no_success(certify, monkeypatch):
    grooming = replace(construct(7, 1), lower_bound=None)
    monkeypatch.setattr(exact, "exact_grooming", lambda *_: grooming)
    assert certify("construct", 7, "--ratio", 1).code == 1


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("during", ["exact.ratio2_partition", "os.fsync"])
def test_ctrl_c_leaves_the_old_file_whole(old, during):
    script = (
        "import os, signal, sys\n"
        "from certify.cli.main import main\n"
        "from certify.paper.constructions import exact\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"{during} = lambda *_: signal.raise_signal(signal.SIGINT)\n"
        "sys.exit(main())"
    )
    process = run_python("-c", script, "construct", 30, "-o", old)
    assert (process.returncode, process.stderr) == (130, "certify: interrupted\n")


def test_a_full_disk_leaves_the_old_file_whole(certify, old, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    outcome = certify("construct", 30, "-o", old)
    assert (outcome.code, outcome.out) == (2, "")
    assert outcome.err == f"certify: cannot write {old}: No space left on device\n"


def test_a_write_cut_short_leaves_the_old_file_whole(old):
    pytest.importorskip("resource")
    script = (
        "import resource, sys\n"
        "from certify.cli.main import main\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))\n"
        "sys.exit(main())"
    )
    process = run_python("-B", "-c", script, "construct", 30, "-o", old)
    assert process.returncode == 2
    assert process.stderr.startswith(f"certify: cannot write {old}: File too large\n")


@pytest.mark.parametrize("topology", TOPOLOGIES)
@pytest.mark.parametrize(
    "requests",
    [
        [(0, 1), (0, 2), (1, 2)],
        [(0, 1), (0, 2), (1, 3)],
        [(0, 2), (0, 1), (1, 2)],
        [(0, 1, 2), (0, 2), (1, 2)],
        [(0, 1), (0, 2, 2), (1, 2)],
        [(0, 1), (0, 2), (1, 2, 2)],
    ],
)
def test_triangles_and_near_triangles_are_written_right(requests, topology):
    grooming = Grooming(Instance(4, 9, requests, topology), [requests])
    assert check_bytes(render(grooming)).verdict == "valid"


@pytest.mark.parametrize("topology", TOPOLOGIES)
def test_copies_and_near_copies_of_a_wavelength_are_written_right(topology):
    def plainly(requests):
        adms, loads = adms_and_loads(requests, topology)
        fields = {"requests": requests, "adms": adms, "loads": loads}
        return json.dumps(fields, separators=(",", ":")), len(adms)

    first = [(0, 2), (2, 3)]
    others = [[(a, b), (c, d)] for a, b, c, d in product(range(-1, 4), repeat=4)]
    others += [[], first[:1], first * 2, [(0, 2, 2), (2, 3)], [(0, 2), (2, 3.0)], [(False, 2)] * 2]
    for other in others:
        wavelengths = [first, first, other, other, other, first]
        assert [*wavelength_lines(wavelengths, topology)] == [*map(plainly, wavelengths)]


@pytest.mark.skipif(os.name != "posix", reason="the benchmark needs wait4")
def test_the_speed_benchmark_reports_its_ratios():
    script = Path(__file__).parents[2] / "benchmarks" / "speed.py"
    flags = ("--nodes", 60, "--repeats", 1, "--ratios", 16, "--shipped", "N17*")
    process = run_python(script, *flags, "--json")
    result = json.loads(process.stdout)
    assert result["file_bytes"] == len(render(construct(60)))
    assert result["ratios"]["requests, 60 / 19"] == 1770 / 171
    assert result["ratios"]["ratio 16: construct / json.load, time"] > 0
    # So small a file is dwarfed by the interpreter, which shows that a target can be missed.
    assert "check's peak memory / file size" in result["missed"]
    assert process.returncode == 1
