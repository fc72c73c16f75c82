"""Bangla words from Latin letters."""

from typing import TYPE_CHECKING

from banan_lexicon.lexicon import Lexicon

if TYPE_CHECKING:
    from banan_lexicon.latin.matcher import LatinMatcher


def latin_matcher(lexicon: Lexicon) -> "LatinMatcher":
    # Imported here, so that importing banan does not load rapidfuzz.
    from banan_lexicon.latin.matcher import LatinMatcher

    return LatinMatcher(lexicon)
