"""Prove the ledger's obligations for all values: identities by sympy, case analyses by z3.

Most are the paper's equations.
Ceilings are settled by residue class, with the quotient left as a symbol. Nothing is sampled.
"""

import argparse

from certify.cli.console import progress, say, say_json
from certify.cli.prove_shared import add_time_limit, say_rows, say_tally

EXAMPLES = """\
certify prove-identities
certify prove-identities --json"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_time_limit(parser)


def run(args: argparse.Namespace) -> int:
    from certify.paper.obligations.engine.prover import Prover
    from certify.paper.obligations.ledger import run_rows, symbolic_rows
    from certify.paper.obligations.output.summary import summary

    with progress("proving") as announce:
        done = run_rows(Prover(args.seconds), symbolic_rows(), announce)
    ledger = summary(done)
    if args.json:
        say_json({key: ledger[key] for key in ("status", "rows", "notation")})
    else:
        say_rows(ledger["rows"], every=True)
        say("The rows' obligations on finitely many cases are left to certify prove.")
        say_tally(ledger["rows"], ledger["status"])
    return done.exit_code
