"""The Bangla script and its phonetic codes. Standard library only; no function here raises."""

from collections.abc import Callable

from banan_encoder.latin import direct, roman
from banan_encoder.metaphone import metaphone
from banan_encoder.names import name
from banan_encoder.script import canonical, written
from banan_encoder.soundex import bsoundex, soundex

__all__ = [
    "SCHEMES",
    "bsoundex",
    "canonical",
    "direct",
    "metaphone",
    "name",
    "roman",
    "soundex",
    "written",
]

SCHEMES: dict[str, Callable[[str], tuple[str, ...]]] = {
    "metaphone": metaphone,
    "soundex": soundex,
    "bsoundex": bsoundex,
    "name": name,
    "roman": roman,
}
