"""A .docx or .odt as text, one paragraph a line, and the ways to write back to it."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from os.path import commonprefix

from banan.formats.office import model
from banan.formats.office.archive import Archive
from banan.formats.office.conversion import converted_pieces
from banan.formats.office.docx import Docx
from banan.formats.office.edits import Edits
from banan.formats.office.kinds import refusal
from banan.formats.office.model import Comment, Dialect, Paragraph, Piece
from banan.formats.office.odt import Odt
from banan.messages import Say, speaker

# (start, end, text), in code points of the document's text.
Span = tuple[int, int, str]

_LATIN_LETTER = re.compile("[A-Za-z\xa1-\xff]")
_MAX_ALIGNED = 200


class OfficeDocument:
    """It never changes: each method returns the bytes of a new file."""

    def __init__(self, data: bytes, name: str) -> None:
        self._data = data
        self._archive = archive = Archive(data, name)
        self.kind = "odt" if "content.xml" in archive else "docx"
        self._dialect: Dialect = Odt(archive) if self.kind == "odt" else Docx(archive)
        self._paragraphs = sorted(self._dialect.paragraphs, key=lambda paragraph: paragraph.place)
        lines = [paragraph.text + "\n" for paragraph in self._paragraphs]
        self._starts = [0, *accumulate(map(len, lines))]
        self.text = "".join(lines)

    @property
    def bijoy_at(self) -> int | None:
        """The offset of the first letters in a Bijoy font, if there are any."""
        for paragraph, start in zip(self._paragraphs, self._starts, strict=False):
            for index, piece in enumerate(paragraph.pieces if paragraph.has_bijoy else ()):
                if piece.has_bijoy and _LATIN_LETTER.search(piece.text):
                    return start + paragraph.starts[index]
        return None

    def may_fix(self, start: int, end: int) -> bool:
        """Tell whether a span may be changed unasked."""
        return self._may_change(start, end, asked=False)

    def changed(self, changes: Iterable[Span], *, asked: bool = False) -> bytes:
        """Make changes that do not overlap, keeping each letter's formatting.

        One that `may_fix` refuses is left out, unless the user asked for it. One that would
        remove a tab, a picture or a paragraph's end is always left out.
        """
        by_piece: dict[Piece, list[Span]] = defaultdict(list)
        parts = {}
        for start, end, new in sorted(changes):
            if not self._may_change(start, end, asked):
                continue
            paragraph, at = self._locate(start)
            for each in (paragraph, *paragraph.copies):
                for piece, change in _share_out(each, at, at + end - start, new):
                    by_piece[piece].append(change)
                    parts[piece] = each.part
        if by_piece and self._dialect.is_signed:
            raise refusal(self._archive.name, "signed")
        edits = Edits()
        for piece, spans in by_piece.items():
            letters = [*piece.text, ""]
            for start, end, new in reversed(spans):
                letters[start:end] = [""] * (end - start)
                letters[start] = new + letters[start]
            self._dialect.write(edits, parts[piece], piece, "".join(letters))
        return self._saved(edits)

    def annotated(self, notes: Iterable[Span], say: Say | None = None) -> bytes:
        """Add a comment on each span. `say` words the heading of one that must stand elsewhere."""
        say = say or speaker()
        comments = []
        for start, end, text in sorted(notes):
            paragraph, at = self._locate(start)
            if not (covered := list(paragraph.cover(*_widened(paragraph, at, at + end - start)))):
                continue
            (first, low, _), (last, _, high) = covered[0], covered[-1]
            if first.run.is_closed or last.run.is_closed:
                text = _with_place(say, paragraph.place, self.text[start:end], text)
            span = first.byte_at(low), last.byte_at(high)
            comments.append(Comment(paragraph, first, last, *span, text))
        edits = Edits()
        if comments:
            self._dialect.comment(edits, comments)
        return self._saved(edits)

    def converted(self, convert: Callable[[str], str]) -> bytes:
        """Pass each word in a Bijoy font through a function, and give it a Unicode font.

        The bytes are those that were opened if there is no such text.
        """
        texts = [
            (paragraph.part, piece, text)
            for paragraph in (*self._paragraphs, *self._dialect.unseen)
            if paragraph.has_bijoy
            for piece, text in converted_pieces(paragraph, convert)
        ]
        edits = Edits()
        if texts:
            self._dialect.write_unicode(edits, texts)
        return self._saved(edits)

    def _saved(self, edits: Edits) -> bytes:
        contents = edits.contents()
        return self._archive.rewritten(contents) if contents else self._data

    def _locate(self, offset: int) -> tuple[Paragraph, int]:
        if not 0 <= offset < len(self.text):
            raise IndexError(f"offset {offset} is outside the document's text")
        index = bisect_right(self._starts, offset) - 1
        return self._paragraphs[index], offset - self._starts[index]

    def _may_change(self, start: int, end: int, asked: bool) -> bool:
        paragraph, at = self._locate(start)
        stop = at + end - start
        pieces = [piece for piece, _, _ in paragraph.cover(*_widened(paragraph, at, stop))]
        if not pieces or stop > len(paragraph.text):
            return False
        return all(piece.is_editable and (asked or not _is_guarded(piece)) for piece in pieces)


def _is_guarded(piece: Piece) -> bool:
    # In a Bijoy font, what looks like punctuation may be a letter.
    is_legacy = piece.has_bijoy and bool(_LATIN_LETTER.search(piece.text))
    return piece.run.is_protected or is_legacy


def _widened(paragraph: Paragraph, start: int, end: int) -> tuple[int, int]:
    """Return a span; for an empty one, the letter before it, or else after it."""
    return (start, end) if start < end else (start - 1, end) if start else (0, 1)


def _share_out(
    paragraph: Paragraph, start: int, end: int, new: str
) -> Iterator[tuple[Piece, Span]]:
    """Split a change among pieces, so that the letters that stay keep their formatting."""
    if start == end:
        piece, low, high = next(paragraph.cover(*_widened(paragraph, start, end)))
        yield piece, (high, high, new) if start else (low, low, new)
        return
    for low, high, text in _differences(paragraph.text[start:end], new):
        if low < high:
            for piece, first, last in paragraph.cover(start + low, start + high):
                yield piece, (first, last, text)
                text = ""
        else:
            at = start + max(low - 1, 0)
            piece, first, last = next(paragraph.cover(at, at + 1))
            yield piece, (last, last, text) if low else (first, first, text)


def _differences(old: str, new: str) -> list[Span]:
    if len(old) + len(new) > _MAX_ALIGNED:
        same = len(commonprefix([old, new]))
        return [(same, len(old), new[same:])]
    steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    return [(low, high, new[i:j]) for step, low, high, i, j in steps if step != "equal"]


def _with_place(say: Say, place: int, word: str, comment: str) -> str:
    """Say what a comment is about, as it cannot stand there."""
    heading = {
        model.TEXT_BOX: say("In a text box: {word}", word=word),
        model.FOOTNOTE: say("In the footnote: {word}", word=word),
        model.ENDNOTE: say("In the endnote: {word}", word=word),
        model.HEADER: say("In a header: {word}", word=word),
        model.FOOTER: say("In a footer: {word}", word=word),
    }
    return f"{heading.get(place, word)}\n{comment}"
