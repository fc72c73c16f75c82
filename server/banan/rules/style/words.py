"""What the kinds of `style` share."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol, TypeVar

from banan.rules import STYLE
from banan.rules.rule import Verdict
from banan.text.tokens import WORD
from banan_encoder import canonical, written
from banan_lexicon import MAX_WORD_LENGTH, words_of

Note = TypeVar("Note")


class Word(NamedTuple):
    start: int
    end: int
    # In canonical form.
    letters: str


class Kind(Protocol[Note]):
    def notes(self, text: str, words: list[Word]) -> Iterator[tuple[Word, Note]]:
        """Yield the words of a block that matter to this kind, each with what it has to say."""

    def verdicts(self, notes: Sequence[Note]) -> Mapping[Note, Verdict]:
        """Return the verdicts on those of a document's notes that are to be reported."""


def words_in(text: str) -> list[Word]:
    matches = (match for match in WORD.finditer(text) if len(match[0]) <= MAX_WORD_LENGTH)
    return [Word(*match.span(), canonical(match[0])) for match in matches]


def pairs_of(lines: list[str]) -> list[tuple[str, str]]:
    """Read the `one=other` items of a data file's section."""
    return [(item.partition("=")[0], item.partition("=")[2]) for item in words_of(lines)]


def without_emphasis(word: str) -> Iterator[tuple[str, str]]:
    """Yield the word whole, and then apart from a last ই or ও."""
    yield word, ""
    if word.endswith(("ই", "ও")):
        yield word[:-1], word[-1]


def verdict(word: str, message: str, *fixes: str) -> Verdict:
    return Verdict(STYLE, word, message=message, fixes=tuple(map(written, fixes)))
