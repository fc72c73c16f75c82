"""The `name` scheme: Double Metaphone without the sounds that vary between spellings of a name."""

import re

from banan_encoder import tables
from banan_encoder.metaphone import Metaphone
from banan_encoder.script import canonical

_ABBREVIATION = re.compile(
    f"(?<![\u0980-\u0982\u0984-\u09e3])({'|'.join(tables.NAME_ABBREVIATIONS)})[ঃ:.]+\\s*"
)
name_codes = Metaphone(tables.NAME)


def expand_abbreviations(text: str) -> str:
    """Return a name in canonical form with মোঃ, মো. and the like written out."""
    return _ABBREVIATION.sub(
        lambda match: tables.NAME_ABBREVIATIONS[match[1]] + " ", canonical(text)
    ).strip()


def name(word: str) -> tuple[str, ...]:
    """Return the one or two codes of a name."""
    return name_codes(expand_abbreviations(word))
