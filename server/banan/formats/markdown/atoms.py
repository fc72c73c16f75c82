"""What is read whole inside a leaf: escapes, entities, code, maths, tags and templates."""

import re
from bisect import bisect_left
from functools import cached_property
from html.entities import html5

from banan.formats import html
from banan.formats.canvas import Closers
from banan.formats.markdown.mdx import Script
from banan.formats.markdown.raw import TAG
from banan.formats.markdown.templates import TEMPLATE, Pairs
from banan.formats.mask import BLANK, CLOSER, ENTITY, OPAQUE, Span

_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])|\\\r?\n[ \t]*")
_ENTITY = re.compile(r"&(?:#[0-9]{1,7};|#[xX][0-9A-Fa-f]{1,6};|([A-Za-z0-9]{1,32};))")
_TICKS = re.compile("`+")
_GROUP = r"\{(?:[^{}\\]++|\\.)*+\}"
for _ in range(2):
    _GROUP = rf"\{{(?:[^{{}}\\]++|\\.|{_GROUP})*+\}}"
# A dollar inside braces ends nothing; one before a digit is a price, as in $5,কলম,$6.
_FORMULA = rf"(?:(?:[^${{}}\\]++|\\.|{_GROUP})++(?=\$)|(?:[^$\\]++|\\.)++)"
_MATHS = re.compile(rf"\$\${_FORMULA}?\$\$|\$(?!\s){_FORMULA}(?<!\s)\$(?!\d)", re.DOTALL)
_AUTOLINK = re.compile(
    r"<(?:[A-Za-z][A-Za-z0-9+.-]{1,31}:[^\x00-\x20<>]*+"
    r"|[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]++@[A-Za-z0-9][A-Za-z0-9.-]*+)>"
)
_DECLARATION = re.compile(r"<(?:!(?=--)|\?|!\[CDATA\[|![A-Za-z])")
_DECLARATION_ENDS = {"<!": "-->", "<?": "?>", "<![CDATA[": "]]>"}
_ATTRIBUTE = r"""(?:[#.][^\s{}.][^\s{}]*+|[A-Za-z][\w-]*+=(?:"[^"{}]*+"|'[^'{}]*+'|[^\s{}]++))"""
_ATTRIBUTE_LIST = re.compile(rf"\{{:[^{{}}\n]*+\}}|\{{ *+(?:{_ATTRIBUTE} *+)++\}}")
_LINE_END = re.compile(r"[ \t\r]*+(?:\n|\Z)")


class Atoms:
    """Each method returns the mask of what begins at an offset, or nothing if it is only text."""

    def __init__(self, text: str, is_mdx: bool) -> None:
        self.comments: list[Span] = []
        self._text = text
        self._script = Script(text) if is_mdx else None
        self._closers = Closers(text)

    def escape(self, at: int) -> str:
        if not (match := _ESCAPE.match(self._text, at)):
            return ""
        return match[1] + ENTITY if match[1] else BLANK * len(match[0])

    def entity(self, at: int) -> str:
        match = _ENTITY.match(self._text, at)
        return html.mask_entity(match[0]) if match and (not match[1] or match[1] in html5) else ""

    def code(self, at: int) -> str:
        ticks = _TICKS.match(self._text, at)
        assert ticks
        starts = self._tick_runs.get(len(ticks[0]), [])
        place = bisect_left(starts, ticks.end())
        return OPAQUE * (starts[place] + len(ticks[0]) - at) if place < len(starts) else ticks[0]

    def maths(self, at: int) -> str:
        match = _MATHS.match(self._text, at)
        return OPAQUE * len(match[0]) if match else ""

    def angle(self, at: int) -> str:
        text = self._text
        if link := _AUTOLINK.match(text, at):
            return OPAQUE * len(link[0])
        if opener := _DECLARATION.match(text, at):
            end = self._closers.end_of(_DECLARATION_ENDS.get(opener[0], ">"), opener.end())
            if end and opener[0] == "<!":
                self.comments.append((at, end))
            return BLANK * (end - at) if end else ""
        if self._script:
            end = self._script.end(at)
        else:
            end = tag.end() if (tag := TAG.match(text, at)) else None
        return self._tag(at, end) if end else ""

    def brace(self, at: int) -> str:
        text = self._text
        if self._script:
            end = self._script.end(at)
        elif tag := TEMPLATE.match(text, self._pairs.code.get(at, at)):
            end = tag.end()
        else:
            attributes = _ATTRIBUTE_LIST.match(text, at)
            return CLOSER * len(attributes[0]) if attributes else ""
        if end and text.startswith(("{/*", "{#"), at):
            self.comments.append((at, end))
        return self._placeholder(at, end) if end else ""

    def _tag(self, at: int, end: int) -> str:
        tag = self._text[at:end]
        name, closes = html.tag_name(tag)
        if name in html.VERBATIM_TAGS and not closes and not tag.endswith("/>"):
            closer = re.compile(rf"</{name}\s*>|\Z", re.IGNORECASE).search(self._text, end)
            return OPAQUE * ((closer.end() if closer else end) - at)
        if self._script and not tag.lstrip("</")[0].islower():
            return self._placeholder(at, end)
        return html.mask_tag(tag)

    def _placeholder(self, start: int, end: int) -> str:
        """Mask what stands for a word inside a line, and for a block on a line of its own."""
        before = start
        while before and self._text[before - 1] in " \t":
            before -= 1
        is_alone = self._text[before - 1 : before] in "\n" and _LINE_END.match(self._text, end)
        return (BLANK if is_alone else OPAQUE) * (end - start)

    @cached_property
    def _pairs(self) -> Pairs:
        return Pairs(self._text)

    @cached_property
    def _tick_runs(self) -> dict[int, list[int]]:
        runs: dict[int, list[int]] = {}
        for run in _TICKS.finditer(self._text):
            runs.setdefault(len(run[0]), []).append(run.start())
        return runs


READERS = {
    "\\": Atoms.escape,
    "&": Atoms.entity,
    "`": Atoms.code,
    "$": Atoms.maths,
    "<": Atoms.angle,
    "{": Atoms.brace,
}
