"""The checker needs nothing but the standard library, and nothing else of certify."""

import ast
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conformance import FOLDER

from certify import checker

SOURCE = Path(checker.__file__).parent
N17 = Path(__file__).parents[2] / "certificates/N17.json"
OPTIMAL = "optimal: path, 17 nodes, ratio 2, all-to-all, 127 ADMs, 36 wavelengths\n"


@pytest.fixture
def alone(capsys, monkeypatch):
    """Run the checker's own command line in this process, from the corpus."""
    monkeypatch.chdir(FOLDER)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            runpy.run_module("certify.checker", run_name="__main__")
        return stop.value.code, capsys.readouterr().out

    return run


def test_it_imports_only_the_standard_library_and_itself():
    imported = set()
    for file in SOURCE.glob("*.py"):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.level != 1:
                imported.add("." * node.level + (node.module or ""))
    assert "json" in imported
    assert {name.split(".")[0] for name in imported} <= sys.stdlib_module_names


def test_copied_out_it_runs_without_site_packages(tmp_path):
    shutil.copytree(SOURCE, tmp_path / "checker")
    command = [sys.executable, "-S", "-E", "-m", "checker", "-"]
    done = subprocess.run(command, cwd=tmp_path, input=N17.read_bytes(), capture_output=True)
    assert (done.returncode, done.stdout.decode(), done.stderr) == (0, OPTIMAL, b"")


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("valid/path.json", 0),
        ("valid/path.json --require-optimal", 1),
        ("optimal/degree.json --require-optimal", 0),
        ("valid/path.json --max-nodes 3", 3),
        ("unreadable/a-list.json invalid/direction.json valid/path.json", 2),
        ("", 2),
    ],
)
def test_exit_codes(alone, arguments, code):
    assert alone(*arguments.split())[0] == code


def test_files_are_named_only_when_there_are_several(alone):
    assert alone(N17) == (0, OPTIMAL)
    assert alone("invalid/direction.json", "né.json")[1].splitlines() == [
        "invalid: two-way-path, 3 nodes, ratio 1, 2 demands of 2 units ('invalid/direction.json')",
        "  wavelength 0: expected requests in one direction, found both [direction]",
        r"unreadable: cannot read 'n\xe9.json': No such file or directory [file] ('n\xe9.json')",
    ]


def test_help(alone):
    code, text = alone("--help")
    words = " ".join(text.split())
    assert code == 0
    assert words.startswith("usage: checker [-h] [--require-optimal] [--max-bytes N] ")
    assert " [--max-work N] FILE [FILE ...] Verify grooming certificates. " in words
