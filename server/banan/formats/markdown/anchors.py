"""The headings that links may point to, whose words are therefore their address.

A link from another file cannot be seen from here, so every section's heading counts as linked.
The exceptions are the page's title, for which other files use the file's name, and a heading with
an id of its own. Those count only if a link in the page names them.
"""

import re
import unicodedata
from html import unescape

from banan.formats.markdown.leaves import Heading
from banan.formats.mask import Span

_FRAGMENT = re.compile(r"""#([^\s#"<>\]]+)""")
# A wiki link, or a reference to a heading by its text: [[ক]], [খ][ক] and [ক][].
_BRACKETED = re.compile(r"\[((?<=[\[\]]\[)[^\[\]\n]++|[^\[\]\n]++(?=\]\[\]))\]")
_WIKI_PARTS = re.compile("[#|]")
# Each site makes its slugs in its own way; all of them keep the letters, though not the signs.
_NOT_A_LETTER = re.compile("[^\u0985-\u09b9\u09ce]+")


def linked_headings(source: str, mask: str, headings: list[Heading]) -> list[Span]:
    targets: set[str] | None = None
    spans = []
    for place, (start, end, level, has_id) in enumerate(headings):
        if has_id or (place, level) == (0, 1):
            targets = _targets(source) if targets is None else targets
            if targets.isdisjoint((_key(source[start:end]), _key(mask[start:end]))):
                continue
        spans.append((start, end))
    return spans


def _targets(source: str) -> set[str]:
    names = set()
    for fragment in set(_FRAGMENT.findall(source)):
        names |= {fragment, fragment.partition(")")[0], fragment.partition("'")[0]}
    for bracketed in set(_BRACKETED.findall(source)):
        names.update(_WIKI_PARTS.split(bracketed))
    return set(map(_key, names))


def _key(name: str) -> str:
    if "%" in name:
        from urllib.parse import unquote

        name = unquote(name)
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFD", unescape(name)))
