"""The parts of links: labels, destinations, titles and definitions."""

import re

from banan.formats.markdown.templates import TEMPLATE
from banan.formats.mask import Span

LABEL = re.compile(r"\[((?:[^\[\]\\]|\\.){0,999}+)\]", re.DOTALL)
_GAP = r"[ \t\r\n]*+"
_TITLE = r"""("(?:[^"\\]++|\\.)*+"|'(?:[^'\\]++|\\.)*+'|\((?:[^()\\]++|\\.)*+\))"""
_SPACE = re.compile(_GAP)
_SIMPLE_TARGET = re.compile(r"\([^\x00-\x20()<\\{]*+\)")
_BRACKETED = re.compile(r"<(?:[^<>\n\\]++|\\.)*+>")
_DESTINATION_MARK = re.compile(rf"\\[!-~]|{TEMPLATE.pattern}|[()\x00-\x20]")
_TARGET_END = re.compile(rf"(?:[ \t\r\n]++{_TITLE})?{_GAP}\)", re.DOTALL)
_DEFINITION_END = re.compile(rf"(?:[ \t\r\n]++{_TITLE})?[ \t\r]*+(?:\n[ \t]*|\Z)", re.DOTALL)
_MAX_PARENTHESES = 32


def normal_label(label: str) -> str:
    return " ".join(label.split()).casefold()


def target(text: str, at: int) -> tuple[int, Span | None] | None:
    """Read `(destination "title")`; return its end, and where the title's text is."""
    if simple := _SIMPLE_TARGET.match(text, at):
        return simple.end(), None
    if not text.startswith("(", at) or not (destination := _destination(text, at + 1)):
        return None
    if not (rest := _TARGET_END.match(text, destination[1])):
        return None
    return rest.end(), (rest.start(1) + 1, rest.end(1) - 1) if rest[1] else None


def definitions(paragraph: str) -> tuple[list[str], int]:
    """Return the labels that the start of a paragraph defines, and where its prose begins."""
    labels, at = [], 0
    while (label := LABEL.match(paragraph, at)) and paragraph.startswith(":", label.end()):
        start, end = _destination(paragraph, label.end() + 1) or (0, 0)
        rest = _DEFINITION_END.match(paragraph, end)
        if start == end or not rest or not label[1].strip():
            break
        labels.append(normal_label(label[1]))
        at = rest.end()
    return labels, at


def _destination(text: str, at: int) -> Span | None:
    start = space.end() if (space := _SPACE.match(text, at)) else at
    if text.startswith("<", start):
        bracketed = _BRACKETED.match(text, start)
        return bracketed.span() if bracketed else None
    depth, end = 0, len(text)
    for mark in _DESTINATION_MARK.finditer(text, start):
        if mark[0] == "(":
            depth += 1
            if depth > _MAX_PARENTHESES:
                return None
        elif mark[0] == ")" and depth:
            depth -= 1
        elif len(mark[0]) == 1:
            end = mark.start()
            break
    return None if depth else (start, end)
