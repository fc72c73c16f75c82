"""OpenDocument text, the format of LibreOffice Writer."""

import re
from datetime import datetime

from banan.formats.office.archive import Archive
from banan.formats.office.edits import Edits, escape, unused_stem
from banan.formats.office.kinds import refusal
from banan.formats.office.model import AUTHOR, Comment, Piece
from banan.formats.office.odt import fonts
from banan.formats.office.odt.reader import Reader
from banan.formats.office.tree import Part

_MANIFEST = "META-INF/manifest.xml"


class Odt:
    def __init__(self, archive: Archive) -> None:
        manifest = archive.read(_MANIFEST) if _MANIFEST in archive else b""
        if b"encryption-data" in manifest:
            raise refusal(archive.name, "encrypted")
        self._content = archive.part("content.xml")
        if not (body := self._content.root.find("office:body", "office:text")):
            raise refusal(archive.name, "other")
        self._body = body
        styles = archive.part("styles.xml") if "styles.xml" in archive else None
        self._parts = [self._content, styles] if styles else [self._content]
        reader = Reader(self._content, body, styles)
        self.paragraphs, self.unseen = reader.paragraphs, reader.unseen
        self.is_signed = "META-INF/documentsignatures.xml" in archive

    def write(self, edits: Edits, part: Part, piece: Piece, text: str) -> None:
        edits.replace(part, piece.start, piece.end, _xml(edits, part, piece, text))

    def comment(self, edits: Edits, notes: list[Comment]) -> None:
        stem = unused_stem(AUTHOR, *self._parts)
        about = f"<dc:creator>{AUTHOR}</dc:creator>"
        about += f"<dc:date>{datetime.now().isoformat(timespec='seconds')}</dc:date>"
        homeless = []
        for number, note in enumerate(notes, 1):
            part = note.paragraph.part
            lines = "".join(f"<text:p>{escape(line)}</text:p>" for line in note.text.split("\n"))
            rest = f">{about}{lines}</office:annotation>"
            closed = next((p.run for p in (note.first, note.last) if p.run.is_closed), None)
            if closed and not closed.anchor:
                part = self._content
                homeless.append(f"<office:annotation{rest}")
            elif closed and closed.anchor:
                edits.insert(part, closed.anchor.start, f"<office:annotation{rest}")
            else:
                name = f'office:name="{stem}{number}"'
                edits.insert(part, note.start, f"<office:annotation {name}{rest}")
                edits.insert(part, note.end, f"<office:annotation-end {name}/>")
            edits.declare(part, "office", "text", "dc")
        if homeless:
            first = self._body.find("text:p")
            xml = "".join(homeless)
            edits.append(
                self._content, first or self._body, xml if first else f"<text:p>{xml}</text:p>"
            )

    def write_unicode(self, edits: Edits, texts: list[tuple[Part, Piece, str]]) -> None:
        for part in self._parts:
            styles = fonts.NewStyles(part)
            for piece, text in ((piece, text) for owner, piece, text in texts if owner is part):
                xml = _xml(edits, part, piece, text)
                # A field holds nothing but text.
                if text and piece.run.anchor is not piece.run.node:
                    name = styles.name(piece.run.look)
                    xml = f'<text:span text:style-name="{name}">{xml}</text:span>'
                edits.replace(part, piece.start, piece.end, xml)
            styles.write(edits)


def _xml(edits: Edits, part: Part, piece: Piece, text: str) -> str:
    """Write text so that its spaces are not run together."""
    if not piece.is_element and "  " not in text:
        return escape(text)
    edits.declare(part, "text")
    return re.sub(" " if piece.is_element else "(?<= ) ", "<text:s/>", escape(text))
