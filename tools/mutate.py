"""Mutation testing of the checker: each mutant must fail a test, or be listed as equivalent.

    python tools/mutate.py [MODULE...]

It works on a scratch copy, in one process at a time, and needs a Unix and the extra `test`.
Unlike mutmut, it also changes constants at module level and decorated functions, and deletes
statements. The checker's grammar and its table of rules are such constants.
"""

import argparse
import compileall
import os
import resource
import shutil
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Callable
from importlib.util import cache_from_source
from pathlib import Path

import pytest
from hypothesis import Phase, settings
from mutants import mutants

ROOT = Path(__file__).resolve().parents[1]
LAST_KILLER = Path("last-killer")
# The quickest first. The tests left out are slow, and nothing depends on them to kill a mutant.
FILES = [
    "work",
    "alone",
    "check_command",
    "limits",
    "reading",
    "halves",
    "outlines",
    "stars",
    "squares",
    "cases",
    "rules",
    "validity",
]
SLOW = "blow_up or huge_numbers or another_method or boldest or five_nodes or any_prices"
PYTEST = [
    *(f"tests/checker/test_{name}.py" for name in FILES),
    *("-x", "-q", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"),
    *("-p", "_hypothesis_pytestplugin", "--hypothesis-profile", "mutation", "-k", f"not ({SLOW})"),
]


def corpus_passes() -> bool:
    """Without pytest, whose start-up would be most of the time."""
    from conformance import ENTRIES, FOLDER, found

    from certify import checker

    assert Path(checker.__file__).is_relative_to(Path.cwd())
    # The file that killed the last mutant is likely to kill its neighbour.
    killer = LAST_KILLER.read_text()
    for entry in sorted(ENTRIES, key=lambda entry: entry["file"] != killer):
        try:
            agrees = found(checker.check_file(FOLDER / entry["file"]), entry) == entry
        except Exception:
            agrees = False
        if not agrees:
            LAST_KILLER.write_text(entry["file"])
            return False
    return True


def tests_pass() -> bool:
    return pytest.main(PYTEST) == 0


def outcome_of(passes: Callable[[], bool], seconds: int) -> str:
    """Run in a child process, which imports the checker afresh."""
    child = os.fork()
    if child == 0:
        try:
            for stream in range(3):
                os.dup2(os.open(os.devnull, os.O_RDWR), stream)
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
            resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
            os._exit(0 if passes() else 1)
        finally:
            os._exit(1)
    _, status = os.waitpid(child, 0)
    return "survived" if status == 0 else "ran away" if os.WIFSIGNALED(status) else "killed"


def outcome() -> str:
    first = outcome_of(corpus_passes, 3)
    return outcome_of(tests_pass, 30) if first == "survived" else first


def enter_copy(folder: Path) -> None:
    for name in ("certify", "tests", "certificates"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", folder)
    compileall.compile_dir(folder, quiet=2)
    os.chdir(folder)
    LAST_KILLER.touch()
    sys.path[:0] = [str(folder), str(folder / "tests")]
    # A cached mutant could pass for the next, if it had the same size and the same second.
    sys.dont_write_bytecode = True
    os.environ.update(PYTHONDONTWRITEBYTECODE="1", PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    quick = {"max_examples": 40, "phases": [Phase.generate], "deadline": None}
    settings.register_profile("mutation", derandomize=True, database=None, **quick)


def try_mutants(file: Path, equivalent: set[str], tally: Counter[str]) -> None:
    original, unused = file.read_text(), {m for m in equivalent if of_module(m, file.stem)}
    os.remove(cache_from_source(str(file)))
    for name, source in list(mutants(file)):
        unused.discard(name)
        file.write_text(source)
        result = "equivalent" if name in equivalent else outcome()
        tally[result] += 1
        if result == "survived":
            print(f"survived: {name}", flush=True)
    for name in sorted(unused):
        tally["listed but gone"] += 1
        print(f"listed but gone: {name}", flush=True)
    file.write_text(original)
    compileall.compile_file(file, quiet=2)


def of_module(mutant: str, module: str) -> bool:
    return mutant.startswith((f"{module}:", f"{module}."))


def main() -> int:
    modules = sorted(file.stem for file in (ROOT / "certify/checker").glob("*.py"))
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("modules", nargs="*", metavar="MODULE", help="default: all of the checker")
    chosen = parser.parse_args().modules or modules
    if not set(chosen) <= set(modules):
        parser.error(f"the modules are {', '.join(modules)}")
    groups = tomllib.loads((ROOT / "tools/equivalent_mutants.toml").read_text())["equivalent"]
    equivalent, tally = {name for group in groups for name in group["mutants"]}, Counter[str]()
    with tempfile.TemporaryDirectory() as folder:
        enter_copy(Path(folder).resolve())
        if outcome() != "survived":
            sys.exit("the tests fail without any mutant: run pytest tests/checker")
        for module in chosen:
            try_mutants(Path(f"certify/checker/{module}.py"), equivalent, tally)
    print(", ".join(f"{count} {result}" for result, count in tally.most_common()))
    return 1 if tally["survived"] or tally["listed but gone"] else 0


if __name__ == "__main__":
    sys.exit(main())
