"""The flags that say how to read a demand file, the same for every command that takes one."""

import argparse
import csv
import re
from dataclasses import fields
from typing import TYPE_CHECKING

from certify.cli.console import note
from certify.cli.options import at_least
from certify.io.demands.choices import DECIMAL_MARKS, DIRECTIONS, FORMATS, HIDDEN, Choices
from certify.model.instance import Instance
from certify.support.errors import InputError

if TYPE_CHECKING:
    from certify.io.demands.instances import Reading
    from certify.io.provenance import Provenance


def _names(text: str) -> list[str]:
    """An argparse type: names between commas or on lines, quoted as in CSV if need be."""
    try:
        rows = list(csv.reader(text.splitlines(keepends=True), skipinitialspace=True))
    except csv.Error as error:
        raise argparse.ArgumentTypeError(str(error)) from error
    names = [name.strip() for row in rows for name in row]
    if not names or not all(names):
        raise argparse.ArgumentTypeError("expected names between commas, none of them empty")
    return names


def _order(text: str) -> list[str]:
    """Names, among which 0..7 stands for those integers."""
    order: list[str] = []
    for name in _names(text):
        run = re.fullmatch(r"(\d{1,5})\.\.(\d{1,5})", name)
        if run and int(run[1]) > int(run[2]):
            raise argparse.ArgumentTypeError(f"{name} must count upwards")
        order += map(str, range(int(run[1]), int(run[2]) + 1)) if run else [name]
    return order


def _lines(text: str) -> list[int]:
    """Numbers of lines, among which 7..9 stands for that run."""
    names = _order(text)
    if not all(name.isdecimal() and len(name) < 10 for name in names):
        raise argparse.ArgumentTypeError("expected numbers of lines, such as 1,7..9")
    return [int(name) for name in names]


def _limit(text: str) -> int | str:
    return text if text == "none" else at_least(1)(text)


def _add_constraints(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("constraints")
    lifted = '; the word "none" lifts the limit that a certificate has'
    group.add_argument(
        "--wavelength-limit", type=_limit, metavar="K", help=f"at most K wavelengths{lifted}"
    )
    group.add_argument(
        "--adm-limit", type=_limit, metavar="R", help=f"at most R ADMs on a wavelength{lifted}"
    )
    group.add_argument(
        "--file-limits", action="store_true", help="take both limits from a CSPLib instance"
    )
    group.add_argument(
        "--whole",
        action="store_true",
        help="each row is a circuit that rides one wavelength, or as many as its quantity says",
    )


def add_reading_flags(parser: argparse.ArgumentParser) -> None:
    _add_constraints(parser)
    group = parser.add_argument_group("reading a demand file")
    group.add_argument(
        "--order",
        type=_order,
        metavar="A,B,...",
        help="the nodes from one end of the path to the other; a list of names needs it. "
        "Or links, to follow the file's links, or west-east, to go by its coordinates",
    )
    group.add_argument(
        "--direction",
        choices=DIRECTIONS,
        help="what each row is: traffic one way, or a two-way circuit, so that a,b and b,a add up "
        "(default: one-way, unless the file says otherwise)",
    )
    group.add_argument(
        "--unit",
        metavar="X",
        help="one unit, such as 155.52, 10G or OC-3; sizes are rounded up to whole units",
    )
    group.add_argument("--format", choices=FORMATS, help="the format (default: by content)")
    group.add_argument(
        "--columns",
        type=_names,
        metavar="S,T[,SIZE[,QTY]]",
        help="a list's source, target, size and quantity, by title or by position as in @2",
    )
    group.add_argument(
        "--decimal", choices=list(DECIMAL_MARKS), help="the decimal mark (default: by content)"
    )
    group.add_argument(
        "--skip",
        type=_lines,
        metavar="N,...",
        help="lines, or a sheet's rows, to leave out of a table",
    )
    group.add_argument(
        "--hidden", choices=HIDDEN, help="what to do with a sheet's hidden and struck-through cells"
    )
    group.add_argument(
        "--sheet", metavar="NAME", help="the sheet of a workbook, or the layer of a Net2Plan file"
    )
    group.add_argument(
        "--encoding", metavar="NAME", help="the encoding, if not Unicode or Windows-1252"
    )


def choices_from(args: argparse.Namespace) -> Choices:
    return Choices(**{choice.name: getattr(args, choice.name) for choice in fields(Choices)})


def require_no_file_flags(choices: Choices, reason: str) -> None:
    """Where no demand file is read. To ignore a flag would let a user believe in its effect."""
    for flag, value in {**choices.flags, "file-limits": choices.file_limits or None}.items():
        if value is not None:
            raise InputError(f"--{flag} {reason}")


def reading_from_file(
    path: str,
    args: argparse.Namespace,
    fallback: Instance | None = None,
    recorded: "Provenance | None" = None,
    choices: Choices | None = None,
) -> "Reading":
    """The instance in a demand file, with a note on standard error of how it was read.

    `fallback` is a certificate's instance. It supplies a ratio or a topology that neither the
    user nor the file gives, and the idle nodes of a list of integers; never the nodes' order.
    `recorded` is how that certificate's demands were read, which may explain an error.
    """
    from certify.io.demands.compare import other_flags
    from certify.io.demands.decoding import title_of
    from certify.io.demands.formats import reading_of_file
    from certify.io.provenance import flags_in

    choices = choices or choices_from(args)
    try:
        reading = reading_of_file(path, choices, args.ratio, args.topology, fallback)
    except InputError:
        for line in other_flags(recorded, flags_in(choices.flags)):
            note(line)
        raise
    for line in reading.provenance.notes(title_of(path)):
        note(line)
    return reading
