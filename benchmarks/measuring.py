"""Running the real command, and measuring its time and the memory of all its processes together."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from typing import NamedTuple

import psutil


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def command(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "grader", *map(str, arguments)]


def cost_of(*arguments: object) -> Cost:
    with tempfile.TemporaryFile("w+") as messages:
        start, peak = time.perf_counter(), 0
        running = psutil.Popen(command(*arguments), stdout=subprocess.DEVNULL, stderr=messages)
        while running.poll() is None:
            with suppress(psutil.Error):
                family = (running, *running.children(recursive=True))
                peak = max(peak, sum(process.memory_info().rss for process in family))
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        if running.returncode:
            messages.seek(0)
            raise SystemExit(messages.read())
    return Cost(seconds, peak / 1e6)


def typical_seconds(*arguments: object, runs: int = 9) -> float:
    """The median, for a command that is too quick to measure once."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command(*arguments), check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return sorted(times)[runs // 2]
