"""Masking Markdown.

pyromark gives events with byte ranges. The mask is written from left to right: prose is copied,
and the source between two pieces of prose is replaced by whichever stand-in is current.
"""

import re
from typing import Any

import pyromark
from pyromark import Options as Extension

from banan.formats import html
from banan.formats.mask import BLANK, CLOSER, OPAQUE, OPENER, Options, Prose, Span

_OPTIONS = (
    Extension.ENABLE_TABLES
    | Extension.ENABLE_FOOTNOTES
    | Extension.ENABLE_STRIKETHROUGH
    | Extension.ENABLE_TASKLISTS
    | Extension.ENABLE_HEADING_ATTRIBUTES
    | Extension.ENABLE_MATH
    | Extension.ENABLE_GFM
    | Extension.ENABLE_WIKILINKS
)
# The parser's own metadata option would also swallow prose between two rules in mid-document.
_PREAMBLE = re.compile(
    r"\ufeff?(?:(---|\+\+\+)[ \t]*\r?\n(?![ \t]*\r?\n)(?:.*\n)*?(?:\1|\.\.\.)[ \t]*\r?(?:\n|\Z))?"
)
_LONE_CR = re.compile("\r(?!\n)")
_SURROGATE = re.compile("[\ud800-\udfff]")
_INLINE = frozenset(("Emphasis", "Strong", "Strikethrough", "Link"))


def read(text: str, options: Options) -> Prose:
    # Each replacement keeps the length. The parser takes no lone CR for a line end.
    if "\r" in text:
        text = _LONE_CR.sub("\n", text)
    preamble = _PREAMBLE.match(text)
    skipped = preamble.end() if preamble else 0
    body = text[skipped:]
    try:
        source = body.encode()
    except UnicodeEncodeError:
        body = _SURROGATE.sub("\ufffd", body)
        source = body.encode()
    masker = _Masker(source, skipped)
    for event, span in pyromark.events_with_range(body, options=_OPTIONS):
        masker.take(event, span["start"], span["end"])
    return masker.finish()


class _Masker:
    def __init__(self, source: bytes, skipped: int) -> None:
        self._source = source
        self._pieces = [BLANK * skipped]
        self._byte, self._length = 0, skipped
        self._filler = BLANK
        self._verbatim_tag = ""
        self._open_links: list[tuple[dict[str, Any], int]] = []
        self._comments: list[Span] = []
        self._links: list[Span] = []
        self._labels: list[Span] = []

    def finish(self) -> Prose:
        self._fill(len(self._source), BLANK)
        return Prose("".join(self._pieces), self._comments, self._links, self._labels)

    def take(self, event: Any, start: int, end: int) -> None:
        if isinstance(event, str):
            self._filler = BLANK
            return
        ((kind, value),) = event.items()
        if kind == "End":
            self._end(value if isinstance(value, str) else "", end)
        elif start < self._byte:
            return  # Inside something that was masked whole.
        elif kind == "Start":
            name, details = (value, None) if isinstance(value, str) else next(iter(value.items()))
            self._start(name, details, start, end)
        else:
            self._fill(start, self._filler)
            self._leaf(kind, value, end)
            self._filler = BLANK

    def _leaf(self, kind: str, value: str, end: int) -> None:
        source = self._source[self._byte : end].decode()
        if kind == "InlineHtml":
            self._inline_html(source, end)
        elif kind == "Text" and not self._verbatim_tag:
            is_entity = source != value and source.startswith("&")
            self._write(html.mask_entity(source) if is_entity else source, end)
        elif kind == "InlineMath" and self._source[end : end + 1].isdigit():
            self._write(source, end)  # Two prices: $5,কলম,$6.
        else:
            self._write(OPAQUE * len(source), end)

    def _inline_html(self, tag: str, end: int) -> None:
        name, closes = html.tag_name(tag)
        if name in html.VERBATIM_TAGS and self._verbatim_tag in ("", name):
            self._verbatim_tag = "" if closes or tag.endswith("/>") else name
        if tag.startswith("<!--"):
            self._comments.append((self._length, self._length + len(tag)))
        self._write(html.mask_tag(tag), end)

    def _start(self, name: str, details: Any, start: int, end: int) -> None:
        if name in _INLINE or name in ("Image", "CodeBlock", "HtmlBlock"):
            self._fill(start, self._filler)
        self._filler = OPENER if name in _INLINE else BLANK
        if name == "CodeBlock":
            self._fill(end, BLANK)
        elif name == "HtmlBlock":
            block, at = self._source[start:end].decode(), self._length
            self._comments += [(at + m.start(), at + m.end()) for m in html.COMMENT.finditer(block)]
            self._write(html.mask_html(block), end)
        elif name in ("Link", "Image"):
            if details["link_type"] in ("Autolink", "Email", {"WikiLink": {"has_pothole": False}}):
                self._fill(end, OPAQUE)
            else:
                self._open_links.append((details, self._length))

    def _end(self, name: str, end: int) -> None:
        if name in ("Link", "Image") and end > self._byte and self._open_links:
            details, opened = self._open_links.pop()
            if details["link_type"] in ("Shortcut", "Collapsed"):
                self._labels.append((opened, self._length))
            title = details["title"].encode()
            if title and (at := self._source.rfind(title, self._byte, end)) >= 0:
                self._fill(at, BLANK)
                self._write(details["title"], at + len(title))
                self._fill(end, BLANK)
            self._links.append((opened, self._length))
        if name in _INLINE:
            self._fill(end, CLOSER)
        elif name == "Image":
            self._fill(end, BLANK)
        else:
            self._verbatim_tag = ""
        self._filler = BLANK

    def _fill(self, end: int, filler: str) -> None:
        if end > self._byte:
            source = self._source[self._byte : end]
            # An escape's backslash must not cut a URL in two.
            self._write((OPENER if source == b"\\" else filler) * len(source.decode()), end)

    def _write(self, masked: str, end: int) -> None:
        self._pieces.append(masked)
        self._byte, self._length = end, self._length + len(masked)
