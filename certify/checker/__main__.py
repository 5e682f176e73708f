"""The checker on its own: `python -S -m checker FILE...`."""

import argparse
from dataclasses import fields

from . import Limits, check_file


def main() -> int:
    parser = argparse.ArgumentParser(prog="checker", description="Verify grooming certificates.")
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--require-optimal", action="store_true")
    for limit in fields(Limits):
        parser.add_argument(f"--max-{limit.name}", type=int, default=limit.default, metavar="N")
    args = parser.parse_args()
    limits = Limits(*(getattr(args, f"max_{limit.name}") for limit in fields(Limits)))
    codes = []
    for file in args.files:
        report = check_file(file, limits)
        lines = report.lines(file if len(args.files) > 1 else None)
        print("\n".join(lines).encode("ascii", "backslashreplace").decode())
        codes.append(report.exit_code(args.require_optimal))
    return max(codes)


raise SystemExit(main())
