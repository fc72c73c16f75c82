"""A progress bar on stderr, shown only at a terminal and only once a run has taken a while."""

import os
import sys
import time
from typing import Any

_DELAY_SECONDS = 0.7


class Progress:
    def __init__(self, paths: list[str]) -> None:
        self._is_wanted = sys.stderr.isatty()
        self._shares_screen = sys.stdout.isatty()
        self._due = time.monotonic() + _DELAY_SECONDS
        self._sizes = {
            p: os.path.getsize(p) for p in paths if self._is_wanted and os.path.isfile(p)
        }
        self._finished = 0
        self._bar: Any = None

    def reach(self, path: str, share: float) -> None:
        """Show that this share of a file is done."""
        if not self._is_wanted:
            return
        done = self._finished + int(share * self._sizes.get(path, 0))
        if share == 1:
            self._finished = done
        if self._bar is None and self._sizes and time.monotonic() > self._due:
            from tqdm import tqdm

            total = sum(self._sizes.values())
            self._bar = tqdm(total=total, initial=done, unit="B", unit_scale=True, leave=False)
        if self._bar is not None:
            self._bar.update(done - self._bar.n)

    def clear(self) -> None:
        """Make way for a line of output. The bar comes back at its next step."""
        if self._bar is not None and self._shares_screen:
            self._bar.clear()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
