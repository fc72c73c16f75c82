"""Sharing one thread. WebAssembly has no others, so long work gives way between its steps."""

import asyncio
import sys
import time
from collections.abc import Callable
from typing import TypeVar

Result = TypeVar("Result")

_TURN_SECONDS = 0.005
_LONG_TEXT = 200_000

_turn_ends = 0.0


async def give_way() -> None:
    """Let messages and other work go ahead if this turn is over. Cancelling takes effect here."""
    global _turn_ends
    if time.perf_counter() >= _turn_ends:
        await asyncio.sleep(0)
        _turn_ends = time.perf_counter() + _TURN_SECONDS


async def in_one_step(text: str, work: Callable[[], Result]) -> Result:
    """Do work on a text that cannot give way: aside, if the text is long."""
    return work() if len(text) < _LONG_TEXT else await aside(work)


async def aside(work: Callable[[], Result]) -> Result:
    """Do work in a thread, where threads exist."""
    return work() if sys.platform == "emscripten" else await asyncio.to_thread(work)
