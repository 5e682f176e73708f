"""What `draw` and `report` share: the certificate to show, and the wavelengths picked from it."""

import argparse
import os
import re
import sys
from collections.abc import Sequence

from certify.checker import Report, check_bytes
from certify.cli.console import note, progress
from certify.cli.mistaken_files import with_hint
from certify.cli.options import add_limits, limits_from
from certify.io.certificate import read_bytes
from certify.support.errors import InputError
from certify.support.text import counted


def _runs(text: str) -> list[tuple[int, int]]:
    """An argparse type for numbers and ranges, as (first, last). "all" has the last -1."""
    if text == "all":
        return [(0, -1)]
    runs = []
    for part in text.split(","):
        found = re.fullmatch(r"\s*(\d{1,18})(?:(?:\.\.|-)(\d{1,18}))?\s*", part)
        if found is None or int(found[1]) > int(found[2] or found[1]):
            raise argparse.ArgumentTypeError(f"{part!r} is not a number or a range such as 0..4")
        runs.append((int(found[1]), int(found[2] or found[1])))
    return runs


def add_picture_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a certificate; - is standard input")
    parser.add_argument(
        "--wavelengths",
        type=_runs,
        metavar="LIST",
        help="draw these wavelengths, numbered from 0: such as 0..4,17, or all",
    )
    add_limits(parser)


def picked(args: argparse.Namespace, count: int) -> list[int] | None:
    """The wavelengths that the user asked for, in that order, if any."""
    if args.wavelengths is None:
        return None
    numbers: list[int] = []
    for first, last in args.wavelengths:
        if last >= count:
            raise InputError(
                f"there is no wavelength {last}: {args.file} has "
                f"{counted(count, 'wavelength')}, numbered from 0"
            )
        numbers += range(first, last + 1 or count)
    return list(dict.fromkeys(numbers))


def examine(args: argparse.Namespace, outputs: Sequence[str | None]) -> tuple[bytes, Report]:
    """The certificate's bytes, and the checker's report on them. No output may replace it."""
    limits = limits_from(args)
    content = read_bytes(args.file, limits)
    for output in filter(None, outputs):
        if (
            "-" not in (args.file, output)
            and os.path.exists(output)
            and os.path.samefile(output, args.file)
        ):
            raise InputError(f"cannot write {output}: it is the certificate itself")
    with progress("checking the certificate"):
        return content, with_hint(check_bytes(content, limits), args.file)


def hint_at_picking(args: argparse.Namespace, report: Report, drawn: Sequence[int]) -> None:
    count = report.wavelength_count or 0
    if not args.json and args.wavelengths is None and len(drawn) < count:
        sys.stdout.flush()
        note(f"too large to draw whole: pick from 0..{count - 1} with --wavelengths")
