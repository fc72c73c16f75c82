"""Bangla words from Latin letters."""

from typing import TYPE_CHECKING

from banan_lexicon.lexicon import Lexicon

if TYPE_CHECKING:
    from banan_lexicon.latin.decoder import Decoder


def latin_matcher(lexicon: Lexicon) -> "Decoder":
    # Imported here, to keep a cold start short.
    from banan_lexicon.latin.decoder import Decoder
    from banan_lexicon.latin.matcher import LatinMatcher

    return Decoder(LatinMatcher(lexicon))
