"""tools/check_formal.py, on a development of one theorem with each way of not proving it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
THEOREM = "Theorem claim_holds : claim."
PROVED = f"{THEOREM} Proof. reflexivity. Qed."

pytestmark = pytest.mark.slow


@pytest.fixture
def check(program, tmp_path):
    program("coqc")
    formal = tmp_path / "formal"
    formal.mkdir()

    def run(theorems, *flags, cited=("Theorems.claim_holds",)):
        (formal / "Statement.v").write_text("Definition claim : Prop := 1 + 1 = 2.\n")
        (formal / "Theorems.v").write_text(f"Require Import Grooming.Statement.\n{theorems}\n")
        (tmp_path / "ledger.json").write_text(json.dumps({"rows": [{"coq": cited}]}))
        for name in ("Makefile", "_CoqProject"):
            (formal / name).write_bytes((ROOT / "proofs/formal" / name).read_bytes())
        subprocess.run([program("make"), "-sC", formal], check=True)
        command = [sys.executable, ROOT / "tools/check_formal.py", tmp_path, *flags]
        return subprocess.run(command, capture_output=True, text=True)

    return run


def test_a_closed_theorem_passes(check):
    done = check(PROVED)
    assert done.returncode == 0
    assert done.stdout == "Theorems.claim_holds: Closed under the global context\n"


@pytest.mark.parametrize(
    ("theorems", "complaint"),
    [
        (f"Axiom wish : claim.\n{THEOREM} Proof. exact wish. Qed.", "wish : "),
        (f"{THEOREM} Admitted.", "Axioms:"),
        (
            "Unset Guard Checking.\nFixpoint loop (n : nat) : claim := loop n.\n"
            f"{THEOREM} Proof. exact (loop 0). Qed.",
            "assumed to be guarded",
        ),
        ("", "claim_holds was not found"),
        (f"Definition claim := 0 = 0.\n{PROVED}", "expected to have type"),
        (f"{PROVED}\nExample extra : False. Admitted.", "Theorems.extra: Axioms:"),
    ],
    ids=["axiom", "admitted", "unguarded", "missing", "another statement", "open example"],
)
def test_anything_less_fails(check, theorems, complaint):
    done = check(theorems)
    assert (done.returncode, done.stdout) == (1, "")
    assert complaint in " ".join(done.stderr.split())


@pytest.mark.parametrize("name", ["Theorems.absent", "Theorems.wish", "Absent.claim_holds"])
def test_the_ledger_may_cite_only_closed_theorems(check, name):
    done = check(f"{PROVED}\nAxiom wish : False.", cited=[name])
    assert done.returncode == 1
    assert name.removesuffix(".claim_holds") in done.stderr


@pytest.mark.parametrize(("unused", "code"), [("", 0), ("Axiom wish : False.", 1)])
def test_coqchk_finds_an_axiom_that_nothing_uses(check, unused, code):
    done = check(f"{PROVED}\n{unused}", "--recheck")
    assert (done.returncode, "Theorems.wish" in done.stderr) == (code, bool(unused))
