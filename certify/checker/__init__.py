"""The trusted part of certify: standard library only, exact arithmetic, no other code of ours.

For validity read `instance` and `partition`; `reading` is the JSON, `verdict` joins them up.
For lower bounds read `bound`, then the file of the rule that the certificate names.
"""

from .faults import Fault, Limits
from .reading import read_file
from .report import Report
from .verdict import check_bytes, check_file

__all__ = ["Fault", "Limits", "Report", "check_bytes", "check_file", "read_file"]
