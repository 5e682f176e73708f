"""The manual's examples are run, a page at a time, in a scratch folder.

docs/maintaining.md gives the kinds of block, and the comments that make exceptions.
"""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from certify.cli.main import COMMANDS, build_parser

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- ([^\n]*) -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FORMAL = [ROOT / "build/certify-verified", ROOT / "proofs/formal/Theorems.vo"]
SLOW = ("constructions.md", "errata.md", "proofs.md")


def run_console(block):
    for command, shown in re.findall(
        r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE
    ):
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        code = re.search(r"# exit (\d+)$", command)
        assert done.returncode == (int(code[1]) if code else 0), f"{command}\n{done.stdout}"
        printed = re.sub(r"^compiling .*\n", "", done.stdout, flags=re.MULTILINE)
        same = doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS)
        assert same or not shown, f"{command}\n{printed}"


def run_shell(block):
    done = subprocess.run(["bash", "-exo", "pipefail", "-c", block], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def parse_commands(block):
    for line in block.replace("\\\n", " ").splitlines():
        if line.startswith("certify ") and "--help" not in line:
            words = shlex.split(re.split(r" [|>&] ", line)[0], comments=True)[1:]
            assert build_parser(words[:1]).parse_args(words).run


@pytest.mark.parametrize(
    "page",
    [pytest.param(page, marks=[pytest.mark.slow] * (page.name in SLOW)) for page in PAGES],
    ids=lambda page: page.name,
)
def test_the_examples_work(page, tmp_path, monkeypatch):
    for folder in ("certificates", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for folder in ("build", "certify", "proofs", "tools"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("PYTHONUTF8", "1")
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")  # results and notes in the order written
    monkeypatch.delenv("COLUMNS", raising=False)
    names, skipped = {}, False
    built = os.environ.get("CI") == "true" or all(file.exists() for file in FORMAL)
    for comment, language, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        assert re.fullmatch("|needs: make formal|not run: .+", comment)
        if comment.startswith("not run"):
            assert language == "sh", "output that nothing would compare"
            parse_commands(block)
        elif comment and not built:
            skipped = True
        elif language == "console":
            run_console(block)
        elif language == "sh":
            run_shell(block)
        elif language == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert runner.run(example, clear_globs=False).failed == 0
            names = example.globs
        else:
            assert language in ("json", "text", "csv", "latex"), "a block that nothing would run"
    if skipped:
        pytest.skip("the other examples work, but some need `make formal` first")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-").lower() for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[2:] if f"(docs/{page.name})" not in readme] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_each_help_has_examples_that_parse(certify, command):
    outcome = certify(command, "--help")
    examples = outcome.out.partition("examples:\n")[2]
    assert outcome.code == 0
    assert f"certify {command}" in examples
    parse_commands(re.sub(r"^ +", "", examples, flags=re.MULTILINE))
