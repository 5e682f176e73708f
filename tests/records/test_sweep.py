import json
import multiprocessing
import os
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from threading import Barrier

import psutil
import pytest

from certify.checker import Limits, check_file
from certify.io.certificate import render, write_certificate
from certify.model.grooming import Grooming
from certify.model.instance import Instance
from certify.paper.closed_forms import quick_bound
from certify.paper.constructions.exact import construct
from certify.paper.constructions.fewest_wavelengths import fewest_wavelengths
from certify.records import grid as grid_module
from certify.records import pools
from certify.records.record import store
from certify.support.errors import UndecidedError

pytestmark = pytest.mark.usefixtures("unaided")

CELL = Instance(9, 2)
BEST = replace(construct(9), lower_bound=None)
POOR = replace(fewest_wavelengths(CELL), lower_bound=None)
BOUND = quick_bound(CELL)
# Too large to be settled, so each cell takes all the time it is given.
OPEN = "--ratio", "7", "--nodes", "30..35"


@pytest.fixture
def threads(monkeypatch):
    """Cells are solved in this process, which is quicker and lets a test stand in for a worker."""
    monkeypatch.setattr(grid_module, "local_pool", lambda _: ThreadPoolExecutor(1))


def statuses(output):
    lines = map(json.loads, output.splitlines())
    return {os.path.basename(line["file"]): line["status"] for line in lines}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("stored", "found", "changed", "adms", "bound"),
    [
        (POOR, BEST, True, 34, None),
        (BEST, POOR, False, 34, None),
        (BEST, replace(BEST, meta={"seed": 1}), False, 34, None),
        (replace(POOR, lower_bound=BOUND), BEST, True, 34, 34),
        (BEST, replace(POOR, lower_bound=BOUND), True, 34, 34),
        (replace(BEST, lower_bound=BOUND), BEST, False, 34, 34),
    ],
)
def test_a_record_keeps_the_better_of_each_side(tmp_path, stored, found, changed, adms, bound):
    path = tmp_path / "record.json"
    write_certificate(stored, path)
    assert store(found, CELL, path, Limits())[1] == changed
    assert (path.read_bytes() != render(stored)) == changed
    assert (check_file(path).adm_count, check_file(path).lower_bound) == (adms, bound)


def test_only_open_cells_are_retried_and_only_when_asked(certify, tmp_path, threads):
    grid = "sweep", "--ratio", "2,4", "--nodes", 10, "--json", tmp_path
    first = certify(*grid, "--work", 1e-9)
    assert (first.code, set(statuses(first.out).values())) == (0, {"new"})
    before = contents(tmp_path)
    assert set(statuses(certify(*grid).out).values()) == {"skipped"}
    assert contents(tmp_path) == before
    retried = statuses(certify(*grid, "--retry", "--work", 0.3).out)
    assert retried == {"path-C2-N10.json": "skipped", "path-C4-N10.json": "improved"}
    assert check_file(tmp_path / "path-C4-N10.json").adm_count == 30
    assert contents(tmp_path).keys() == before.keys()


def test_a_retry_resumes_after_a_failed_cell(certify, tmp_path, threads, monkeypatch):
    grid = "sweep", "--ratio", 7, "--nodes", "30,31", "--work", 1e-9, "--json", tmp_path
    certify(*grid)
    with monkeypatch.context() as patch:
        patch.setattr(
            grid_module, "solve_cell", lambda cell, old, _: old if cell.nodes == 30 else 1 / 0
        )
        broken = certify(*grid, "--retry")
    assert broken.code == 3
    assert statuses(broken.out) == {"path-C7-N30.json": "unchanged", "path-C7-N31.json": "failed"}
    resumed = statuses(certify(*grid, "--retry").out)
    assert resumed["path-C7-N30.json"] == "skipped" != resumed["path-C7-N31.json"]
    assert "skipped" not in statuses(certify(*grid, "--retry").out).values()


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        (render(Grooming(CELL, BEST.wavelengths[1:])), 1),
        (render(replace(POOR, lower_bound={**BOUND, "value": POOR.adm_count})), 1),
        (render(construct(5)), 2),
        (b"{", 3),
    ],
    ids=["lost requests", "false bound", "other instance", "not JSON"],
)
def test_a_worker_is_not_believed(certify, tmp_path, threads, monkeypatch, answer, code):
    write_certificate(POOR, tmp_path / "path-C2-N9.json")
    monkeypatch.setattr(grid_module, "solve_cell", lambda *_: answer)
    assert certify("sweep", "--ratio", 2, "--nodes", 9, "--retry", tmp_path).code == code
    assert contents(tmp_path) == {"path-C2-N9.json": render(POOR)}


