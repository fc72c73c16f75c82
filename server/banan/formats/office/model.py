"""What the two formats share: paragraphs made of pieces, and what each format must provide."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import NamedTuple, Protocol

from banan.formats.office.edits import Edits
from banan.formats.office.tree import Node, Part

AUTHOR = "banan"
# It comes with Windows, and other systems put a Bangla font of their own in its place.
UNICODE_FONT = "Nirmala UI"
# Stands for a picture, a formula or the mark of a note.
OBJECT = "\ufffc"
# Stands for a line break too, since a paragraph must stay one line.
TAB = "\t"

# Where a paragraph is, in the order in which they are numbered.
BODY, TEXT_BOX, FOOTNOTE, ENDNOTE, HEADER, FOOTER = range(6)

# Bijoy's own fonts end in MJ, but those that end in OMJ are their Unicode versions.
_BIJOY_FONT = re.compile(
    r"(?<!(?-i:O))(?<!sutonnyo)(?<!sutonnyo )mj(?![a-z])|^sutonny(?! ?o|uni)"
    r"|^(?:kalpurush|siyam ?rupali|li ).*ansi",
    re.IGNORECASE,
)


@lru_cache(maxsize=256)
def is_bijoy_font(name: str) -> bool:
    return bool(_BIJOY_FONT.search(name.strip("'\" ")))


class Look(NamedTuple):
    """How Latin letters are set. Bangla has settings of its own, which a conversion must match."""

    is_bijoy: bool = False
    size: str = ""
    bold: str = ""
    italic: str = ""


class Run(NamedTuple):
    """The element around some text, and what holds for that text."""

    node: Node
    look: Look
    # A field or a form fills it in, or something refers to its wording.
    is_protected: bool = False
    # No comment can stand on the text itself.
    is_closed: bool = False
    # What a comment stands on instead; failing that, the start of the body.
    anchor: Node | None = None


class Piece(NamedTuple):
    """Some text and its bytes. These are inside `holder`, or are the whole of it, as for a tab."""

    text: str
    start: int
    end: int
    holder: Node
    run: Run

    @property
    def has_bijoy(self) -> bool:
        return self.run.look.is_bijoy

    @property
    def is_element(self) -> bool:
        return self.start == self.holder.start

    @property
    def is_editable(self) -> bool:
        return not (self.is_element and self.text in (OBJECT, TAB))

    def byte_at(self, offset: int) -> int:
        offsets = _byte_offsets(self.text)
        if self.is_element or offsets[-1] != self.end - self.start:
            return self.end if offset else self.start
        return self.start + offsets[offset]


@lru_cache(maxsize=2)
def _byte_offsets(text: str) -> list[int]:
    return [0, *accumulate(map(len, map(str.encode, text)))]


class Unread(NamedTuple):
    """Text whose pieces are worked out only if they are needed."""

    text: str
    has_bijoy: bool
    pieces: Callable[[], Iterator[Piece]]


class Paragraph:
    def __init__(self, part: Part, node: Node, place: int) -> None:
        self.part, self.node, self.place = part, node, place
        self.stretches: list[Piece | Unread] = []
        # The same paragraph as Word stores it again for older programs.
        self.copies: list[Paragraph] = []

    @cached_property
    def text(self) -> str:
        return "".join([each.text for each in self.stretches]).replace("\n", " ").replace("\r", " ")

    @property
    def has_bijoy(self) -> bool:
        return any(each.has_bijoy for each in self.stretches)

    @cached_property
    def pieces(self) -> list[Piece]:
        lists = (each.pieces() if isinstance(each, Unread) else [each] for each in self.stretches)
        return [piece for pieces in lists for piece in pieces]

    @cached_property
    def starts(self) -> list[int]:
        return [0, *accumulate(len(piece.text) for piece in self.pieces)]

    def cover(self, start: int, end: int) -> Iterator[tuple[Piece, int, int]]:
        """Yield the pieces that a span touches, each with the span's bounds within it."""
        for index in range(bisect_right(self.starts, start) - 1, len(self.pieces)):
            if (at := self.starts[index]) >= end:
                return
            piece = self.pieces[index]
            yield piece, max(start - at, 0), min(end - at, len(piece.text))


class Comment(NamedTuple):
    paragraph: Paragraph
    # The first and last pieces that it is about, and the bytes between which it stands.
    first: Piece
    last: Piece
    start: int
    end: int
    text: str


class Dialect(Protocol):
    # Those that are checked.
    paragraphs: list[Paragraph]
    # Deleted text, comments and copies: never checked, but converted with the rest.
    unseen: list[Paragraph]
    is_signed: bool

    def write(self, edits: Edits, part: Part, piece: Piece, text: str) -> None:
        """Put other text in the place of a piece."""

    def comment(self, edits: Edits, notes: list[Comment]) -> None:
        """Add comments, which are in order."""

    def write_unicode(self, edits: Edits, texts: list[tuple[Part, Piece, str]]) -> None:
        """Put converted text in the place of pieces, and a Unicode font in the place of Bijoy's."""
