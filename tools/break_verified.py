"""Show that the verified checker's proof has teeth: each deliberate fault must break a proof.

The faults go into a copy of proofs/formal/, one at a time. A fault that Coq refuses outside a
proof, such as a slip of syntax, does not count. Run `make formal` first, to save time.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

FORMAL = Path(__file__).resolve().parents[1] / "proofs/formal"


class Fault(NamedTuple):
    name: str
    file: str
    right: str
    wrong: str
    proved_in: str | None = None  # if not in the file itself


FAULTS = [
    Fault(
        "a load off by one",
        "Checker/Validity/Wavelength.v",
        "(level + rise <=? most)",
        "(level + rise <=? most + 1)",
    ),
    Fault(
        "a circuit may be split",
        "Checker/Validity/Tally.v",
        "same_entry sorted (sort entry_before given)",
        "same_entry (add_up sorted) (add_up given)",
    ),
    Fault(
        "a bound one above its evidence",
        "Checker/Bound.v",
        "(value <=? derived)",
        "(value <=? derived + 1)",
    ),
    Fault(
        "directions: one way counted twice",
        "Checker/Rules/Directions.v",
        "inner bounds (one_way_instance Leftward i)",
        "inner bounds (one_way_instance Rightward i)",
    ),
    Fault(
        "prices: never all of a demand",
        "Rules/Prices.v",
        "Z.min (snd d) (capacity - load) + 1",
        "Z.min (snd d - 1) (capacity - load) + 1",
    ),
    Fault(
        "node-sets: a dropped branch",
        "Rules/NodeSets.v",
        "visit (NodeMap.add x false decided) without_adm",
        "visit (NodeMap.add x true decided) with_adm",
    ),
    Fault(
        "exhaustive: a dropped case",
        "Rules/Exhaustive/Ending.v",
        "Choose [true; false] go_on",
        "Choose [true] go_on",
    ),
    Fault(
        "exhaustive: a wrong mirror",
        "Rules/Exhaustive/Mirror.v",
        "(goal - 1 - to_Z (n mod 2)) / 2",
        "(goal - 2 - to_Z (n mod 2)) / 2",
    ),
    Fault(
        "outlines: no slack is too little",
        "Checker/Rules/Outlines/Choice.v",
        "if 0 <=? left then",
        "if 0 <? left then",
    ),
    Fault(
        "ring-exhaustive: no two nodes with one row",
        "Checker/Rules/RingExhaustive/Search.v",
        "(r :: placed) vacant live)",
        "(r :: placed) vacant rest)",
        "Checker/Rules/RingExhaustive/Rule.v",
    ),
    Fault(
        "halves: some surplus must be left",
        "Checker/Rules/Halves/Search.v",
        "(0 <=? surplus)",
        "(1 <=? surplus)",
        "Checker/Rules/Halves/Rows.v",
    ),
    Fault(
        "runs: one request fewer across a cut",
        "Rules/Runs.v",
        "(most + ratio + pairs_among s)",
        "(most + ratio - 1 + pairs_among s)",
    ),
    Fault(
        "cases: a split that skips a value",
        "Checker/Rules/Cases/Counts.v",
        "(Some (k - 1))",
        "(Some (k - 2))",
    ),
    Fault(
        "cases: a gap one too small",
        "Checker/Rules/Cases/PriceStep.v",
        "(goal - 1) + 1 - least_worth",
        "(goal - 1) - least_worth",
    ),
    Fault(
        "stars: never a full link",
        "Checker/Rules/Stars/Chains.v",
        "added (S room) passing",
        "added room passing",
    ),
    Fault(
        "squares: no check of two ADMs",
        "Checker/Rules/Squares/Sizes.v",
        "2 + to_Z k",
        "3 + to_Z k",
    ),
]


def compile_up_to(formal: Path, file: str) -> subprocess.CompletedProcess[str]:
    command = ["make", "-s", f"{file}o"]
    return subprocess.run(command, cwd=formal, capture_output=True, text=True)


def broken_proof(formal: Path, fault: Fault) -> str | None:
    """The lemma about the faulty file whose proof fails, if one does."""
    file, proofs = formal / fault.file, fault.proved_in or fault.file
    text = file.read_text(encoding="utf-8")
    if text.count(fault.right) != 1 or compile_up_to(formal, fault.file).returncode:
        sys.exit(f"{fault.file} must compile, and hold {fault.right!r} once")
    faulty = text.replace(fault.right, fault.wrong)
    # Moving the true files aside keeps their times, so nothing is compiled twice.
    kept = {each: each.rename(f"{each}.kept") for each in (file, file.with_suffix(".vo"))}
    file.write_text(faulty, encoding="utf-8")
    complaint = compile_up_to(formal, proofs).stderr
    # What was compiled against the fault is stale, though it is newer than the true file.
    for compiled in formal.rglob("*.vo"):
        if compiled.stat().st_mtime >= file.stat().st_mtime:
            compiled.unlink()
    lines = (formal / proofs).read_text(encoding="utf-8").splitlines()
    for each, aside in kept.items():
        aside.replace(each)
    place = re.search(rf'{re.escape(proofs)}", line (\d+), characters.*\nError', complaint)
    if place is None:
        return None
    before = "\n".join(lines[: int(place[1])])
    *_, (kind, name) = re.findall(r"^ *(Lemma|Theorem|Definition|Fixpoint|Let) (\S+)", before, re.M)
    return name if kind in ("Lemma", "Theorem") else None


def main() -> int:
    survivors = 0
    with TemporaryDirectory() as scratch:
        formal = Path(shutil.copytree(FORMAL, Path(scratch, "formal")))
        for fault in FAULTS:
            lemma = broken_proof(formal, fault)
            print(f"{fault.name}: {f'breaks {lemma}' if lemma else 'BREAKS NO PROOF'}", flush=True)
            survivors += lemma is None
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
