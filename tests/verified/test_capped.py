"""The verified checker under caps on memory, CPU time and stack."""

import subprocess

import hostile
import pytest
from random_certificates import encoded

from certify.checker import Limits, check_bytes
from certify.io.certificate import render
from certify.paper.constructions.exact import construct

resource = pytest.importorskip("resource")
MEGABYTE = 2**20


@pytest.fixture
def capped(verified, tmp_path):
    """Each file's line, without its name."""

    def run(contents, *flags, megabytes=300, seconds=30, stack=8 * MEGABYTE):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (megabytes * MEGABYTE,) * 2)
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
            resource.setrlimit(resource.RLIMIT_STACK, (stack, stack))

        lines = {}
        for name, content in contents.items():
            (tmp_path / name).write_bytes(content)
            command = [verified, *flags, tmp_path / name]
            done = subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)
            lines[name] = done.stdout.strip()
        return lines

    return run


def codes(lines):
    return {name: line.rpartition("[")[2].removesuffix("]") for name, line in lines.items()}


def test_huge_numbers_and_deep_nesting(capped):
    cases = hostile.at_once()
    files = {name: each for name, (each, _) in cases.items()}
    own = {"missing": "partition", "excess": "overload"}
    assert codes(capped(files)) == {name: own.get(cases[name][1], cases[name][1]) for name in files}


@pytest.mark.slow
def test_evidence_built_to_blow_up(capped, long):
    work, megabytes, seconds = (Limits().work, 1000, 200) if long else (2_000_000, 150, 30)
    files = hostile.laborious()
    lines = capped(files, f"--max-work={work}", megabytes=megabytes, seconds=seconds)
    if long:  # a split shares its case where Python copies it, so there is work enough for this
        assert lines.pop("cases-depth").startswith("optimal")
        assert lines.pop("outlines-rows").endswith("[bound-premise]")  # it reaches a grooming
    assert set(codes(lines).values()) == {"limit-work"}


def test_counting_the_work_is_not_itself_laborious(capped):
    """Each has a long list that many others refer to; measuring it for each would take minutes."""
    n, most = 100_000, 900_000
    step = hostile.price_step(1, 1, 1, terms=[[0, 0]] * n)
    star = dict.fromkeys(hostile.star(9000), 1) | {(0, 8999): most}
    files = {
        "terms": hostile.cases(2, 1, [(0, 1)], "ring", [{"touching": [1] * n}], [step]),
        "rows": hostile.stars(9000, most, star),
    }
    assert codes(capped(files, seconds=15)) == dict.fromkeys(files, "limit-work")


def test_an_endless_file(verified):
    done = subprocess.run([verified, "--max-bytes=1000000", "/dev/zero"], capture_output=True)
    assert (done.returncode, b"[limit-bytes]" in done.stdout) == (3, True)


@pytest.mark.slow
def test_long_lists_need_no_stack(capped):
    """Recursion down any of these lists would take more than the stack allowed."""
    n = 12_000
    chain, star = [(x, x + 1, 1) for x in range(n - 1)], [(0, x, 1) for x in range(1, n)]
    back = [(v, u, k) for u, v, k in chain]
    degree, free = {"rule": "degree"}, {"terms": [], "prices": ["0"] * (n - 1)}
    terms = [{"of": "load", "at": 1, "divisor": 1, "price": "0"}] * n

    def file(topology, wavelengths, evidence, nodes=n, **instance):
        """Every link between a wavelength's ADMs carries one unit."""
        ends = [sorted({x for u, v, _ in each for x in (u, v)}) for each in wavelengths]
        requests = [request for each in wavelengths for request in each]
        instance |= {"topology": topology, "nodes": nodes, "ratio": 1, "requests": requests}
        stated = [
            {"requests": each, "adms": adms, "loads": [1] * (len(adms) - (topology != "ring"))}
            for each, adms in zip(wavelengths, ends, strict=True)
        ]
        document = {"instance": instance, "wavelengths": stated}
        document |= {"adm_count": sum(map(len, ends)), "wavelength_count": len(stated)}
        document["format"] = "certify/2" if "split" in instance else "certify/1"
        meta = {"keys": dict.fromkeys(map(str, range(n))), "text": "x" * n}
        document |= {"meta": meta, "lower_bound": {"value": 0, **evidence}}
        return encoded(dict(reversed(document.items())))

    both = {"rule": "directions", "rightward": degree, "leftward": degree}
    sets = {"rule": "node-sets", **free, "toll_unit": "0", "sets": [0] * (n - 1)}
    one_price = {"rule": "one-price", "price": "0", "terms": []}
    stars = {"rule": "stars", "scale": 1, "cap": 1, "demands": [[0] * 4] * (n - 1)}
    squares = {"rule": "squares", "scale": 1, "wavelength": 0}
    dense, size = [[(u, v, 1)] for u, v in hostile.pairs(120)], {"up_to": n, "toll": 0}
    sizes = [{**size, "vectors": [[0, 0]] * n}] + [{**size, "vectors": []}] * n
    long_sizes = {**squares, "demands": [[0, 0]], "nodes": [0, 0], "sizes": sizes}
    squares |= {"demands": [[0, 0]] * len(dense), "nodes": [0] * 120, "sizes": sizes[-1:]}
    step, split = hostile.price_step(1, 1, 1), {"count": 0, "at_least": 1}
    wide = {**step, "terms": [[j, 0] for j in range(n)], "tolls": [[0]] * n}
    counts = [{"touching": [1] * n}] + [{"touching": [], "commodity": 0}] * n
    cases = {"rule": "cases", "goal": 0, "counts": counts, "steps": [split, step] * n + [wide]}
    files = {
        "runs": file(
            "path",
            [chain],
            {"rule": "runs", "price": "0", "link": 0, "divisor": 1, "link_price": "0"},
        ),
        "stars": file("path", [chain], {**stars, "nodes": [[0] * 5] * n}),
        "one-star": file("ring", [[each] for each in star], {**stars, "nodes": [[0] * 2] * n}),
        "squares-pairs": file("ring", dense, squares),
        "squares-sizes": file("ring", [chain[:1]], long_sizes),
        "cases": file("path", [chain[:1]], cases, nodes=2),
        "all-to-all": render(construct(301)),
        "names": file("path", [chain], degree, names=list(map(str, range(n)))),
        "whole": file("ring", [[each] for each in star], {"rule": "density"}, split=False),
        "both-ways": file("two-way-path", [chain, back], both),
        "node-sets": file("path", [chain], sets),
        "one-price": file("path", [chain], one_price),
        "terms": file("path", [chain[:2]], {**one_price, "terms": terms}, nodes=3),
        "priced-terms": file(
            "path", [chain[:1]], {"rule": "prices", "prices": ["0"], "terms": terms}, nodes=3
        ),
    }
    expected = {name: check_bytes(each).lines()[0] for name, each in files.items()}
    assert all(line.startswith(("optimal", "valid")) for line in expected.values())
    assert capped(files, stack=MEGABYTE // 10) == expected
