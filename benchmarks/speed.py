"""Time and memory of `certify check` and `certify construct`, as ratios measured in one run.

Every figure is of a whole process, with certify's bytecode compiled, as an installation has it.
A machine's speed can wander within seconds, so a time is compared only with its neighbour's. In
each round, at each ratio, the yardstick `json.load` runs between `construct` and `check`. A ratio
is the median over the rounds of that round's quotient, and is shown with the least and the
greatest. Comparing best times would favour the shorter command, which more often fits a fast spell.

Exits with 1 if a target is missed. Needs a Unix, and certify installed. The verified checker is
measured too if `make formal` has built it.

    python benchmarks/speed.py [--nodes 2001] [--ratios 4 8 16 64] [--repeats 5]
        [--shipped GLOB] [--cpu] [--json]
"""

import argparse
import compileall
import json
import math
import os
import platform
import subprocess
import sys
import tempfile
import time
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import median, median_low

CERTIFY = [sys.executable, "-m", "certify"]
LOAD = [sys.executable, "-c", "import gc, json, sys; gc.disable(); json.load(open(sys.argv[1]))"]
ROOT = Path(__file__).resolve().parents[1]
VERIFIED = ROOT / "build/certify-verified"
MAXRSS_UNIT = 1 if sys.platform == "darwin" else 1024
MEGABYTE = 10**6


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_bytes: int


def measure(command: list[str], cpu: bool) -> Cost:
    """Run the command to its end. A failure must not pass for a fast run."""
    began = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    with process.stderr:
        complaint = process.stderr.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    elapsed = time.perf_counter() - began
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(command)} exited with {process.returncode}: {complaint}")
    return Cost(usage.ru_utime + usage.ru_stime if cpu else elapsed, usage.ru_maxrss * MAXRSS_UNIT)


def prefix(ratio: int) -> str:
    return "" if ratio == 2 else f"ratio {ratio}: "


def measure_all(
    sizes: list[int], others: list[int], shipped: list[str], repeats: int, cpu: bool
) -> tuple[list[dict[str, Cost]], dict[int, int]]:
    """Each round's costs, and the bytes of the last size's certificate at each ratio.

    Every size is run at ratio 2, and the last at the other ratios too.
    """
    with tempfile.TemporaryDirectory() as folder:
        commands = {"start-up": [sys.executable, "-c", "pass"]}
        for nodes in sizes:
            file = str(Path(folder, f"N{nodes}.json"))
            commands[f"construct {nodes}"] = [*CERTIFY, "construct", str(nodes), "-o", file]
            if nodes == sizes[-1]:
                commands["json.load"] = [*LOAD, file]
            commands[f"check {nodes}"] = [*CERTIFY, "check", "--require-optimal", file]
        if VERIFIED.exists():
            commands[f"verified {sizes[-1]}"] = [str(VERIFIED), "--require-optimal", file]
            commands["check shipped"] = [*CERTIFY, "check", *shipped]
            commands["verified shipped"] = [str(VERIFIED), *shipped]
        files = {2: file}
        for ratio in others:
            files[ratio] = file = str(Path(folder, f"C{ratio}.json"))
            flags = [str(nodes), "--ratio", str(ratio), "-o", file]
            commands[f"{prefix(ratio)}construct {nodes}"] = [*CERTIFY, "construct", *flags]
            commands[f"{prefix(ratio)}json.load"] = [*LOAD, file]
            commands[f"{prefix(ratio)}check {nodes}"] = [*CERTIFY, "check", file]
        rounds = [
            {name: measure(command, cpu) for name, command in commands.items()}
            for _ in range(repeats)
        ]
        return rounds, {ratio: os.path.getsize(file) for ratio, file in files.items()}


def median_cost(costs: list[Cost]) -> Cost:
    return Cost(median(c.seconds for c in costs), median_low(c.peak_bytes for c in costs))