@pytest.mark.parametrize("content", [b"notes", render(construct(5))], ids=["text", "misnamed"])
def test_a_strange_file_is_reported_and_left_alone(certify, tmp_path, threads, content):
    (tmp_path / "ring-C3-N6.json").write_bytes(content)
    grid = "--ratio", 3, "--nodes", "6..7", "--topology", "ring"
    result = certify("sweep", *grid, "--retry", "--json", tmp_path)
    assert result.code == 2
    assert statuses(result.out) == {"ring-C3-N6.json": "failed", "ring-C3-N7.json": "new"}
    assert (tmp_path / "ring-C3-N6.json").read_bytes() == content


@pytest.mark.parametrize("nodes", ["8..4", "0..3", "4-8", "4..", "", "1..999999999"])
def test_a_bad_range_gets_one_line(certify, tmp_path, nodes):
    result = certify("sweep", "--ratio", 3, "--nodes", nodes, tmp_path)
    assert (result.code, result.err.count("\n")) == (2, 1)
    assert "--nodes" in result.err


def test_a_killed_sweep_leaves_no_process_and_resumes(certify, tmp_path, threads):
    flags = *OPEN, "--workers", "1", "--json", str(tmp_path)
    command = [sys.executable, "-m", "certify", "sweep", *flags, "--seconds", "0.5"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        (finished,) = statuses(process.stdout.readline())
        children = psutil.Process(process.pid).children()
        process.kill()
        # The workers share the pipe, so it ends only when the last of them has.
        process.communicate(timeout=60)
    assert children
    kept = (tmp_path / finished).read_bytes()
    resumed = statuses(certify("sweep", *flags, "--work", 1e-9).out)
    assert (resumed[finished], resumed["path-C7-N35.json"]) == ("skipped", "new")
    assert (tmp_path / finished).read_bytes() == kept


def test_a_local_sweep_finishes_the_grid_after_losing_a_worker(certify, tmp_path, monkeypatch):
    killed = []

    def store_then_kill(*arguments):
        if not killed:
            killed.extend(multiprocessing.active_children())
            for worker in killed:
                worker.kill()
        return store(*arguments)

    monkeypatch.setattr(grid_module, "store", store_then_kill)
    result = certify("sweep", *OPEN, "--workers", 1, "--work", 1e-9, "--json", tmp_path)
    assert len(killed) == 1
    assert (result.code, list(statuses(result.out).values())) == (0, ["new"] * 6)


def test_a_task_that_kills_its_workers_fails_alone():
    with pools.local_pool(1) as pool:
        before, fatal, after = pool.submit(abs, -1), pool.submit(os._exit, 9), pool.submit(abs, -2)
        with pytest.raises(UndecidedError, match="2 workers died"):
            fatal.result()
    assert (before.result(), after.result()) == (1, 2)
    assert not multiprocessing.active_children()


def test_an_abandoned_pool_starts_nothing_again():
    with pytest.raises(KeyboardInterrupt), pools.local_pool(1) as pool:
        first, *endless = (pool.submit(time.sleep, seconds) for seconds in (0, 3600, 3600))
        first.result()
        raise KeyboardInterrupt
    assert all(future.done() for future in endless)
    assert not multiprocessing.active_children()


def test_more_workers_than_windows_allows_in_one_pool(monkeypatch):
    def as_on_windows(workers, *_):
        assert workers <= 61
        return ThreadPoolExecutor(workers)

    monkeypatch.setattr(pools, "ProcessPoolExecutor", as_on_windows)
    together = Barrier(64, timeout=60)
    with pools.local_pool(64) as pool:
        assert sorted(pool.map(Barrier.wait, [together] * 64)) == list(range(64))


@pytest.mark.slow
def test_a_cluster_finishes_the_grid_after_losing_a_worker(certify, tmp_path, monkeypatch):
    from distributed import Client, LocalCluster

    from certify.solver.search.compiling import load_annealer

    load_annealer()
    settings = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": tmp_path}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **settings) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        pids, lost = client.run(os.getpid), []

        def store_then_kill(*arguments):
            if not lost:
                lost.append(next(worker for worker, tasks in client.processing().items() if tasks))
                psutil.Process(pids[lost[0]]).kill()
            return store(*arguments)

        monkeypatch.setattr(grid_module, "store", store_then_kill)
        flags = "--seconds", 0.5, "--json", "--scheduler", cluster.scheduler_address
        result = certify("sweep", *OPEN, *flags, tmp_path / "records")
        assert lost[0] not in client.nthreads()
    assert (result.code, list(statuses(result.out).values())) == (0, ["new"] * 6)
    assert [check_file(path).verdict for path in (tmp_path / "records").iterdir()] == ["valid"] * 6


def test_a_scheduler_that_is_not_there_gets_one_line(certify, tmp_path, monkeypatch):
    monkeypatch.setattr(pools, "CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unheard.getsockname()[1]}"
        result = certify("sweep", *OPEN, "--scheduler", address, tmp_path)
    assert (result.code, result.err.count("\n")) == (2, 1)
    assert f"cannot reach a Dask scheduler at {address}" in result.err
