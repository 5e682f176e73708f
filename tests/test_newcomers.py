"""What the command line tells someone who does not know its words or its files."""

import json
import re
from pathlib import Path

import pytest

from certify import __version__
from certify.cli.main import COMMANDS

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("command", [[], *([name] for name in COMMANDS)], ids=str)
def test_a_help_page_spells_out_its_abbreviations(certify, command):
    text = certify(*command, "--help").out
    assert ("ADM" in text) == ("add-drop multiplexer" in text)
    assert ("3-GDD" in text) == ("group divisible design" in text)
    assert ("all-to-all" in text) == ("between every two nodes" in text)
    assert ("paper's" in text) <= ("doi:10.1016/j.tcs.2007.04.028" in text)
    assert ("gamma" in text) == ("the most requests that one wavelength" in text)


@pytest.mark.parametrize(
    ("name", "content", "code", "hinted"),
    [
        ("demands.csv", (ROOT / "examples/demands.csv").read_text(), "json", True),
        ("demands.txt", "0 1 3\n1 2 4\n0 2 5\n2 3 1\n", "json", True),
        ("demands.json", "[[0, 1], [1, 2], [0, 2]]", "json", True),
        ("cut.json", (ROOT / "certificates/N7.json").read_text()[:300], "json", False),
        ("empty.json", "", "json", False),
    ],
    ids=["matrix", "list", "pairs", "cut", "empty"],
)
def test_check_points_a_demand_file_to_solve(certify, tmp_path, name, content, code, hinted):
    (tmp_path / name).write_text(content)
    outcome = certify("check", tmp_path / name, "--json")
    report = json.loads(outcome.out)
    assert (outcome.code, report["verdict"], report["errors"][0]["code"]) == (2, "unreadable", code)
    assert ("certify solve" in report["errors"][0]["message"]) == hinted


@pytest.mark.parametrize("command", ["check", "draw", "report", "solve --start"])
@pytest.mark.parametrize(("name", "advice"), [("demands.csv", "solve"), ("listing.txt", "import")])
def test_whatever_wants_a_certificate_says_what_it_got(certify, command, name, advice):
    outcome = certify(*command.split(), ROOT / "examples" / name)
    assert outcome.code == 2
    assert re.search(f"not a certificate: [a-z ]+`certify {advice} ", outcome.out + outcome.err)


def test_the_citation_names_this_version():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert re.findall("^version: (.*)", citation, re.MULTILINE) == [__version__]
