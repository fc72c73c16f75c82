"""Front matter: YAML between `---` lines or TOML between `+++` lines, at the very start."""

import re
from collections.abc import Collection

from banan.formats.mask import BLANK, Prose

_FRONT_MATTER = re.compile(
    r"\ufeff?(?:(---|\+\+\+)[ \t]*\r?\n(?![ \t]*\r?\n)(?:.*\n)*?(?:\1|\.\.\.)[ \t]*\r?(?:\n|\Z))?"
)


def read(text: str, keys: Collection[str]) -> Prose:
    """Read as much of a document as comes before its Markdown."""
    match = _FRONT_MATTER.match(text)
    assert match
    if not keys or not match[1]:
        return Prose(BLANK * match.end())
    # Imported here, as most documents never need them.
    from banan.formats import yaml
    from banan.formats.markdown import toml

    read_keys = yaml.read_keys if match[1] == "---" else toml.read_keys
    return read_keys(match[0], keys)
