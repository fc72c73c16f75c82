"""Reading the paragraphs of an .odt, as LibreOffice shows them with all changes accepted."""

import re
from typing import NamedTuple
from urllib.parse import unquote

from banan.formats.office import model
from banan.formats.office.model import OBJECT, TAB, Look, Paragraph, Piece, Run, Unread
from banan.formats.office.odt.styles import Styles
from banan.formats.office.tree import Node, Part, Text

_UNSEEN = {"text:tracked-changes", "office:annotation"}
_SKIPPED = {"text:note-citation", "text:ruby-text", "text:script", "text:number"}
_SPANS = {"text:span", "text:a", "text:ruby", "text:ruby-base", "text:meta", "content-control"}
# These fields show what the writer typed, or a copy of it that gets the same fix.
_TYPED_FIELDS = {"text:text-input", "text:bookmark-ref", "text:reference-ref", "text:chapter"}
# Single spaces between other characters, or else white space that reads as one space.
_STRETCH = re.compile(r"[^ \t\r\n]+(?: [^ \t\r\n]+)*|[ \t\r\n]+")
_LINK_TO_HEADING = re.compile(r"#[0-9.]*(.*)\|outline")
_MAX_SPACES = 20


class _Context(NamedTuple):
    place: int
    found: list[Paragraph]
    is_protected: bool = False
    is_closed: bool = False
    anchor: Node | None = None


class Reader:
    def __init__(self, content: Part, body: Node, common: Part | None) -> None:
        self.paragraphs: list[Paragraph] = []
        self.unseen: list[Paragraph] = []
        self._linked: set[str] = set()
        self._part, self._styles = content, Styles(content, common)
        self._blocks(body, _Context(model.BODY, self.paragraphs))
        if common and (pages := common.root.find("office:master-styles")):
            self._part, self._styles = common, Styles(common, common)
            for node in (node for page in pages.elements() for node in page.elements()):
                place = model.HEADER if "header" in node.tag else model.FOOTER
                found = self.unseen if node.get("style:display") == "false" else self.paragraphs
                self._blocks(node, _Context(place, found))
        # A link names a heading by its wording.
        for paragraph in self.paragraphs if self._linked else ():
            if (
                paragraph.node.tag == "text:h"
                and paragraph.text.lstrip("0123456789.") in self._linked
            ):
                paragraph.pieces = [
                    piece._replace(run=piece.run._replace(is_protected=True))
                    for piece in paragraph.pieces
                ]

    def _blocks(self, node: Node, context: _Context) -> None:
        if node.tag in ("text:p", "text:h"):
            paragraph = Paragraph(self._part, node, context.place)
            context.found.append(paragraph)
            look = self._styles.of_paragraph(node.get("text:style-name"))
            self._inline(node, paragraph, look, context)
            return
        self._note_link(node)
        if node.tag in _UNSEEN:
            context = context._replace(found=self.unseen)
        elif node.tag.startswith("draw:"):
            context = context._replace(place=context.place or model.TEXT_BOX, is_closed=True)
        elif node.tag == "text:note" and not context.place:
            is_endnote = node.get("text:note-class") == "endnote"
            context = context._replace(place=model.ENDNOTE if is_endnote else model.FOOTNOTE)
        elif node.tag == "text:section" and node.get("text:protected") == "true":
            context = context._replace(is_protected=True)
        for child in node.elements():
            self._blocks(child, context)

    def _inline(self, parent: Node, paragraph: Paragraph, look: Look, context: _Context) -> None:
        run = Run(parent, look, context.is_protected, context.is_closed, context.anchor)
        for node in parent.children:
            if isinstance(node, Text):
                _add_text(paragraph, node, run)
                continue
            if stand_in := _stand_in(node):
                paragraph.stretches.append(
                    Piece(stand_in, node.start, self._part.end(node), node, run)
                )
            if not node.children or node.tag in _SKIPPED:
                continue
            if node.tag in _SPANS:
                self._note_link(node)
                inner = self._styles.look(look, "text", node.get("text:style-name"))
                self._inline(node, paragraph, inner, context)
            elif node.tag.startswith("draw:"):
                self._blocks(
                    node, context._replace(anchor=context.anchor if context.is_closed else node)
                )
            elif node.tag in ("text:note", *_UNSEEN):
                self._blocks(node, context)
            else:
                is_protected = context.is_protected or node.tag not in _TYPED_FIELDS
                anchor = context.anchor if context.is_closed else node
                field = context._replace(is_protected=is_protected, is_closed=True, anchor=anchor)
                self._inline(node, paragraph, look, field)

    def _note_link(self, node: Node) -> None:
        if match := _LINK_TO_HEADING.fullmatch(unquote(node.get("xlink:href"))):
            self._linked.add(match[1])


def _stand_in(node: Node) -> str:
    if node.tag == "text:s":
        count = node.get("text:c") or "1"
        is_few = len(count) < 3 and count.isdecimal() and 0 < int(count) <= _MAX_SPACES
        return " " * int(count) if is_few else TAB
    if node.tag in ("text:tab", "text:line-break"):
        return TAB
    return OBJECT if node.tag == "text:note" or node.get("text:anchor-type") == "as-char" else ""


def _add_text(paragraph: Paragraph, text: Text, run: Run) -> None:
    """Add characters. White space reads as one space, and as none at the start or after another."""
    whole, pieces = Piece(*text, run.node, run), paragraph.stretches
    is_literal = len(text.text.encode()) == text.end - text.start
    at = text.start
    for stretch in _STRETCH.findall(text.text) if is_literal else [text.text]:
        start, at = at, at + len(stretch.encode()) if is_literal else text.end
        if not stretch.strip(" \t\r\n"):
            if not pieces or _is_plain_space(pieces[-1]):
                continue
            stretch = " "
        pieces.append(whole._replace(text=stretch, start=start, end=at))


def _is_plain_space(piece: Piece | Unread) -> bool:
    return isinstance(piece, Piece) and piece.text == " " and not piece.is_element
