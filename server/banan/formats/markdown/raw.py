"""Blocks whose lines are not Markdown: fenced code and HTML. Each is known by what ends it."""

import re
from functools import lru_cache
from typing import NamedTuple

from banan.formats.markdown.lines import Line

_BLOCK_TAGS = """address article aside base basefont blockquote body caption center col colgroup dd
details dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6
head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option p param
search section summary table tbody td tfoot th thead title tr track ul""".split()
_LITERAL_TAGS = "(?i:pre|script|style|textarea)"
_SPACE = r"[ \t\r\n]"
_VALUE = r"""(?:[^ \t\r\n"'=<>`]++|'[^']*+'|"[^"]*+")"""
_ATTRIBUTE = rf"{_SPACE}++[A-Za-z_:][A-Za-z0-9_.:-]*+(?:{_SPACE}*+={_SPACE}*+{_VALUE})?+"
TAG = re.compile(
    rf"<[A-Za-z][A-Za-z0-9-]*+(?:{_ATTRIBUTE})*+{_SPACE}*+/?>|</[A-Za-z][A-Za-z0-9-]*+{_SPACE}*+>"
)
_TAG_START = re.compile(r"</?([A-Za-z0-9]+)(?:[ \t\r>]|/>|$)")
_FENCE = re.compile(r"`{3,}+(?!.*`)|~{3,}")
BLANK_LINE = re.compile("$")
_DELIMITED = [
    (re.compile(opener), re.compile(closer))
    for opener, closer in (
        (rf"<{_LITERAL_TAGS}(?:[ \t\r>]|$)", f"</{_LITERAL_TAGS}>"),
        ("<!--", "-->"),
        (r"<\?", r"\?>"),
        (r"<!\[CDATA\[", r"\]\]>"),
        ("<![A-Za-z]", ">"),
    )
]


class Raw(NamedTuple):
    is_html: bool
    closer: re.Pattern[str]

    def ends_with(self, line: Line, code_indent: float) -> bool:
        if not self.is_html:
            return line.indent < code_indent and bool(line.match(self.closer))
        return not line.char if self.closer is BLANK_LINE else bool(line.search(self.closer))


def opened_by(line: Line, interrupts: bool, is_mdx: bool) -> Raw | None:
    if line.char != "<":
        fence = line.match(_FENCE)
        return _fenced(line.char, len(fence[0])) if fence else None
    for opener, closer in _DELIMITED:
        if line.match(opener):
            return Raw(True, closer)
    if is_mdx:
        return None  # Other tags are JSX, with Markdown between them.
    if (name := line.match(_TAG_START)) and name[1].lower() in _BLOCK_TAGS:
        return Raw(True, BLANK_LINE)
    if not interrupts and (tag := line.match(TAG)):
        return None if tag.string[tag.end() : line.end].strip(" \t\r") else Raw(True, BLANK_LINE)
    return None


@lru_cache(maxsize=32)
def _fenced(char: str, length: int) -> Raw:
    return Raw(False, re.compile(rf"{char}{{{length},}}+[ \t\r]*$"))
