"""Running the user's `ignore-patterns`, any of which could take for ever.

`re` has no time limit and holds the interpreter while it runs. Only a signal stops it, and only on
the main thread; anywhere else the pattern runs in a process of its own.
"""

import re
import signal
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module

from banan.formats.mask import Span

_IS_PYODIDE = sys.platform == "emscripten"
_SECONDS = 2.0
# Once one pattern has been slow, a file full of them must not cost that much for each.
_SECONDS_AFTER_ONE = 0.2
_CHARACTERS_A_SECOND = 2_000_000
_SECONDS_TO_START = 1.0
_IN_A_PROCESS = """import json, re, sys
pattern, text = json.load(sys.stdin)
json.dump([match.span() for match in re.finditer(pattern, text, re.MULTILINE)], sys.stdout)"""


class IgnorePatterns:
    def __init__(self, patterns: Sequence[str]) -> None:
        self._patterns = [re.compile(pattern, re.MULTILINE) for pattern in patterns]
        # These are not tried again.
        self.too_slow: list[str] = []

    def spans(self, text: str) -> list[Span]:
        found: list[Span] = []
        for pattern in self._patterns:
            if pattern.pattern not in self.too_slow:
                seconds = _SECONDS_AFTER_ONE if self.too_slow else _SECONDS
                try:
                    found += _matches(pattern, text, seconds + len(text) / _CHARACTERS_A_SECOND)
                except TimeoutError:
                    self.too_slow.append(pattern.pattern)
        return found


def _matches(pattern: re.Pattern[str], text: str, seconds: float) -> list[Span]:
    import threading

    has_timer = hasattr(signal, "setitimer")
    if _IS_PYODIDE or (has_timer and threading.current_thread() is threading.main_thread()):
        with (_polled_limit if _IS_PYODIDE else time_limit)(seconds):
            return [match.span() for match in pattern.finditer(text)]
    import json
    import subprocess

    try:
        done = subprocess.run(
            [sys.executable, "-I", "-S", "-c", _IN_A_PROCESS],
            input=json.dumps([pattern.pattern, text]).encode(),
            capture_output=True,
            check=True,
            timeout=seconds + _SECONDS_TO_START,
        )
    except subprocess.SubprocessError as error:
        raise TimeoutError from error
    return [(start, end) for start, end in json.loads(done.stdout)]


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise TimeoutError after so much processor time, which a busy machine does not use up."""

    def stop(*_: object) -> None:
        raise TimeoutError

    previous = signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous or signal.SIG_DFL)


@contextmanager
def _polled_limit(seconds: float) -> Iterator[None]:
    """Pyodide has no timers, but polls a buffer for signals. Each signal asks for the next."""
    pyodide, buffer = import_module("pyodide_js"), import_module("js").Int32Array.new(1)
    deadline = time.monotonic() + seconds

    def poll(*_: object) -> None:
        if time.monotonic() > deadline:
            raise TimeoutError
        buffer[0] = int(signal.SIGALRM)

    signal.signal(signal.SIGALRM, poll)
    try:
        pyodide.setInterruptBuffer(buffer)
        poll()
        yield
    finally:
        pyodide.setInterruptBuffer(None)
        signal.signal(signal.SIGALRM, lambda *_: None)
