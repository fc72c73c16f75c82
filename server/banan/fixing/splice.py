"""Replacing several spans of a text at once."""

from collections.abc import Iterable

# (start, end, what to write there), in code points.
Change = tuple[int, int, str]


def splice(text: str, changes: Iterable[Change]) -> str:
    """Return the text with the changes made. They must be in order and must not overlap."""
    pieces, done = [], 0
    for start, end, new in changes:
        pieces += [text[done:start], new]
        done = end
    return "".join([*pieces, text[done:]])
