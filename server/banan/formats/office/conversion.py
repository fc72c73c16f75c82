"""Converting the text of a paragraph that is in a Bijoy font, however it is cut into runs."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import groupby

from banan.formats.office.model import Paragraph, Piece

_WORD_OR_SPACE = re.compile(r"[^ \t]{1,200}|[ \t]+")
_NUMBER = re.compile("[0-9ivxlc]+")


def converted_pieces(
    paragraph: Paragraph, convert: Callable[[str], str]
) -> Iterator[tuple[Piece, str]]:
    """Yield each piece in a Bijoy font with its new text."""
    end = 0
    for is_bijoy, pieces in groupby(paragraph.pieces, _is_convertible):
        start, end = end, end + sum(len(piece.text) for piece in pieces)
        if not is_bijoy:
            continue
        texts: dict[Piece, list[str]] = defaultdict(list)
        for match in _WORD_OR_SPACE.finditer(paragraph.text, start, end):
            (holder, low, high), *others = paragraph.cover(*match.span())
            word, taken = match[0], high - low
            whole = convert(word)
            # Signs are typed out of order, so a word is cut only where both sides stand alone.
            for piece, low, high in others:
                texts.setdefault(piece, [])
                head, rest = convert(word[:taken]), convert(word[taken:])
                if head + rest == whole:
                    texts[holder].append(head)
                    holder, word, whole, taken = piece, word[taken:], rest, 0
                taken += high - low
            texts[holder].append(whole)
        yield from ((piece, "".join(words)) for piece, words in texts.items())


def _is_convertible(piece: Piece) -> bool:
    # A page number is written anew in Latin digits, which only the Bijoy font shows as Bangla.
    is_counter = piece.run.is_protected and _NUMBER.fullmatch(piece.text)
    return piece.has_bijoy and piece.is_editable and not is_counter
