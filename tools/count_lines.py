"""The checker's size: physical lines, and lines of code without blanks, comments or docstrings."""

import ast
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[1] / "certify/checker"
PARTS = {
    "validity": "instance partition",
    "reading": "reading shapes wavelengths",
    "verdict and output": "__init__ __main__ faults report verdict",
    "shared by the rules": "bound claim prices",
    "degree, density": "counting",
    "runs": "runs",
    "one-price, ring-price": "one_price",
    "prices": "sweep",
    "node-sets": "node_sets",
    "exhaustive": "ahead exhaustive",
    "outlines": "outlines outline_moves price_lists",
    "ring-exhaustive": "ring_exhaustive adm_rows",
    "halves": "halves links",
    "cases": "cases packings",
    "stars": "stars",
    "squares": "squares",
}


def count(file: Path) -> tuple[int, int]:
    text = file.read_text()
    docstrings = {
        number
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        for number in range(node.lineno, (node.end_lineno or node.lineno) + 1)
    }
    lines = [line.strip() for line in text.splitlines()]
    kept = (line for number, line in enumerate(lines, 1) if number not in docstrings)
    return len(lines), sum(1 for line in kept if line and not line.startswith("#"))


def main() -> None:
    parts = {part: [CHECKER / f"{name}.py" for name in PARTS[part].split()] for part in PARTS}
    for part, files in {**parts, "all": list(CHECKER.glob("*.py"))}.items():
        physical, code = map(sum, zip(*map(count, files), strict=True))
        print(f"{part:22}{physical:6}{code:6}")


if __name__ == "__main__":
    main()
