"""Between groomings and certificate files. Nothing passes either way without the checker."""

import json
from typing import Any, cast

from certify.checker import Limits, Report, check_bytes, read_file
from certify.checker.bound import verified_bound
from certify.checker.faults import RefusalError
from certify.checker.instance import read_instance
from certify.io.wavelength_lines import compact, wavelength_lines
from certify.model.grooming import Bound, Grooming
from certify.model.instance import Instance, is_constrained
from certify.model.topology import Topology
from certify.support.errors import CertifyError, InputError, InvalidGroomingError, UndecidedError
from certify.support.files import FilePath, write_atomically

DEFAULT_LIMITS = Limits()
REFUSALS: dict[str, type[CertifyError]] = {
    "invalid": InvalidGroomingError,
    "unreadable": InputError,
    "undecided": UndecidedError,
}


def _instance_fields(instance: Instance) -> dict[str, Any]:
    fields: dict[str, Any] = {
        "topology": instance.topology,
        "nodes": instance.nodes,
        "ratio": instance.ratio,
        "requests": "all-to-all" if instance.requests is None else instance.requests,
    }
    if instance.names is not None:
        fields["names"] = instance.names
    if not instance.split:
        fields["split"] = False
    limits = {"wavelengths": instance.wavelength_limit, "adms_per_wavelength": instance.adm_limit}
    if limits := {key: limit for key, limit in limits.items() if limit is not None}:
        fields["limits"] = limits
    return fields


def render(grooming: Grooming) -> bytes:
    """The grooming in the certificate format, one wavelength a line, not yet checked."""
    lines, adm_count = [], 0
    for line, adms in wavelength_lines(grooming.wavelengths, grooming.instance.topology):
        lines.append(line)
        adm_count += adms
    fields = {
        "format": "certify/2" if is_constrained(grooming.instance) else "certify/1",
        "instance": _instance_fields(grooming.instance),
        "adm_count": adm_count,
        "wavelength_count": grooming.wavelength_count,
        "lower_bound": grooming.lower_bound,
        "meta": grooming.meta,
    }
    head = "".join(f'"{k}":{compact(v)},\n' for k, v in fields.items() if v is not None)
    body = ",\n".join(lines)
    return f'{{\n{head}"wavelengths":[\n{body}\n]\n}}\n'.encode()


def accepted(report: Report, subject: str) -> Report:
    """The report if its verdict is `optimal` or `valid`; otherwise the matching error."""
    if report.verdict in REFUSALS:
        reasons = "; ".join(fault.message for fault in report.errors)
        raise REFUSALS[report.verdict](f"{subject} is {report.verdict}: {reasons}")
    return report


def certified(grooming: Grooming, limits: Limits = DEFAULT_LIMITS) -> tuple[bytes, Report]:
    """The certificate's bytes, and the report of the checker that accepted those very bytes."""
    content = render(grooming)
    return content, accepted(check_bytes(content, limits), "the grooming")


def proves(bound: Bound, instance: Instance, limits: Limits) -> bool:
    """Whether the checker accepts the bound for this instance, whatever it was found for."""
    fields, evidence = json.loads(compact([_instance_fields(instance), bound]))
    try:
        verified_bound(evidence, read_instance(fields, limits), limits)
    except RefusalError:
        return False
    return True


def write_certificate(
    grooming: Grooming, path: FilePath, limits: Limits = DEFAULT_LIMITS
) -> Report:
    """Check the grooming, then write its certificate atomically. On an error nothing is written.

    Args:
        grooming: What to certify, with its lower bound if it has one.
        path: The file to make or replace.
        limits: Those of the checker.

    Returns:
        The checker's report on the very bytes written: "optimal" or "valid".

    Raises:
        InvalidGroomingError: The grooming or its bound is false.
        InputError: The grooming is malformed, or the file cannot be written.
        UndecidedError: Checking it would pass the limits.

    >>> import certify
    >>> write_certificate(certify.construct(7), "N7.json").verdict
    'optimal'
    """
    content, report = certified(grooming, limits)
    write_atomically(path, content)
    return report


def instance_from(fields: dict[str, Any]) -> Instance:
    """The instance that a certificate's `instance` object describes."""
    requests = None if fields["requests"] == "all-to-all" else fields["requests"]
    limits = fields.get("limits", {})
    return Instance(
        fields["nodes"],
        fields["ratio"],
        requests,
        fields["topology"],
        fields.get("names"),
        fields.get("split", True),
        limits.get("wavelengths"),
        limits.get("adms_per_wavelength"),
    )


def instance_in(report: Report) -> Instance:
    """The instance that the checker read."""
    read = report.instance
    if read is None:
        raise InputError(report.errors[0].message)
    requests = (
        None
        if read.listed is None
        else list(read.demands() if read.split else read.entries.elements())
    )
    return Instance(
        read.nodes,
        read.ratio,
        requests,
        cast(Topology, read.topology),
        read.names,
        read.split,
        read.wavelength_limit,
        read.adm_limit,
    )


def grooming_from(content: bytes) -> Grooming:
    """The grooming in a certificate that the checker has accepted."""
    fields = json.loads(content)
    wavelengths = tuple(tuple(map(tuple, each["requests"])) for each in fields["wavelengths"])
    instance = instance_from(fields["instance"])
    return Grooming(instance, wavelengths, fields.get("lower_bound"), fields.get("meta"))


def read_bytes(path: FilePath, limits: Limits = DEFAULT_LIMITS) -> bytes:
    """A certificate file's bytes (`-` is standard input), as far as the checker would read."""
    try:
        return read_file(path, limits)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error


def read_certificate(path: FilePath, limits: Limits = DEFAULT_LIMITS) -> Grooming:
    """The grooming in a certificate file, if the checker accepts it.

    Args:
        path: The file, or "-" for standard input.
        limits: Those of the checker.

    Returns:
        The grooming, with the certificate's instance, lower bound and meta.

    Raises:
        InvalidGroomingError: The certificate makes a false claim.
        InputError: The file cannot be read, or is no certificate.
        UndecidedError: Checking it would pass the limits.

    >>> read_certificate("certificates/N17.json").adm_count
    127
    """
    content = read_bytes(path, limits)
    accepted(check_bytes(content, limits), str(path))
    return grooming_from(content)
