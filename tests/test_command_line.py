"""What every command shares: errors, exit codes, the terminal and completion."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from certify.cli import check
from certify.cli.main import main

N17 = Path(__file__).parent.parent / "certificates" / "N17.json"
COMMAND = [sys.executable, "-m", "certify"]


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["groom"],
        ["check"],
        ["construct", "many"],
        ["check", N17, "--ratio", "3"],
        ["check", "-", "-"],
        ["check", N17, N17, "--against", "-"],
    ],
)
def test_wrong_usage_is_one_line_and_exit_2(certify, arguments):
    outcome = certify(*arguments)
    assert (outcome.code, outcome.out, len(outcome.err.splitlines())) == (2, "", 1)


@pytest.mark.parametrize(
    ("error", "code"), [(ZeroDivisionError, 3), (MemoryError, 3), (KeyboardInterrupt, 130)]
)
def test_a_crash_is_neither_success_nor_a_verdict(monkeypatch, capsys, error, code):
    def crash(*_):
        raise error

    monkeypatch.delenv("CERTIFY_TRACEBACK", raising=False)
    monkeypatch.setattr(check, "check_file", crash)
    assert main(["check", str(N17)]) == code
    assert len(capsys.readouterr().err.splitlines()) == 1


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_verdict_that_cannot_be_written_is_no_success():
    with open("/dev/full", "w") as full:
        done = subprocess.run([*COMMAND, "check", N17], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_terminal_gets_colour_unless_refused(no_color):
    pty = pytest.importorskip("pty")
    ours, theirs = pty.openpty()
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": no_color}
    subprocess.run([*COMMAND, "check", N17], stdout=theirs, env=environment, check=True)
    shown = os.read(ours, 1000)
    os.close(ours), os.close(theirs)
    assert b"optimal: path" in shown
    assert (b"32m" in shown) == (not no_color)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("certify prove-g", "prove-gamma"),
        ("certify check --req", "--require-optimal"),
        ("certify solve --topology r", "ring"),
    ],
)
def test_the_shell_completes(tmp_path, typed, offered):
    completions = tmp_path / "completions"
    asked = {
        "_ARGCOMPLETE": "1",
        "_ARGCOMPLETE_STDOUT_FILENAME": str(completions),
        "COMP_LINE": typed,
        "COMP_POINT": str(len(typed)),
    }
    subprocess.run(COMMAND, env={**os.environ, **asked}, check=True)
    assert completions.read_text().split() == [offered]
