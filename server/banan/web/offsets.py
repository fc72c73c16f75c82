"""Python counts code points, and the page UTF-16 units."""

import re
from bisect import bisect_left
from collections.abc import Iterable

from banan.fixing.splice import Change

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


class Offsets:
    def __init__(self, text: str) -> None:
        self._wide = [match.start() for match in _TWO_UNITS.finditer(text)]

    def units(self, offset: int) -> int:
        return offset + bisect_left(self._wide, offset)

    def edits(self, changes: Iterable[Change]) -> list[dict[str, object]]:
        """Return changes as CodeMirror takes them."""
        return [
            {"from": self.units(start), "to": self.units(end), "insert": new}
            for start, end, new in changes
        ]