def ratios(
    cost: dict[str, Cost], file_sizes: dict[int, int], small: int, large: int
) -> list[tuple[str, float, float | None]]:
    """Each ratio's name, its value in one round, and the most that it may be, if anything."""
    rows: list[tuple[str, float, float | None]] = []
    for ratio, file_size in file_sizes.items():
        at = prefix(ratio)
        check, construct = cost[f"{at}check {large}"], cost[f"{at}construct {large}"]
        load = cost[f"{at}json.load"]
        rows += [
            (f"{at}check / json.load, time", check.seconds / load.seconds, 2.5),
            (f"{at}check's peak memory / file size", check.peak_bytes / file_size, 4),
            (f"{at}construct / json.load, time", construct.seconds / load.seconds, 5),
        ]
    rows.append((f"requests, {large} / {small}", math.comb(large, 2) / math.comb(small, 2), None))
    for command in ("check", "construct"):
        before, after = cost[f"{command} {small}"], cost[f"{command} {large}"]
        growth = f"{command} {large} / {small}"
        rows.append((f"{growth}, time", after.seconds / before.seconds, None))
        rows.append((f"{growth}, memory", after.peak_bytes / before.peak_bytes, None))
    if "verified shipped" in cost:
        for subject, target in (("shipped", 1), (large, 3)):
            slowdown = cost[f"verified {subject}"].seconds / cost[f"check {subject}"].seconds
            rows.append((f"verified / check {subject}, time", slowdown, target))
    start = cost["check 17"].seconds / cost["start-up"].seconds
    return [*rows, ("check 17 / Python's start-up, time", start, None)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--nodes", type=int, default=2001, help="the targets are set for 2001")
    parser.add_argument(
        "--ratios", type=int, nargs="*", default=[4, 8, 16, 64], help="those to run besides 2"
    )
    parser.add_argument("--repeats", type=int, default=5, help="the number of rounds")
    parser.add_argument(
        "--shipped", default="**/*.json", help="which of certificates/ both checkers are timed on"
    )
    parser.add_argument("--cpu", action="store_true", help="CPU time, for a busy machine")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    args = parser.parse_args()
    if args.nodes < 60 or args.repeats < 1:
        parser.error("needs at least 60 nodes and 1 repeat")

    small = round(args.nodes / math.sqrt(10))
    shipped = sorted(map(str, (ROOT / "certificates").glob(args.shipped)))
    if not VERIFIED.exists():
        print("the verified checker is not measured: run make formal first", file=sys.stderr)
    others = [ratio for ratio in args.ratios if ratio != 2]
    compileall.compile_dir(ROOT / "certify", quiet=2)
    sizes = [17, small, args.nodes]
    rounds, file_sizes = measure_all(sizes, others, shipped, args.repeats, args.cpu)
    cost = {name: median_cost([each[name] for each in rounds]) for name in rounds[0]}
    tables, file_size = [ratios(c, file_sizes, small, args.nodes) for c in rounds], file_sizes[2]
    values = {row[0]: [table[i][1] for table in tables] for i, row in enumerate(tables[0])}
    rows = [(name, median(values[name]), target) for name, _, target in tables[0]]
    missed = [name for name, value, target in rows if target is not None and value > target]
    method = (
        f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores; "
        f"median of {args.repeats} rounds by {'CPU' if args.cpu else 'wall'} time"
    )
    if args.json:
        result = {
            "method": method,
            "file_bytes": file_size,
            "costs": {name: asdict(each) for name, each in cost.items()},
            "ratios": {name: value for name, value, _ in rows},
            "rounds": values,
            "missed": missed,
        }
        print(json.dumps(result))
    else:
        print(f"{method}; N{args.nodes}.json is {file_size / MEGABYTE:.1f} MB\n")
        for name, each in cost.items():
            print(f"{name:44}{each.seconds:7.3f} s{each.peak_bytes / MEGABYTE:7.0f} MB")
        print()
        for name, value, target in rows:
            outcome = f"  at most {target}: {'MISSED' if name in missed else 'met'}"
            spread = f"({min(values[name]):.2f} to {max(values[name]):.2f})"
            print(f"{name:44}{value:7.2f} {spread:16}{outcome if target else ''}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
