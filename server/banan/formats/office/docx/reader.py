"""Reading the paragraphs of a .docx, as Word shows them with all changes accepted."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from banan.formats.office import model
from banan.formats.office.docx.fields import Fields, is_typed
from banan.formats.office.docx.folding import Fold, FoldedPart
from banan.formats.office.docx.package import Package
from banan.formats.office.docx.styles import Styles
from banan.formats.office.model import (
    OBJECT,
    TAB,
    Look,
    Paragraph,
    Piece,
    Run,
    Unread,
    is_bijoy_font,
)
from banan.formats.office.tree import Node, Text

_STORIES = {"footnotes": model.FOOTNOTE, "endnotes": model.ENDNOTE}
_STORIES |= {"header": model.HEADER, "footer": model.FOOTER}
_NOTE_MARKS = {"w:footnoteReference": "w:footnote", "w:endnoteReference": "w:endnote"}
_CHARACTERS = dict.fromkeys(("w:tab", "w:ptab", "w:br", "w:cr"), TAB) | {"w:noBreakHyphen": "-"}
_CHARACTERS |= dict.fromkeys(("w:sym", "w:object", *_NOTE_MARKS), OBJECT)
_SKIPPED = {"w:pPr", "w:rPr", "w:sdtPr", "w:tblPr", "w:tcPr", "w:sectPr", "w:rt", "w:proofErr"}
# Controls whose text comes from elsewhere, and those that can hold nothing but text.
_FILLED_CONTROLS = {"w:dataBinding", "dataBinding", "w:dropDownList", "w:comboBox", "w:date"}
_FILLED_CONTROLS |= {"w:showingPlcHdr", "w:citation", "w:bibliography"}
_PLAIN_CONTROLS = {"w:text", "w:dropDownList", "w:comboBox", "w:date"}


class _Context(NamedTuple):
    place: int
    # Where the paragraphs that are found go, and the one that is being read.
    found: list[Paragraph]
    paragraph: Paragraph | None = None
    table_style: str = ""
    style: str = ""
    is_protected: bool = False
    is_closed: bool = False
    anchor: Node | None = None


class Reader:
    def __init__(self, package: Package) -> None:
        self.paragraphs: list[Paragraph] = []
        self.unseen: list[Paragraph] = []
        self._styles = Styles(package)
        self._fields = Fields()
        self._note_marks: dict[tuple[str, str], Node | None] = {}
        self._deleted_notes: set[tuple[str, str]] = set()
        self._part = package.main
        self._read(self._part.root, _Context(model.BODY, self.paragraphs))
        for kind, place in _STORIES.items():
            for self._part in package.related(kind):
                root = self._part.root
                for story in root.elements() if kind.endswith("notes") else [root]:
                    key = story.tag, story.get("w:id")
                    is_unseen = key in self._deleted_notes or story.get("w:type") not in (
                        "",
                        "normal",
                    )
                    found, anchor = (
                        self.unseen if is_unseen else self.paragraphs,
                        self._note_marks.get(key),
                    )
                    self._story(story, _Context(place, found, is_closed=True, anchor=anchor))
        for self._part in package.related("comments"):
            self._story(self._part.root, _Context(model.BODY, self.unseen))

    def _story(self, node: Node, context: _Context) -> None:
        outer, self._fields = self._fields, Fields()
        self._read(node, context)
        self._fields = outer

    def _read(self, parent: Node, context: _Context) -> None:
        for node in parent.children:
            if isinstance(node, Text) or (tag := node.tag) in _SKIPPED:
                continue
            if isinstance(node, Fold):
                self._fold(node, context)
            elif tag == "w:r":
                self._run(node, context)
            elif tag == "w:p":
                paragraph = Paragraph(self._part, node, context.place)
                context.found.append(paragraph)
                style = node.value("w:pPr", "w:pStyle")
                self._read(node, context._replace(paragraph=paragraph, style=style))
            elif tag == "w:txbxContent":
                place = context.place or model.TEXT_BOX
                self._story(node, context._replace(place=place, paragraph=None, table_style=""))
            elif tag == "mc:AlternateContent":
                self._alternatives(node, context)
            elif tag in ("m:oMath", "m:oMathPara"):
                self._add(OBJECT, node, Run(node, Look(), True, True), context)
            else:
                self._read(node, self._within(node, context))

    def _within(self, node: Node, context: _Context) -> _Context:
        if node.tag in ("w:del", "w:moveFrom") or (
            node.tag == "w:tr" and node.find("w:trPr", "w:del")
        ):
            return self._aside(node, context, self.unseen)
        if node.tag == "w:tbl":
            return context._replace(table_style=node.value("w:tblPr", "w:tblStyle"))
        if node.tag == "w:fldSimple" and not is_typed(node.get("w:instr")):
            return context._replace(is_protected=True)
        if node.tag == "w:sdt" and (control := node.find("w:sdtPr")):
            tags = {child.tag for child in control.elements()}
            if tags & _FILLED_CONTROLS or "contentlocked" in control.value("w:lock").lower():
                context = context._replace(is_protected=True)
            if tags & _PLAIN_CONTROLS:
                return _closed(context, node if context.paragraph else None)
        return context

    def _aside(self, node: Node, context: _Context, found: list[Paragraph]) -> _Context:
        """Return a context whose text is no part of what is checked."""
        paragraph = context.paragraph and Paragraph(self._part, node, context.place)
        self.unseen += [paragraph] if paragraph else []
        return context._replace(found=found, paragraph=paragraph)

    def _alternatives(self, node: Node, context: _Context) -> None:
        """Read the first; the others are copies, which must change with it."""
        choices, before = node.elements(), len(context.found)
        for choice in choices[:1]:
            self._read(choice, context)
        originals = context.found[before:]
        for choice in choices[1:]:
            copies: list[Paragraph] = []
            self._story(choice, self._aside(choice, context, copies))
            self.unseen += copies
            for original, copy in zip(originals, copies, strict=False):
                if original.text == copy.text:
                    original.copies += [copy, *copy.copies]

    def _fold(self, fold: Fold, context: _Context) -> None:
        if not context.paragraph or self._fields.is_in_code:
            return
        part, is_protected = self._part, context.is_protected or self._fields.is_generated
        look = partial(self._styles.look, context.table_style, context.style)
        looks = {sample: look(sample) for sample in fold.samples}
        has_bijoy = any(each.is_bijoy for each in looks.values())

        def pieces() -> Iterator[Piece]:
            assert isinstance(part, FoldedPart)
            # A conversion rewrites the runs' properties.
            if has_bijoy:
                runs = ((node, look(node)) for node in part.unfold(fold))
            else:
                runs = ((node, looks[sample]) for node, sample in part.outline(fold))
            for node, own in runs:
                if holder := node.find("w:t"):
                    run = Run(node, own, is_protected, context.is_closed, context.anchor)
                    texts = (text for text in holder.children if isinstance(text, Text))
                    yield from (Piece(*text, holder, run) for text in texts)

        context.paragraph.stretches.append(Unread(fold.text, has_bijoy, pieces))

    def _run(self, node: Node, context: _Context) -> None:
        look = self._styles.look(context.table_style, context.style, node)
        run = Run(node, look, context.is_protected, context.is_closed, context.anchor)
        for child in node.children:
            if isinstance(child, Text) or (tag := child.tag) == "w:rPr":
                continue
            if tag in ("w:t", "w:delText"):
                self._add("", child, run, context)
            elif tag in ("w:fldChar", "w:instrText"):
                if context.found is not self.unseen and self._fields.follow(child):
                    self._add(OBJECT, child, run, context)
            elif look.is_bijoy and (shape := _bijoy_shape(child)):
                self._add(shape, child, run, context)
            elif tag == "mc:AlternateContent":
                if _takes_room(child):
                    self._add(OBJECT, child, run, context)
                self._alternatives(child, _closed(context, node))
            else:
                if tag in _CHARACTERS or _takes_room(child):
                    self._add(_CHARACTERS.get(tag, OBJECT), child, run, context)
                if tag in _NOTE_MARKS:
                    key = _NOTE_MARKS[tag], child.get("w:id")
                    self._note_marks[key] = _closed(context, node).anchor
                    if context.found is self.unseen:
                        self._deleted_notes.add(key)
                self._read(child, _closed(context, node))

    def _add(self, stand_in: str, node: Node, run: Run, context: _Context) -> None:
        """Add an element's text to the paragraph, or a character that stands for the element."""
        if not context.paragraph or self._fields.is_in_code:
            return
        if self._fields.is_generated:
            run = run._replace(is_protected=True)
        if stand_in:
            texts = [Text(stand_in, node.start, self._part.end(node))]
        else:
            texts = [text for text in node.children if isinstance(text, Text)]
        context.paragraph.stretches += [Piece(*text, node, run) for text in texts]


def _closed(context: _Context, anchor: Node | None) -> _Context:
    return context if context.is_closed else context._replace(is_closed=True, anchor=anchor)


def _takes_room(node: Node) -> bool:
    """Tell whether a drawing or an emoji stands in the line, and does not float."""
    if node.tag in ("mc:AlternateContent", "mc:Choice"):
        return any(map(_takes_room, node.elements()[:1]))
    if node.tag == "w:pict":
        return not any("absolute" in shape.get("style") for shape in node.elements())
    return node.tag == "symEx" or bool(node.find("inline"))


def _bijoy_shape(node: Node) -> str:
    """Return the character of a Bijoy font that is stored as an element, if this is one."""
    code = node.get("w:char")
    if is_bijoy_font(node.get("w:font")) and re.fullmatch("(?i)[0f]0[2-9a-f][0-9a-f]", code):
        return chr(int(code, 16))
    return "\xad" if node.tag == "w:softHyphen" else ""
