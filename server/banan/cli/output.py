"""Writing to the terminal, so that a user's text stays text."""

import json
import os
import sys
from collections.abc import Callable

from banan.errors import CONTROL, visible
from banan.text.lines import split_lines

CLEAN, FOUND, FAILED = 0, 1, 2

_COLOURS = {"error": "1;31", "warning": "1;33", "information": "1;34", "hint": "1;36"}
_COLOURS |= {"place": "1", "match": "1;4;31", "fix": "32", "faint": "2", "key": "1;36"}
_CONTEXT = 80
_encode_json = json.JSONEncoder(ensure_ascii=False).encode


def as_json(value: object) -> str:
    encoded = _encode_json(value)
    if encoded.isprintable():
        return encoded
    return CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", encoded)


def complain(message: str) -> None:
    print(f"banan: {visible(message)}", file=sys.stderr, flush=True)


def _as_utf8(data: bytes) -> str:
    return data.decode(errors="replace")


def write_exactly(data: bytes, as_text: Callable[[bytes], str] = _as_utf8) -> None:
    """Write bytes as they are, except to a terminal, which must not obey controls in them."""
    if sys.stdout.isatty():
        sys.stdout.writelines(f"{visible(line)}\n" for line in split_lines(as_text(data)))
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(data)


class Painter:
    def __init__(self, when: str) -> None:
        is_wanted = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        self._is_on = when == "always" or (when == "auto" and is_wanted)

    def __call__(self, style: str, text: str) -> str:
        return f"\x1b[{_COLOURS[style]}m{visible(text)}\x1b[0m" if self._is_on else visible(text)

    def excerpt(self, text: str, line: tuple[int, int], start: int, end: int) -> str:
        """Return a line with a part of it marked; a long line is shown around that part."""
        first, last = max(line[0], start - _CONTEXT), min(line[1], start + 2 * _CONTEXT)
        before = "…" * (first > line[0]) + text[first:start]
        after = text[end:last] + "…" * (last < line[1])
        marked = text[start : min(end, last)]
        if not self._is_on:
            return visible(before + marked + after)
        return visible(before) + self("match", marked) + visible(after)
