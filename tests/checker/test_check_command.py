"""`certify check`."""

import io
import json
import subprocess
import sys
from pathlib import Path

import pytest
from conformance import ENTRIES, FOLDER, content

N17 = Path(__file__).parents[2] / "certificates/N17.json"
BY_CODE = [
    "valid/path.json",
    "invalid/direction.json",
    "unreadable/a-list.json",
    "undecided/a-trillion-nodes.json",
]


@pytest.fixture(autouse=True)
def in_the_corpus(monkeypatch):
    monkeypatch.chdir(FOLDER)


def test_the_main_job(certify):
    outcome = certify("check", N17, "--require-optimal")
    line = "optimal: path, 17 nodes, ratio 2, all-to-all, 127 ADMs, 36 wavelengths\n"
    assert (outcome.code, outcome.out, outcome.err) == (0, line, "")


@pytest.mark.parametrize(("code", "file"), list(enumerate(BY_CODE)))
def test_the_exit_code_is_the_highest_verdict(certify, code, file):
    assert certify("check", file).code == code
    assert certify("check", file, "--require-optimal").code == max(code, 1)
    assert certify("check", *BY_CODE[:code], file, N17).code == code


@pytest.mark.parametrize("arguments", [[], ["absent.json"], ["valid"], [N17, "--ratio", 2]])
def test_nothing_checked_is_not_success(certify, arguments):
    outcome = certify("check", *arguments)
    assert outcome.code == 2
    assert len((outcome.out + outcome.err).splitlines()) == 1


def test_several_files_each_get_one_named_verdict_line(certify):
    output = certify("check", *(entry["file"] for entry in ENTRIES)).out
    verdicts = [line for line in output.splitlines() if not line.startswith("  ")]
    assert output.replace("\n", "").isprintable()
    for entry, line in zip(ENTRIES, verdicts, strict=True):
        assert line == f"{entry['lines'][0]} ('{entry['file']}')"


def test_json_is_one_object_a_file(certify):
    outcome = certify("check", "--json", N17, "invalid/adm-count-too-low.json", "absent.json")
    good, bad, absent = map(json.loads, outcome.out.splitlines())
    counts = {"adm_count": 127, "wavelength_count": 36, "lower_bound": 127}
    assert good == {"file": str(N17), "verdict": "optimal", **counts, "errors": []}
    assert bad["errors"] == [{"code": "adm-count", "message": "adm_count: expected 7, found 6"}]
    assert (absent["adm_count"], absent["errors"][0]["code"], outcome.code) == (None, "file", 2)


@pytest.mark.parametrize(("piped", "code"), [(content("valid/utf-16.json"), 0), (b"", 2)])
def test_standard_input(certify, monkeypatch, piped, code):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(piped)))
    assert certify("check", "-").code == code


def test_a_flag_raises_a_limit(certify):
    file = "undecided/one-node-too-many.json"
    assert certify("check", file, "--max-nodes", 1_000_001).code == 0


def test_a_certificate_for_other_demands_is_invalid(certify, tmp_path):
    demands = tmp_path / "demands.csv"
    for units, errors in ((3, []), (4, ["other-instance"])):
        demands.write_text(f"source,target,units\n0,1,{units}\n1,2,1\n")
        outcome = certify("check", "valid/units.json", "--against", demands, "--json")
        assert [error["code"] for error in json.loads(outcome.out)["errors"]] == errors
        assert outcome.code == len(errors)


def test_it_imports_nothing_heavy():
    script = "import sys; from certify.cli.main import main; main(); print(*sys.modules)"
    command = [sys.executable, "-c", script, "check", str(N17)]
    verdict, modules = subprocess.check_output(command, text=True).splitlines()
    assert verdict.startswith("optimal: ")
    assert not {"z3", "sympy", "numpy", "numba", "rich", "jinja2"} & set(modules.split())
