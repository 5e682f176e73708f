"""From a file to its verdict."""

import json
import os
from typing import Any

from .bound import verified_bound
from .faults import Fault, Limits, RefusalError, over_limit, shown, unreadable
from .instance import read_instance
from .partition import Partition
from .reading import Cursor, decode, read_file, require_shallow
from .report import Report
from .shapes import record, typed
from .wavelengths import read_wavelengths

DEFAULT_LIMITS = Limits()
REQUIRED = "format instance adm_count wavelength_count wavelengths"


def check_file(path: str | os.PathLike[str], limits: Limits = DEFAULT_LIMITS) -> Report:
    """The verdict on a certificate file; "-" is standard input."""
    try:
        content = read_file(path, limits)
    except OSError as error:
        fault = Fault("file", f"cannot read {os.fspath(path)!r}: {error.strerror}")
        return Report("unreadable", (fault,))
    return check_bytes(content, limits)


def check_bytes(content: bytes, limits: Limits = DEFAULT_LIMITS) -> Report:
    """The verdict on a certificate."""
    try:
        return _judge(*_read(decode(content, limits), limits), limits)
    except RefusalError as error:
        refusal = error
    except json.JSONDecodeError as error:
        refusal = unreadable("json", f"line {error.lineno}, column {error.colno}: {error.msg}")
    except RecursionError:
        refusal = over_limit("depth", limits.depth, "the nesting")
    except (MemoryError, ValueError) as error:  # ValueError: Python's own cap on digits
        refusal = RefusalError("undecided", "resources", f"Python gave up: {shown(error)}")
    return Report(refusal.verdict, (refusal.fault,))


def _read(text: str, limits: Limits) -> tuple[dict[str, Any], Partition]:
    """The top-level members, and the wavelengths checked as they are read."""
    members: dict[str, Any] = {}
    cursor, partition = Cursor(text, 0), None
    for _ in cursor.entries("{", "}"):
        key = typed(cursor.value(), str, "a key")
        cursor.take(":")
        if key in members:
            raise unreadable("repeated-key", f"the key {shown(key)} is repeated")
        members[key] = Cursor(text, cursor.at) if key == "wavelengths" else cursor.value()
        if key == "format" and members[key] != "certify/1":
            raise unreadable("format", f"format: expected 'certify/1', found {shown(members[key])}")
        if key == "wavelengths" and "instance" in members:
            instance = read_instance(members["instance"], limits)
            partition = Partition(instance, read_wavelengths(cursor), len(text))
        elif key == "wavelengths":
            for _ in read_wavelengths(cursor):
                pass  # to be read again once the instance is known
    cursor.take("")
    record(members, "the certificate", REQUIRED, "lower_bound meta")
    require_shallow(members, limits)
    if partition is None:
        instance = read_instance(members["instance"], limits)
        partition = Partition(instance, read_wavelengths(members["wavelengths"]), len(text))
    return members, partition


def _judge(members: dict[str, Any], partition: Partition, limits: Limits) -> Report:
    adms, wavelengths = partition.adm_count, partition.wavelength_count
    faults, bound = partition.faults, None
    for key, count in (("adm_count", adms), ("wavelength_count", wavelengths)):
        if typed(members[key], int, key) != count:
            message = f"{key}: expected {count}, found {members[key]}"
            faults.append(Fault(key.replace("_", "-"), message))
    verdict = "invalid" if faults else "valid"
    if not faults and "lower_bound" in members:
        try:
            bound = verified_bound(members["lower_bound"], partition.instance, limits)
        except RefusalError as refusal:
            if refusal.verdict == "unreadable":
                raise
            verdict, faults = refusal.verdict, [refusal.fault]
    if bound == adms:
        verdict = "optimal"
    return Report(verdict, tuple(faults), partition.instance, adms, wavelengths, bound)
