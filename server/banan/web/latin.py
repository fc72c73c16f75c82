"""Typing Bangla in Latin letters. `before` is what the line holds already, as context."""

from collections.abc import Iterator

from banan.fixing.splice import Change
from banan.sound.transliteration import Transliterator, latin_words
from banan.text.sentences import neighbours


class Typist:
    def __init__(self) -> None:
        self._transliterator = Transliterator()

    def candidates(self, before: str, word: str) -> list[str]:
        """Return the Bangla for the word at the cursor; none if it is part of an address."""
        text = before + word
        span = len(before), len(text)
        if span not in latin_words(text, within=span):
            return []
        return self._transliterator.candidates(word, neighbours(text, *span)[0])

    def changes(self, before: str, typed: str) -> Iterator[Change]:
        """Yield what turns the Latin words of `typed` into Bangla, with offsets in `typed`."""
        text, skip = before + typed, len(before)
        # Latin letters before it were left so on purpose, and must not join its first word.
        if any(latin_words(before, within=(max(skip - 1, 0), skip))):
            text, skip = typed, 0
        for start, end, new in self._transliterator.changes(
            text, within=(skip, len(text)), danda=True
        ):
            if start >= skip:
                yield start - skip, end - skip, new
