"""1,000 students open their page and submit, 50 at a time, against a real `grader serve` on loopback.

The targets: all within a minute, no error, no lost answer, and 95 % of requests under 300 ms.
"""

import asyncio
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import urlencode

import psutil

import grader
from benchmarks.measuring import command
from benchmarks.scale import REFERENCE_EXAM, Row

STUDENTS, AT_A_TIME = 1000, 50
SECONDS, SLOWEST = 60, 0.3


class Hall:
    """Each seat's next student starts the moment that the last has their receipt: nobody stops to think."""

    def __init__(self, port: int, answers: dict[str, dict[str, str]]) -> None:
        self.port, self.waiting = port, iter(answers.items())
        self.times: list[float] = []
        self.errors = 0

    async def fill(self) -> None:
        await asyncio.wait_for(asyncio.gather(*(self.seat() for _ in range(AT_A_TIME))), 5 * SECONDS)

    async def seat(self) -> None:
        for code, answers in self.waiting:
            reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
            for method, body, wanted in (
                ("GET", "", 200),
                ("POST", urlencode(answers), 303),
                ("GET", "", 200),
            ):
                start = time.perf_counter()
                writer.write(
                    f"{method} /s/{code} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
                    f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n"
                    f"{body}".encode()
                )
                head = (await reader.readuntil(b"\r\n\r\n")).decode()
                await reader.readexactly(int(head.lower().partition("content-length:")[2].split()[0]))
                self.times.append(time.perf_counter() - start)
                self.errors += int(head.split()[1]) != wanted
            writer.close()


def cpu_seconds(server: psutil.Process) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in (server, *server.children()))


def rows(students: int = STUDENTS) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        grader.generate(REFERENCE_EXAM, Path(folder), count=students, seed="portal", pdf=False)
        sheets = list(grader.key(folder))
        answers = {
            sheet["code"]: {p["column"]: p["typed"] for q in sheet["questions"] for p in q["parts"].values()}
            for sheet in sheets
        }
        serve = command("serve", folder, "--open", "--port", 0)
        with psutil.Popen(serve, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                hall = Hall(int(re.findall(r":(\d+)/", server.stdout.readline())[0]), answers)
                before = -1.0
                while cpu_seconds(server) - before > 0.02:  # as in a real exam, it was started beforehand
                    before = cpu_seconds(server)
                    time.sleep(1)
                start = time.perf_counter()
                asyncio.run(hall.fill())
                seconds, cpu = time.perf_counter() - start, cpu_seconds(server) - before
            finally:
                server.kill()
        stored = {result.student.id: result.answers for result in grader.grade(folder).students}
    lost = sum(stored.get(sheet["student"]) != answers[sheet["code"]] for sheet in sheets)
    times = sorted(hall.times)
    median, slow = times[len(times) // 2], times[int(0.95 * len(times))]
    yield (
        f"portal: {students:,} students open their page and submit, {AT_A_TIME} at a time",
        f"{SECONDS} s, no error, no lost answer",
        f"{seconds:.1f} s, {hall.errors} errors, {lost} lost",
        seconds <= SECONDS and not hall.errors and not lost,
    )
    yield (
        f"portal: 95 % of those {len(times):,} requests",
        f"{1000 * SLOWEST:.0f} ms",
        f"{1000 * slow:.0f} ms (median {1000 * median:.0f} ms; {1000 * cpu / len(times):.1f} ms of CPU each)",
        slow <= SLOWEST,
    )
