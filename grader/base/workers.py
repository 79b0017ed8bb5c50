"""Spreading work over processes, and telling the user how far it has come."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, TypeVar

from grader.base.errors import GraderError

Task = TypeVar("Task")
Result = TypeVar("Result")

Progress = Callable[[str, int, int], None]
"""Called with what is being done, how many are done, and how many there are."""


def no_progress(stage: str, done: int, total: int) -> None:
    return None


def job_count(jobs: int | None) -> int:
    """The number of workers asked for, or else one per core."""
    if jobs:
        return jobs
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 61)  # Windows can wait on no more


def in_workers(work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int) -> Iterator[Result]:
    """`map(work, tasks)` over `jobs` processes, in order, with only a few tasks in memory at once.

    `work` and the tasks must pickle, since macOS and Windows start their workers afresh.
    """
    if jobs <= 1:
        yield from map(work, tasks)
        return
    pool = ProcessPoolExecutor(jobs, initializer=_follow_parent)
    waiting: deque[Future[Any]] = deque()
    try:
        for task in tasks:
            waiting.append(pool.submit(work, task))
            if len(waiting) > 3 * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenProcessPool:
        raise GraderError(
            "a worker process was stopped, perhaps for lack of memory",
            "Run the command again, with --jobs 1 if this happens twice.",
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def forked(work: Callable[[], None], count: int) -> Iterator[None]:
    """Runs `work` in `count` copies of this process, until the block ends or this process is killed."""

    def follow_and_work() -> None:
        _follow_parent()
        work()

    copies = [multiprocessing.get_context("fork").Process(target=follow_and_work) for _ in range(count)]
    try:
        for copy in copies:
            copy.start()
        yield
    finally:
        # Asked again and again, since Python drops a signal that reaches a copy just as it is forked.
        while running := [copy for copy in copies if copy.is_alive()]:
            for copy in running:
                copy.terminate()
            running[0].join(0.5)


def _follow_parent() -> None:
    """Leaves Ctrl-C to the parent, and ends this worker if the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()

    def wait_and_exit() -> None:
        if parent is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=wait_and_exit, daemon=True).start()
