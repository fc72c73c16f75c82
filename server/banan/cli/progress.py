"""A progress bar on stderr, shown only at a terminal and only once a run has taken a while."""

import sys
import time
from typing import Any, TextIO

_DELAY_SECONDS = 0.7


class Progress:
    def __init__(self, total: int, unit: str = "B") -> None:
        self._unit = unit
        self._total = total if sys.stderr.isatty() else 0
        self._due = time.monotonic() + _DELAY_SECONDS
        self._finished = self._size = 0
        self._bar: Any = None

    def begin(self, size: int) -> None:
        """Go on to the next file."""
        self._finished += self._size
        self._size = size
        self.reach(0)

    def reach(self, share: float) -> None:
        """Show that this share of the file is done."""
        if not self._total:
            return
        done = self._finished + int(share * self._size)
        if self._bar is None and time.monotonic() > self._due:
            from tqdm import tqdm

            # Its watchdog is a thread, and a process with threads cannot safely fork.
            tqdm.monitor_interval = 0
            self._bar = tqdm(
                total=self._total,
                initial=done,
                unit=self._unit,
                unit_scale=self._unit == "B",
                leave=False,
                miniters=0,
            )
        if self._bar is not None:
            self._bar.update(max(done - self._bar.n, 0))

    def clear(self, stream: TextIO) -> None:
        """Make way for output, if it goes to the screen. The bar comes back at its next step."""
        if self._bar is not None and stream.isatty():
            self._bar.clear()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
