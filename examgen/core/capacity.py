"""How many cores and how much memory this process may use, inside a container too."""

import math
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

_ROOT = Path("/")


def cores(root: Path = _ROOT) -> int:
    """The cores that this process may run on, or fewer if its processor time is rationed."""
    count = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    for group in _control_groups("cpu", root):
        ration = _numbers(group / "cpu.max") or [
            *_numbers(group / "cpu.cfs_quota_us"),
            *_numbers(group / "cpu.cfs_period_us"),
        ]
        if len(ration) == 2 and min(ration) > 0:
            quota, period = ration
            count = min(count, math.ceil(quota / period))
    return count


def free_memory(root: Path = _ROOT) -> float:
    """The bytes that new processes can take without swapping. Infinite if nothing says."""
    free = _free_on_the_machine(root)
    for group in _control_groups("memory", root):
        for limit in _numbers(group / "memory.max") or _numbers(group / "memory.limit_in_bytes"):
            # Cached files give way to a process, so only the rest counts as taken.
            taken = re.search(r"^(?:anon|total_rss) (\d+)", _text(group / "memory.stat"), re.M)
            free = min(free, limit - (int(taken[1]) if taken else 0))
    return free


def _free_on_the_machine(root: Path) -> float:
    if available := re.search(r"^MemAvailable: +(\d+) kB", _text(root / "proc/meminfo"), re.M):
        return int(available[1]) * 1024
    if sys.platform == "darwin":  # which does not say what is free, so half is assumed
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2
    return math.inf


def _control_groups(controller: str, root: Path) -> Iterator[Path]:
    """The folders of this process's Linux control group and of those above it, in both versions."""
    for line in _text(root / "proc/self/cgroup").splitlines():
        _, controllers, path = line.split(":", 2)
        if not controllers or controller in controllers.split(","):
            top = root / "sys/fs/cgroup" / (controller if controllers else "")
            group = Path(path.lstrip("/"))
            yield from (top / folder for folder in (group, *group.parents))


def _numbers(file: Path) -> list[int]:
    """The whole numbers in a file. It has none if it is missing, or says "max" or -1."""
    words = _text(file).split()
    return [int(word) for word in words] if all(map(str.isdecimal, words)) else []


def _text(file: Path) -> str:
    try:
        return file.read_text("utf-8", "replace")
    except OSError:
        return ""
