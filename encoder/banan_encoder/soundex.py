"""The two Soundex schemes: letter by letter, with no context."""

from itertools import groupby

from banan_encoder import tables
from banan_encoder.script import canonical

_BSOUNDEX_LENGTH = 4


def soundex(word: str) -> tuple[str, ...]:
    """Return the code of UzZaman and Khan (2004)."""
    return ("".join(tables.SOUNDEX.get(letter, "") for letter in canonical(word)),)


def bsoundex(word: str) -> tuple[str, ...]:
    """Return the code of Hoque and Kaykobad (2002): the first letter and three groups."""
    word = canonical(word).replace("ক্ষ", "ক")
    if not word:
        return ("",)
    groups = (tables.BSOUNDEX[letter] for letter in word[1:] if letter in tables.BSOUNDEX)
    code = word[0] + "".join(group for group, _ in groupby(groups))
    return (code[:_BSOUNDEX_LENGTH].ljust(_BSOUNDEX_LENGTH, "0"),)
