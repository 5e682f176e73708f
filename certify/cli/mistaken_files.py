"""Telling a user who gave demands or a listing in place of a certificate what to run instead."""

import shlex
from dataclasses import replace
from pathlib import Path

from certify.checker import Report
from certify.support.errors import CertifyError

# A hint is not worth a wait, so a larger file is told by its name.
MAX_READ_BYTES = 1_000_000
TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx")
NO_CERTIFICATE = ("encoding", "json", "format", "unknown-key", "missing-key")


def with_hint(report: Report, file: str) -> Report:
    """The same verdict and code; for demands or a listing, with a message that says so."""
    if report.verdict != "unreadable" or report.errors[0].code not in NO_CERTIFICATE:
        return report
    message = hint(file)
    if message is None:
        return report
    return replace(report, errors=(replace(report.errors[0], message=message),))


def hint(file: str) -> str | None:
    """What to do with a file that is no certificate, if its kind can be told."""
    content = None if file == "-" else _opening(Path(file))
    # A damaged certificate, in any encoding, keeps its own message.
    if content is None or b"certify/" in content.replace(b"\0", b""):
        return None
    whole = len(content) <= MAX_READ_BYTES
    if Path(file).suffix.lower() in TABLE_SUFFIXES or (whole and _holds_demands(content)):
        return (
            "this looks like a demand file, not a certificate: groom it with "
            f"`certify solve {shlex.quote(file)} --ratio C`, "
            "or if it is a solution, `certify import`"
        )
    if whole and _holds_listing(content):
        return (
            "this looks like a listing of wavelengths, not a certificate: turn it into one with "
            f"`certify import {shlex.quote(file)} --ratio C`"
        )
    return None


def _opening(path: Path) -> bytes | None:
    try:
        if not path.is_file():  # a pipe cannot be read again
            return None
        with path.open("rb") as file:
            return file.read(MAX_READ_BYTES + 1)
    except OSError:
        return None


def _holds_demands(content: bytes) -> bool:
    from certify.io.demands.choices import Choices
    from certify.io.demands.formats import traffic_in

    try:
        return len(traffic_in(content, Choices()).entries) > 1
    except CertifyError:
        return False


def _holds_listing(content: bytes) -> bool:
    from certify.io.demands.choices import Choices
    from certify.io.solutions.reading import solution_in

    try:
        return any(solution_in(content, Choices()).wavelengths.values())
    except CertifyError:
        return False
