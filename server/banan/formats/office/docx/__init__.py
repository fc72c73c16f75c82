"""Word's format, transitional and strict."""

from banan.formats.office.archive import Archive
from banan.formats.office.docx import comments, fonts
from banan.formats.office.docx.package import Package
from banan.formats.office.docx.reader import Reader
from banan.formats.office.edits import Edits, escape
from banan.formats.office.model import Comment, Piece
from banan.formats.office.tree import Part


class Docx:
    def __init__(self, archive: Archive) -> None:
        self._package = Package(archive)
        self._reader = Reader(self._package)
        self.paragraphs, self.unseen = self._reader.paragraphs, self._reader.unseen
        self.is_signed = self._package.is_signed

    def write(self, edits: Edits, part: Part, piece: Piece, text: str) -> None:
        xml = escape(text)
        if piece.is_element and text:
            edits.declare(part, "w")
            xml = f'<w:t xml:space="preserve">{xml}</w:t>'
        elif not piece.is_element and _edges(text) != _edges(piece.text):
            edits.add_attribute(part, piece.holder, "xml:space", "preserve")
        edits.replace(part, piece.start, piece.end, xml)

    def comment(self, edits: Edits, notes: list[Comment]) -> None:
        comments.add(edits, self._package, notes)

    def write_unicode(self, edits: Edits, texts: list[tuple[Part, Piece, str]]) -> None:
        for part, piece, text in texts:
            self.write(edits, part, piece, text)
        for part, run in {piece.run.node: (part, piece.run) for part, piece, _ in texts}.values():
            fonts.set_run(edits, part, run)
        fonts.set_styles(edits, self._package.related("styles"), self.paragraphs + self.unseen)


def _edges(text: str) -> tuple[bool, bool]:
    """Word drops a space at either end of a text unless told to preserve it."""
    return not text[:1].strip(), not text[-1:].strip()
