"""The tags of Hugo, Liquid and Jinja, which are filled in before the Markdown is read."""

import re
from bisect import bisect_right

from banan.formats.mask import Span

# No tag holds another's opening, so that the search for a missing end stops at the next tag.
TEMPLATE = re.compile(
    r"\{\{\{?(?:[^{}]++|\{(?![{%])|\}(?!\}))*+\}\}\}?"
    r"|\{%(?:[^{%]++|\{(?!%)|%(?!\}))*+%\}"
    r"|\{#[^{}]*+(?<=#)\}"
)
_NAMED = re.compile(r"\{(?:\{[<%]\s*+(/?)|%-?\s*+(end|))\s*+([\w./-]+)")
# Between these and their end tags there is no prose.
_CODE_TAGS = frozenset(
    """chart code codeblock comment highlight javascript katex math mermaid plantuml schema
    stylesheet""".split()
)


class Pairs:
    """The tags of a document that have an end tag."""

    def __init__(self, text: str) -> None:
        # From where a tag around code begins to where its end tag does.
        self.code: dict[int, int] = {}
        self._outermost: list[Span] = []
        opened: dict[str, list[int]] = {}
        for tag in _NAMED.finditer(text):
            starts = opened.setdefault(tag[3], [])
            if not (tag[1] or tag[2]):
                starts.append(tag.start())
            elif starts:
                start = starts.pop()
                if tag[3] in _CODE_TAGS:
                    self.code[start] = tag.start()
                while self._outermost and self._outermost[-1][0] > start:
                    self._outermost.pop()
                if tag[3] != "raw":
                    self._outermost.append((start, tag.end()))

    def enclose(self, at: int) -> bool:
        place = bisect_right(self._outermost, (at, at))
        return place > 0 and at < self._outermost[place - 1][1]
