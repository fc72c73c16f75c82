"""Typing Bangla in Latin letters."""

from banan.fixing.splice import Change
from banan.sound.transliteration import Transliterator, latin_words

_DANDA = "।"


class Typist:
    def __init__(self) -> None:
        self._transliterator = Transliterator()

    def candidates(self, before: str, word: str) -> list[str]:
        """Return the Bangla for the word at the cursor; none if it is part of an address."""
        text = before + word
        is_prose = (len(before), len(text)) in latin_words(text, within=(len(text), len(text)))
        return self._transliterator.candidates(word) if is_prose else []

    def changes(self, before: str, typed: str) -> list[Change]:
        """Return what turns the Latin words of `typed` into Bangla, with offsets in `typed`."""
        text, skip = before + typed, len(before)
        changes = []
        for start, end in latin_words(text, within=(skip, len(text))):
            if start >= skip:
                word = self._transliterator.candidates(text[start:end])[0]
                # A Latin keyboard has no danda.
                stops = text[end : end + 2].rstrip() == "."
                changes.append((start - skip, end - skip + stops, word + _DANDA * stops))
        return changes
