"""The inline pass: the mask of one leaf.

The scan stops only at marks. Atoms are masked as they are met, a link when its `]` is, and emphasis
at the end of the link or the leaf that holds it.
"""

import re
from collections.abc import Sequence, Set
from typing import NamedTuple

from banan.formats import html
from banan.formats.markdown import emphasis, links
from banan.formats.markdown.atoms import READERS, Atoms
from banan.formats.markdown.leaves import Leaf
from banan.formats.markdown.templates import TEMPLATE
from banan.formats.mask import BLANK, CLOSER, OPAQUE, OPENER, Span, opaque

_MARK = re.compile(r"[\\&`$<{\[\]*_~\n]")
# A mark, unless it is a line end with no space beside it.
_MARKUP = re.compile(r"[\\&`$<{\[*_~\n](?<![^ \t\r]\n(?![ \t]))")
_RUN = re.compile(r"\*+|_+|~+")
_INDENT = re.compile(r"[ \t]*")
_INDENTED = re.compile(r"(?<=\n)[ \t]+")
_FOOTNOTE = re.compile(r"\[\^[^\[\]\s]++\](?!\()")
_WIKI_LINK = re.compile(r"(\[\[[^\[\]|\n]++)(?:\|([^\[\]\n]*+))?\]\](?!\()")


class Masked(NamedTuple):
    mask: str
    comments: Sequence[Span] = ()
    links: Sequence[Span] = ()
    protected: Sequence[Span] = ()


class _Bracket(NamedTuple):
    at: int
    is_image: bool
    runs_before: int


def mask_leaf(leaf: Leaf, labels: Set[str], is_mdx: bool) -> Masked:
    text = leaf.text
    if leaf.is_html:
        mask = html.mask_html(TEMPLATE.sub(opaque, text))
        mask = _INDENTED.sub(lambda indent: OPENER * len(indent[0]), mask).replace("\r", CLOSER)
        return Masked(mask, [comment.span() for comment in html.COMMENT.finditer(text)])
    return _Inline(text, labels, is_mdx).read() if _MARKUP.search(text) else Masked(text)


class _Inline:
    def __init__(self, text: str, labels: Set[str], is_mdx: bool) -> None:
        self._text = text
        self._labels = labels
        self._atoms = Atoms(text, is_mdx)
        self._pieces: list[emphasis.Piece] = []
        self._runs: list[emphasis.Run] = []
        self._brackets: list[_Bracket] = []
        # A link holds no other, so no bracket before this offset can open one.
        self._last_link = 0
        self._links: list[Span] = []
        self._protected: list[Span] = []

    def read(self) -> Masked:
        text, done = self._text, 0
        while mark := _MARK.search(text, done):
            at, char = mark.start(), mark[0]
            if char == "\n":
                done = self._line_break(at, done)
            elif char == "[":
                done = self._open(at, is_image=at > done and text[at - 1] == "!")
            elif char == "]":
                done = self._close(at)
            elif char in READERS:
                done = self._put(at, READERS[char](self._atoms, at) or char)
            elif run := _RUN.match(text, at):
                done = run.end()
                self._runs.append(emphasis.run_at(text, at, done))
        parts, done = [], 0
        for at, piece in sorted(self._pieces + emphasis.pair(self._runs)):
            parts += [text[done:at], piece]
            done = at + len(piece)
        mask = "".join([*parts, text[done:]])
        return Masked(mask, self._atoms.comments, self._links, self._protected)

    def _put(self, at: int, piece: str) -> int:
        self._pieces.append((at, piece))
        return at + len(piece)

    def _line_break(self, at: int, done: int) -> int:
        text = self._text
        if text[at - 1] not in " \t\r" and text[at + 1 : at + 2] not in " \t":
            return at + 1
        start = done + len(text[done:at].rstrip(" \t\r"))
        end = indent.end() if (indent := _INDENT.match(text, at + 1)) else at + 1
        if text.endswith(("  ", "  \r"), start, at):
            return self._put(start, BLANK * (end - start))
        return self._put(start, CLOSER * (at - start) + "\n" + OPENER * (end - at - 1))

    def _open(self, at: int, is_image: bool) -> int:
        if note := _FOOTNOTE.match(self._text, at):
            return self._put(at, OPAQUE * len(note[0]))
        if not (wiki := _WIKI_LINK.match(self._text, at)):
            self._brackets.append(_Bracket(at, is_image, len(self._runs)))
            return at + 1
        start = at - is_image
        if not wiki[2]:
            return self._put(start, OPAQUE * (wiki.end() - start))
        # Some wikis put the page's name after the bar, and some before it.
        self._protected.append(wiki.span())
        self._links.append(wiki.span())
        self._put(start, OPENER * (wiki.start(2) - start))
        return self._put(wiki.end(2), CLOSER * 2)

    def _close(self, at: int) -> int:
        if not self._brackets:
            return at + 1
        opened, is_image, runs_before = self._brackets.pop()
        if opened < self._last_link and not is_image:
            return at + 1
        end, title = links.target(self._text, at + 1) or (self._reference(opened, at), None)
        if not end:
            return at + 1
        if len(self._runs) > runs_before:
            self._pieces += emphasis.pair(self._runs[runs_before:])
            del self._runs[runs_before:]
        self._links.append((opened, end))
        if is_image:
            self._put(opened - 1, BLANK * 2)
        else:
            self._put(opened, OPENER)
            self._last_link = opened
        if title and title[0] < title[1]:
            self._put(at, BLANK * (title[0] - at) + self._title(*title) + BLANK * (end - title[1]))
        else:
            self._put(at, (BLANK if is_image else CLOSER) * (end - at))
        return end

    def _reference(self, opened: int, at: int) -> int | None:
        """Return the end of a link by reference, if its label is defined."""
        after = links.LABEL.match(self._text, at + 1)
        label = after if after and after[1] else links.LABEL.match(self._text, opened)
        if not label or label is not after and label.end() != at + 1:
            return None
        is_defined = links.normal_label(label[1]) in self._labels
        # A label that is not defined here may be in a file that is included with this one.
        if is_defined or after:
            self._protected.append(label.span())
        return (after or label).end() if is_defined else None

    def _title(self, start: int, end: int) -> str:
        parts, done = [], start
        while mark := _MARK.search(self._text, done, end):
            at, char = mark.start(), mark[0]
            piece = char in "\\&" and READERS[char](self._atoms, at) or char
            parts += [self._text[done:at], piece]
            done = at + len(piece)
        return "".join([*parts, self._text[done:end]])
