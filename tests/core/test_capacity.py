"""The default number of workers, on machines whose limits are written out as files."""

import math
import os
import sys

import pytest

from examgen.core import capacity, workers

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="control groups are Linux's")

MB = 10**6
MEMORY = {"proc/meminfo": "MemTotal:  16000000 kB\nMemAvailable:    8000000 kB\n"}
NEW = MEMORY | {"proc/self/cgroup": "0::/class/job\n"}
OLD = MEMORY | {"proc/self/cgroup": "4:memory:/job\n2:cpu,cpuacct:/job\n0::/\n"}
GROUPS = "sys/fs/cgroup"


def machine(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    return root


@pytest.mark.parametrize(
    ("files", "free"),
    [
        ({}, math.inf),
        (NEW | {f"{GROUPS}/class/job/memory.max": "max\n"}, 8000000 * 1024),
        (NEW | {f"{GROUPS}/class/memory.max": f"{900 * MB}\n"}, 900 * MB),
        (
            NEW
            | {f"{GROUPS}/memory.max": f"{900 * MB}\n"}
            | {f"{GROUPS}/memory.stat": f"anon {200 * MB}\nfile {600 * MB}\n"},
            700 * MB,
        ),
        (OLD | {f"{GROUPS}/memory/job/memory.limit_in_bytes": f"{2**63 - 4096}\n"}, 8000000 * 1024),
        (
            OLD
            | {f"{GROUPS}/memory/memory.limit_in_bytes": f"{500 * MB}\n"}
            | {f"{GROUPS}/memory/memory.stat": f"rss 5\ntotal_rss {100 * MB}\n"},
            400 * MB,
        ),
    ],
)
def test_free_memory_is_the_least_that_any_limit_leaves(tmp_path, files, free):
    assert capacity.free_memory(machine(tmp_path, files)) == free


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({}, 16),
        (NEW | {f"{GROUPS}/class/job/cpu.max": "max 100000\n"}, 16),
        (NEW | {f"{GROUPS}/class/cpu.max": "250000 100000\n"}, 3),
        (NEW | {f"{GROUPS}/cpu.max": "6400000 100000\n"}, 16),
        *(
            (
                OLD
                | {f"{GROUPS}/cpu/job/cpu.cfs_quota_us": f"{quota}\n"}
                | {f"{GROUPS}/cpu/job/cpu.cfs_period_us": "100000\n"},
                cores,
            )
            for quota, cores in ((-1, 16), (50000, 1))
        ),
    ],
)
def test_cores_are_those_allowed_or_paid_for(tmp_path, monkeypatch, files, cores):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(16)))
    assert capacity.cores(machine(tmp_path, files)) == cores


@pytest.mark.parametrize(("free", "jobs"), [(math.inf, 8), (1000 * MB, 2), (50 * MB, 1), (-1, 1)])
def test_workers_fit_in_memory_and_there_is_always_one(monkeypatch, free, jobs):
    monkeypatch.setattr(capacity, "cores", lambda: 8)
    monkeypatch.setattr(capacity, "free_memory", lambda: free)
    assert workers.default_jobs() == jobs
