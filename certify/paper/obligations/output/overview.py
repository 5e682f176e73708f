"""What a run shows, in the words with which the terminal and both pages open.

A row's own status only says that it came out as the ledger expects, which for an erratum is false.
Its standing says what is then known of the claim.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from certify.paper.obligations import ledger as whole_ledger
from certify.paper.obligations.output.summary import Summary
from certify.support.text import counted

Tone = Literal["good", "bad", "open", "faint"]


class ProofStatus(NamedTuple):
    words: str
    meaning: str
    tone: Tone


FAILED = ProofStatus("FAILED", "A check of the row, or of one under it, came out wrong.", "bad")
UNKNOWN = ProofStatus("UNKNOWN", "A solver gave no answer for the row, or one under it.", "open")
COQ = ProofStatus("proved in Coq", "The whole statement, with no step in prose.", "good")
SOLVERS = ProofStatus(
    "solvers only",
    "For all values, by z3 and sympy, given steps in prose that no machine checks.",
    "good",
)
CONDITIONAL = ProofStatus("conditional", "It rests on rows that this run left out.", "open")
BOUNDED = ProofStatus(
    "small cases only", "Checked up to a bound, and not proved beyond it.", "open"
)
CITED = ProofStatus(
    "cited", "From the literature and only sampled, or resting on such a row.", "open"
)
FALSE = ProofStatus("false as printed", "Refuted by a counterexample, and then repaired.", "bad")
DEFINITION = ProofStatus("definition", "Nothing to prove.", "faint")
STANDINGS = (FAILED, UNKNOWN, COQ, SOLVERS, CONDITIONAL, BOUNDED, CITED, FALSE, DEFINITION)


class MainResult(NamedTuple):
    """`adms` is the row's value of A(P_N, C), as a formula that needs no other row."""

    name: str
    ratio: int
    extent: str
    adms: str

    @property
    def case(self) -> str:
        return f"Ratio {self.ratio}, {self.extent}"


MAIN_RESULTS = (
    MainResult("Corollary 3.2", 1, "every N", "(3*N**2 - 2*N - eps(N))/4"),
    MainResult("Theorem 5.4", 2, "every odd N", "ceil((11*N**2 - 8*N - 3)/24)"),
    MainResult("Theorem 5.6", 2, "every even N", "ceil(N*(N - 1)/3 + ceil(N**2/8) + N/6)"),
    MainResult(
        "Ratio 3",
        3,
        "every N (not in the paper)",
        "ceil(N*(N - 1)/4 + 3/2*ceil((N**2 - eps(N))/12)) + (1 if N in (5, 7) else 0)",
    ),
    MainResult("Ratio 4", 4, "the leading term only (not in the paper)", "17*N**2/56 + O(N)"),
)


class Erratum(NamedTuple):
    name: str
    printed: str
    counterexample: str
    repair: str


@dataclass(frozen=True)
class Overview:
    """A summary's rows by name, each with its standing and the names of all rows under it."""

    status: str
    rows: dict[str, Summary]
    below: dict[str, set[str]]
    standings: dict[str, ProofStatus]

    @property
    def main_results(self) -> list[MainResult]:
        return [result for result in MAIN_RESULTS if result.name in self.rows]

    @property
    def groups(self) -> dict[ProofStatus, list[str]]:
        """The names of the rows with each standing that occurs."""
        named = {s: [name for name in self.rows if self.standings[name] == s] for s in STANDINGS}
        return {standing: names for standing, names in named.items() if names}

    @property
    def errata(self) -> list[Erratum]:
        return [_erratum(self.rows[name]) for name in self.groups.get(FALSE, ())]

    @property
    def headlines(self) -> list[tuple[str, Tone]]:
        """The result in a few sentences. Only a run that went as expected announces a proof."""
        count = {standing: len(names) for standing, names in self.groups.items()}
        lines: list[tuple[str, Tone]] = []
        if len(self.rows) < (total := len(whole_ledger.ROWS)):
            lines.append((f"This run covers only {len(self.rows)} of the {total} rows.", "faint"))
        if self.status != "as expected":
            lost = counted(count.get(FAILED, 0) + count.get(UNKNOWN, 0), "row")
            tone = FAILED.tone if self.status == FAILED.words else UNKNOWN.tone
            return [(f"{self.status}: this run could not establish {lost}.", tone), *lines]
        if all(self.standings.get(result.name) == COQ for result in MAIN_RESULTS):
            main = "The paper's main theorems hold for every number of nodes: proved in Coq."
            lines.append((main, "good"))
        if FALSE in count:
            false = counted(count[FALSE], "statement")
            lines.append((f"False as printed: {false} of the paper, each with a repair.", "bad"))
        kinds = {
            "proved in Coq": count.get(COQ),
            "by solvers only": count.get(SOLVERS),
            "not proved here": sum(
                count.get(standing, 0) for standing in (CONDITIONAL, BOUNDED, CITED)
            ),
        }
        if tally := ", ".join(f"{number} {kind}" for kind, number in kinds.items() if number):
            lines.append((f"Claims not refuted, ours included: {tally}.", "faint"))
        return lines


def _erratum(row: Summary) -> Erratum:
    printed, _, repair = row["statement"].partition(" Repaired: ")
    # A case is easier to check by hand than the difference of two polynomials.
    found = [each["detail"] for each in row["obligations"] if each["outcome"] == "refuted"]
    first = found[-1].partition(";")[0].replace(" cases: ", " cases, such as ") if found else ""
    return Erratum(row["name"], printed, first, repair)


def _below(name: str, rows: dict[str, Summary]) -> set[str]:
    direct = rows[name]["rests_on"] if name in rows else ()
    return set(direct).union(*(_below(each, rows) for each in direct))


def _standing(row: Summary, below: list[Summary | None], replays: dict[str, str]) -> ProofStatus:
    ran = [row, *filter(None, below)]
    files = (file for each in ran for done in each["obligations"] for file in done["files"])
    found = {each["status"] for each in ran} | {replays[file] for file in files}
    if found & {"FAILED", "contradicted"}:
        return FAILED
    if found & {"UNKNOWN", "unknown"}:
        return UNKNOWN
    if row["scope"] == "refuted as printed":
        return FALSE
    if row["scope"] == "definition":
        return DEFINITION
    if row["coq"]:
        return COQ
    scopes = {each["scope"] for each in ran if not each["coq"]}
    if "cited" in scopes:
        return CITED
    if "bounded" in scopes:
        return BOUNDED
    return CONDITIONAL if None in below else SOLVERS


def overview(ledger: Summary) -> Overview:
    rows = {row["name"]: row for row in ledger["rows"]}
    replays = {file["name"]: file["cvc5"] for file in ledger["files"]}
    below = {name: _below(name, rows) for name in rows}
    standings = {
        name: _standing(row, [rows.get(each) for each in below[name]], replays)
        for name, row in rows.items()
    }
    return Overview(ledger["status"], rows, below, standings)
