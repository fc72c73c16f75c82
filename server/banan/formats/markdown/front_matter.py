"""Front matter: YAML between `---` lines or TOML between `+++` lines, at the very start."""

import re
from collections.abc import Collection

from banan.formats.mask import BLANK, Prose

_FRONT_MATTER = re.compile(
    r"\ufeff?(?:(---|\+\+\+)[ \t]*\r?\n(?![ \t]*\r?\n)((?:.*\n)*?)(?:\1|\.\.\.)[ \t]*\r?(?:\n|\Z))?"
)


def read(text: str, keys: Collection[str]) -> Prose:
    """Read as much of a document as comes before its Markdown."""
    match = _FRONT_MATTER.match(text)
    assert match
    if not keys or match[1] != "+++":
        return Prose(BLANK * match.end())
    from banan.formats.markdown.toml import read_keys

    # Spaces stand for the fences, so that the offsets stay those of the document.
    start, end = match.span(2)
    return read_keys(" " * (start - 1) + text[start - 1 : end].ljust(match.end() - start + 1), keys)
