# PYTHON_ARGCOMPLETE_OK
"""Finds the command, runs it, and turns whatever goes wrong into one line and an exit code."""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from certify import __version__
from certify.cli.console import note
from certify.support.errors import CertifyError, InputError, UndecidedError

# Each command's module has EXAMPLES, add_arguments(parser) and run(args) -> exit code.
COMMANDS = {
    "check": ("check", "verify certificates"),
    "construct": ("construct", "build an all-to-all grooming with no search"),
    "solve": ("solve", "groom any traffic, with a checked lower bound"),
    "import": ("import_solution", "turn someone else's solution into a certificate"),
    "draw": ("draw", "draw a certificate in the terminal, or as SVG or TikZ"),
    "report": ("report", "write a certificate up as a web page, or as CSV"),
    "prove": ("prove", "run the ledger of the paper's claims"),
    "prove-gamma": ("prove_gamma", "compute and prove the most requests on one wavelength"),
    "prove-optimal": ("prove_optimal", "prove the small optima from the definition"),
    "prove-identities": ("prove_identities", "prove the paper's equations and case analyses"),
    "gdd": ("gdd", "build a 3-GDD (group divisible design) of a given type"),
    "sweep": ("sweep", "solve a grid of all-to-all instances, keeping the best certificates"),
    "table": ("table", "tabulate a folder of certificates"),
}
EXAMPLES = """\
certify construct 17 -o N17.json
certify check N17.json
certify solve --help
eval "$(register-python-argcomplete certify)"    # shell completion"""
DESCRIPTION = """\
Pack traffic onto the wavelengths of an optical network with the fewest add-drop
multiplexers (ADMs), and prove how good the result is."""
# Each help page explains those of these words that it uses.
TERMS = {
    "ADM": "add-drop multiplexer; a wavelength needs one wherever it adds or drops",
    "grooming": "an assignment of the traffic to wavelengths",
    "ratio": "the units of traffic that one wavelength carries on each link",
    "all-to-all": "one unit of traffic between every two nodes",
    "certificate": "a JSON file with the traffic, a plan for it, and evidence of how good that is",
    "paper": "Bermond, Braud and Coudert, Traffic Grooming on the Path (2007),\n"
    "               doi:10.1016/j.tcs.2007.04.028",
    "ledger": "the list of the paper's claims, with a row for each",
    "obligation": "a formula that a solver, z3 or sympy, must prove for a row",
    "gamma": "the most requests that one wavelength can carry among so many nodes",
    "3-GDD": "group divisible design: triangles that cover, once each, the pairs\n"
    "               of points from different groups",
}
INTERRUPTED = 130


class Parser(argparse.ArgumentParser):
    def format_help(self) -> str:
        text = super().format_help()
        terms = [f"  {term:13}{TERMS[term]}\n" for term in TERMS if re.search(rf"\b{term}", text)]
        before, heading, examples = text.rpartition("examples:\n")
        return "".join([before, *(["terms:\n", *terms, "\n"] if terms else []), heading, examples])

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _epilog(examples: str) -> str:
    return "examples:\n" + "\n".join(f"  {line}" for line in examples.splitlines())


def build_parser(wanted: Sequence[str]) -> Parser:
    """The parser, with the flags of the `wanted` commands only: start-up pays for no others."""
    layout = argparse.RawDescriptionHelpFormatter
    parser = Parser(
        prog="certify",
        description=DESCRIPTION,
        epilog=_epilog(EXAMPLES),
        formatter_class=layout,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"certify {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, (module_name, summary) in COMMANDS.items():
        command = commands.add_parser(
            name, help=summary, formatter_class=layout, allow_abbrev=False
        )
        if name in wanted:
            module = import_module(f"certify.cli.{module_name}")
            command.description, command.epilog = module.__doc__, _epilog(module.EXAMPLES)
            module.add_arguments(command)
            command.add_argument("--json", action="store_true", help="print the result as JSON")
            command.set_defaults(run=module.run)
    return parser


def _run(arguments: Sequence[str]) -> int:
    if "_ARGCOMPLETE" in os.environ:
        import argcomplete

        argcomplete.autocomplete(build_parser(list(COMMANDS)))
    args = build_parser(arguments[:1]).parse_args(arguments)
    code: int = args.run(args)
    sys.stdout.flush()
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except CertifyError as error:
        note(f"certify: {error}")
        return error.exit_code
    except KeyboardInterrupt:
        note("certify: interrupted")
        return INTERRUPTED
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            note(f"certify: {error}")
        if error.filename is None:
            # Python flushes standard output again at exit, and would report the failure twice.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return InputError.exit_code
    except MemoryError:
        note("certify: out of memory")
        return UndecidedError.exit_code
    except Exception as error:
        if os.environ.get("CERTIFY_TRACEBACK"):
            raise
        # Python's own exit code for a crash is 1, which would read as the verdict "invalid".
        note(f"certify: internal error: {error!r} (CERTIFY_TRACEBACK=1 shows where)")
        return UndecidedError.exit_code
