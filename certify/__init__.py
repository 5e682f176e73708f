"""Optimal traffic groomings for WDM networks, with certificates that a small checker verifies.

The names below are the public API. Each loads on first use, so that checking stays instant.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"
__all__ = [
    "CertifyError",
    "Fault",
    "Grooming",
    "InputError",
    "Instance",
    "InvalidGroomingError",
    "Limits",
    "Report",
    "UndecidedError",
    "check",
    "construct",
    "fewest_wavelengths",
    "instance_of",
    "read_certificate",
    "read_demands",
    "solve",
    "write_certificate",
]

if TYPE_CHECKING:
    from certify.api import check
    from certify.checker import Fault, Limits, Report
    from certify.constructions.exact import construct
    from certify.constructions.fewest_wavelengths import fewest_wavelengths
    from certify.demands import instance_of, read_demands
    from certify.grooming.certificate import read_certificate, write_certificate
    from certify.grooming.errors import (
        CertifyError,
        InputError,
        InvalidGroomingError,
        UndecidedError,
    )
    from certify.grooming.grooming import Grooming
    from certify.grooming.instance import Instance
    from certify.search.solve import solve
else:
    _HOMES = {
        "api": "check",
        "checker": "Fault Limits Report",
        "constructions.exact": "construct",
        "constructions.fewest_wavelengths": "fewest_wavelengths",
        "demands": "instance_of read_demands",
        "grooming.certificate": "read_certificate write_certificate",
        "grooming.errors": "CertifyError InputError InvalidGroomingError UndecidedError",
        "grooming.grooming": "Grooming",
        "grooming.instance": "Instance",
        "search.solve": "solve",
    }

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"certify.{home}"), name)
        raise AttributeError(f"module 'certify' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
