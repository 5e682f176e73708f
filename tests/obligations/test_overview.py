"""The summary, the diagrams and the pages, from the shipped results and from spoiled ones."""

import json
import re
from itertools import combinations
from pathlib import Path

import pytest

from certify.paper.obligations.language.formulas import evaluate, holds
from certify.paper.obligations.ledger import MAIN_THEOREMS, foundations, row_named
from certify.paper.obligations.output.diagram import BOX_WIDTH, diagram, drawing
from certify.paper.obligations.output.markdown import ledger_markdown
from certify.paper.obligations.output.overview import MAIN_RESULTS, overview
from certify.paper.obligations.output.web_page import ledger_page

PROOFS = Path(__file__).parents[2] / "proofs"
each_result = pytest.mark.parametrize("result", MAIN_RESULTS, ids=lambda result: result.name)


@pytest.fixture
def ledger():
    shipped = json.loads((PROOFS / "ledger.json").read_text())
    for row in shipped["rows"]:
        row["seconds"] = 0
    return shipped


def standings(ledger, *names):
    return [overview(ledger).standings[name].words for name in names]


def test_the_shipped_page_is_that_of_the_shipped_results(ledger):
    assert ledger_markdown(ledger) == (PROOFS / "ledger.md").read_text(encoding="utf-8")


def test_the_standings(ledger):
    expected = {
        "Proposition 2.1": "proved in Coq",
        "Equation 13": "solvers only",
        "Lemma 5.5": "small cases only",
        "Corollary 5.3": "cited",
        "Lemma 4.1": "false as printed",
        "Problem 2.2": "definition",
    }
    assert standings(ledger, *expected) == list(expected.values())
    assert [tone for _, tone in overview(ledger).headlines] == ["good", "bad", "faint"]
    assert len(overview(ledger).errata) == 6
    assert all(all(erratum) for erratum in overview(ledger).errata)


@pytest.mark.parametrize("status", ["FAILED", "UNKNOWN"])
@pytest.mark.parametrize("by_cvc5", [False, True])
def test_nothing_above_a_spoiled_row_is_called_proved(ledger, status, by_cvc5):
    ledger["status"] = status
    if by_cvc5:
        file = next(file for file in ledger["files"] if file["name"] == "equation-8.smt2")
        file["cvc5"] = {"FAILED": "contradicted", "UNKNOWN": "unknown"}[status]
    else:
        next(row for row in ledger["rows"] if row["name"] == "Equation 8")["status"] = status
    assert standings(ledger, "Equation 8", "Equation 19", *MAIN_THEOREMS) == [status] * 4
    assert standings(ledger, "Corollary 3.2") == ["proved in Coq"]
    page = ledger_page(ledger)
    assert re.findall(r'class="verdict \w+">(\w+)', page) == [status]
    assert "theorem_5_4_as_printed" not in page


def test_a_part_of_the_ledger_claims_no_more_than_it_ran(ledger):
    ledger["rows"] = [r for r in ledger["rows"] if r["name"] in ("Equation 13", "Theorem 5.4")]
    assert standings(ledger, "Equation 13") == ["conditional"]
    page = ledger_page(ledger)
    assert "covers only 2 of the" in page and "verdict good" not in page


def test_without_coq_the_theorems_are_the_solvers(ledger):
    for row in ledger["rows"]:
        row["coq"] = []
    assert standings(ledger, *MAIN_THEOREMS) == ["solvers only"] * 2
    assert not any("Coq" in line for line, _ in overview(ledger).headlines)


def test_the_leading_term_is_that_of_its_row():
    (result,) = (each for each in MAIN_RESULTS if "O(N)" in each.adms)
    most = re.search(r"at most (\S+) \+ \d+N\.", row_named(result.name).statement)[1]
    assert result.adms == most.replace("N^", "*N**") + " + O(N)"
    assert f"A(P_N, {result.ratio})" in row_named(result.name).statement


@pytest.mark.parametrize("result", [each for each in MAIN_RESULTS if "O(N)" not in each.adms])
def test_a_main_result_shows_the_formula_of_its_row(result):
    last = row_named(result.name).obligations[-1]
    about_adms = last.claim.partition(" and wavelengths")[0]
    sizes = [n for n in range(1, 100) if holds(last.given, {"N": n})]
    assert len(sizes) == (
        99 if result.extent.startswith("every N") else 50 - ("even" in result.extent)
    )
    assert all(holds(about_adms, {"N": n, "adms": evaluate(result.adms, {"N": n})}) for n in sizes)
    assert f"A(P_N, {result.ratio})" in row_named(result.name).statement


@each_result
def test_a_diagram_leads_from_each_row_to_just_what_it_stands_on(ledger, result):
    graph = diagram(overview(ledger), result.name)

    def reached(box):
        return {name for a, b in graph.edges if a == box for name in (*b, *reached(b))}

    assert next(iter(graph.boxes)) == (result.name,)
    for box in graph.boxes:
        for name in box:
            below = foundations(row_named(name))
            assert reached(box) == {row.name for row in below if row.scope != "definition"}
    drawn = drawing(graph)
    assert (len(drawn.boxes), len(drawn.paths)) == (len(graph.boxes), len(graph.edges))
    for a, b in combinations(drawn.boxes, 2):
        assert a.x + BOX_WIDTH < b.x or a.y + a.height < b.y


def test_terms_are_explained_before_their_use(ledger):
    for page in (ledger_page(ledger), ledger_markdown(ledger)):
        assert page.index("add-drop multiplexer") < page.index("ADM")
        assert "group divisible design" in page[page.index("3-GDD") :][:50]
        assert page.index("The load of the middle link") < page.rindex(
            "The greatest load of a link"
        )
