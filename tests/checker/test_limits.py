"""Hostile files get a quick refusal, in a process whose memory and CPU time are capped."""

import re
import subprocess
import sys
import tracemalloc
from dataclasses import replace
from pathlib import Path

import hostile
import pytest
from conformance import FOLDER, content

import certify
from certify.checker import Limits, check_bytes, check_file, read_file, verdict
from certify.io.certificate import render
from certify.model.grooming import Grooming
from certify.model.instance import Instance
from certify.paper.constructions.exact import construct

resource = pytest.importorskip("resource")
MEGABYTE = 2**20


def capped(*arguments, megabytes=150, seconds=30):
    """The exit code and the output of the checker on its own."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes * MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    command = [sys.executable, "-S", "-m", "checker", *map(str, arguments)]
    folder = Path(certify.__file__).parent
    done = subprocess.run(command, cwd=folder, preexec_fn=cap, capture_output=True, text=True)
    assert done.stderr == ""
    return done.returncode, done.stdout


def written(folder, contents):
    for name, each in contents.items():
        (folder / name).write_bytes(each)
    return [folder / name for name in contents]


def first_codes(output):
    reports = output.replace("\n  ", " ").splitlines()
    return [re.search(r" \[([a-z-]+)\]", report)[1] for report in reports]


def test_huge_numbers_and_deep_nesting(tmp_path):
    cases = hostile.at_once()
    assert len(cases["nodes"][0]) < 200
    _, output = capped(*written(tmp_path, {name: each for name, (each, _) in cases.items()}))
    assert first_codes(output) == [code for _, code in cases.values()]


@pytest.mark.slow
def test_evidence_built_to_blow_up(tmp_path, pytestconfig):
    """The long profile tries the default limit on work; memory must stay in step with it."""
    long = pytestconfig.getoption("hypothesis_profile") == "long"
    work, megabytes, seconds = (Limits().work, 600, 400) if long else (2_000_000, 100, 30)
    files = written(tmp_path, hostile.laborious())
    code, output = capped("--max-work", work, *files, megabytes=megabytes, seconds=seconds)
    assert (code, first_codes(output)) == (3, ["limit-work"] * len(files))


def test_an_endless_file():
    for limit, code in ((10 * MEGABYTE, "limit-bytes"), (Limits().bytes, "resources")):
        exit_code, output = capped("--max-bytes", limit, "/dev/zero")
        assert (exit_code, first_codes(output)) == (3, [code])


def test_the_limit_on_bytes_is_exact(tmp_path):
    whole = content("valid/path.json").ljust(2 * MEGABYTE)
    [file, longer] = written(tmp_path, {"whole": whole, "longer": whole + b"x" * 3 * MEGABYTE})
    limits = Limits(bytes=len(whole))
    assert check_file(file, limits).verdict == "valid"
    assert len(read_file(longer, limits)) == 3 * MEGABYTE
    assert read_file(longer, Limits(bytes=len(whole) - 1)) == whole
    assert check_file(file, Limits(bytes=len(whole) - 1)).lines() == [
        "undecided: the size of the file: over the limit of 2097151, which --max-bytes raises"
        " [limit-bytes]"
    ]


@pytest.mark.parametrize(
    ("name", "limit"),
    [
        ("one-node-too-many", "nodes"),
        ("one-digit-too-many", "digits"),
        ("escaped-digits", "digits"),
        ("common-denominator", "digits"),
        ("one-level-too-deep", "depth"),
    ],
)
def test_raising_a_limit_by_one_decides(name, limit):
    limits = replace(Limits(), **{limit: getattr(Limits(), limit) + 1})
    assert check_bytes(content(f"undecided/{name}.json"), limits).verdict != "undecided"


def test_a_huge_limit_costs_nothing():
    assert check_bytes(content("optimal/one-price.json"), Limits(*[10**30] * 5)).exit_code() == 0


def test_idle_nodes_cost_nothing():
    last = 10**30 - 1
    requests = [(0, last), (5, last)]
    grooming = Grooming(Instance(last + 1, 2, requests), [requests[:1], requests[1:]])
    report = check_bytes(render(grooming), Limits(nodes=last + 1))
    assert (report.verdict, report.adm_count) == ("valid", 4)


def test_the_defaults_are_those_on_the_page():
    assert Limits() == Limits(bytes=2**30, nodes=10**6, depth=100, digits=100, work=10**8)


def test_pythons_own_cap_on_digits_is_undecided():
    huge = hostile.bare(meta="@").replace(b'"@"', b"1" * 5000)
    [line] = check_bytes(huge, Limits(digits=10**4)).lines()
    assert line.startswith("undecided: Python gave up: ValueError(")
    assert line.endswith(" [resources]")


@pytest.mark.parametrize("stage", ["read_file", "decode"])
def test_running_out_of_memory_is_undecided(stage, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(verdict, stage, exhausted)
    assert check_file(FOLDER / "valid/path.json").lines() == [
        "undecided: Python gave up: MemoryError() [resources]"
    ]


def test_a_large_file_is_checked_in_little_memory():
    """Neither the wavelengths nor a count for each pair may be held as Python objects."""
    large = render(construct(201))
    tracemalloc.start()
    try:
        assert check_bytes(large).verdict == "optimal"
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 3 * len(large)
