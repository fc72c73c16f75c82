"""Sharing documents, or the parts of a large one, among the cores, once that is seen to pay.

The work starts in this process, which times it and warms the caches that the workers inherit.
A worker only reads and computes, so it can be stopped at any moment.
"""

import os
import signal
import sys
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from typing import TYPE_CHECKING, Generic, NoReturn, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Item = TypeVar("Item")
Event = TypeVar("Event")

_TRIAL_SECONDS = 0.04
_WORTHWHILE_SECONDS = 0.25
# Each has caches of its own to fill, so more would mostly cost memory.
_MAX_WORKERS = 32
# How far the workers may run ahead of the output, in items for each.
_LEAD = 64
# What a file costs to open and report, as a number of bytes to check.
_BYTES_PER_ITEM = 2_000
_LARGE_BYTES = 1_000_000
_BATCHES = 120

_is_worker = False


def spread(function: Callable[[Item], Event], items: Sequence[Item]) -> Iterator[Event]:
    """As `map`, for many small items of about one size."""
    size = 1 + len(items) // _BATCHES
    batches = [items[at : at + size] for at in range(0, len(items), size)]
    with in_order(lambda batch: map(function, batch), batches, [0] * len(batches)) as results:
        for batch in results:
            yield from batch


def in_order(
    work: Callable[[Item], Iterable[Event]], items: Sequence[Item], sizes: Sequence[int | None]
) -> closing[Generator[Iterable[Event], None, None]]:
    """Give each item's events, in order. An item with no size is kept in this process."""
    return closing(_results(work, items, sizes))


def _results(
    work: Callable[[Item], Iterable[Event]], items: Sequence[Item], sizes: Sequence[int | None]
) -> Generator[Iterable[Event], None, None]:
    costs = [(size or 0) + _BYTES_PER_ITEM for size in sizes]
    began, done, left = time.process_time(), 0, sum(costs)
    for place, item in enumerate(items):
        spent = time.process_time() - began
        if done and spent > _TRIAL_SECONDS and spent * left / done > _WORTHWHILE_SECONDS:
            if (count := min(_cores(), len(items) - place, _MAX_WORKERS)) > 1:
                # What would keep one worker busy after the others stays here, and is spread.
                most = max(left // count, _LARGE_BYTES)
                rest = enumerate(zip(sizes[place:], costs[place:], strict=True))
                shared = {at: cost for at, (size, cost) in rest if size is not None and size < most}
                with closing(_Crew(work, items[place:], shared)) as crew:
                    crew.hire(count)
                    yield from crew.results()
                return
        yield work(item)
        done, left = done + costs[place], left - costs[place]


def _cores() -> int:
    if _is_worker or not hasattr(os, "fork"):
        return 1
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Crew(Generic[Item, Event]):
    def __init__(
        self,
        work: Callable[[Item], Iterable[Event]],
        items: Sequence[Item],
        costs: dict[int, int],
    ) -> None:
        """`costs` has the places of the items that are to be shared."""
        self._work = work
        self._items = items
        self._unassigned = list(costs.items())[::-1]
        self._left = sum(costs.values())
        self._pids: list[int] = []
        self._idle: list[Connection] = []
        self._busy: dict[Connection, list[int]] = {}
        self._ready: dict[int, list[Event]] = {}

    def hire(self, count: int) -> None:
        from multiprocessing.connection import Pipe

        # Ctrl+C is for this process, which stops the others. They keep it blocked.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            # If the system has no more processes to give, those that there are will do.
            with suppress(OSError):
                sys.stdout.flush()
                for _ in range(count):
                    ours, theirs = Pipe()
                    if not (pid := os.fork()):
                        self._serve(theirs, [*self._idle, ours])
                    theirs.close()
                    self._pids.append(pid)
                    self._idle.append(ours)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def results(self) -> Iterator[Iterable[Event]]:
        for place, item in enumerate(self._items):
            self._exchange(place, timeout=0)
            while any(places[0] == place for places in self._busy.values()):
                self._exchange(place, timeout=None)
            # What no worker has done, as one died or failed, is done here.
            yield self._ready.pop(place) if place in self._ready else self._work(item)

    def close(self) -> None:
        for pid in self._pids:
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        for pid in self._pids:
            with suppress(ChildProcessError):
                os.waitpid(pid, 0)

    def _exchange(self, needed: int, timeout: float | None) -> None:
        """Take the results that have come, and give more work to each who is free."""
        from multiprocessing.connection import wait

        answered = wait(list(self._busy), timeout)
        for line in [line for line in self._busy if line in answered]:
            first, *rest = self._busy.pop(line)
            with suppress(EOFError, OSError):
                self._ready[first] = line.recv()
                if rest:
                    self._busy[line] = rest
                else:
                    self._idle.append(line)
        limit = needed + _LEAD * len(self._pids)
        while self._idle and (places := self._next_run(limit)):
            with suppress(OSError):
                (line := self._idle.pop()).send(places)
                self._busy[line] = places

    def _next_run(self, limit: int) -> list[int]:
        """Items in a row share their words. The runs get shorter, so that all end together."""
        places: list[int] = []
        budget = self._left // (len(self._pids) + 1)
        while self._unassigned and len(places) < _LEAD:
            place, cost = self._unassigned[-1]
            if place > limit or (places and cost > budget):
                break
            places.append(self._unassigned.pop()[0])
            budget, self._left = budget - cost, self._left - cost
        return places

    def _serve(self, line: "Connection", others: list["Connection"]) -> NoReturn:
        global _is_worker
        _is_worker = True
        try:
            # Then the death of the parent ends the wait for work.
            for other in others:
                other.close()
            while True:
                for place in line.recv():
                    line.send(list(self._work(self._items[place])))
        finally:
            os._exit(0)
