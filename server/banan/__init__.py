"""banan (বানান): a Bangla spelling checker. docs/python.md describes this interface."""

from banan.api import Checker, from_bijoy
from banan.errors import BananError
from banan.findings import Finding
from banan.settings import Settings
from banan.sound.names import NameIndex, NameMatch
from banan.sound.search import SoundMatch, SoundSearch
from banan.sound.transliteration import Transliterator
from banan_lexicon import LexiconError

__all__ = [
    "BananError",
    "Checker",
    "Finding",
    "LexiconError",
    "NameIndex",
    "NameMatch",
    "Settings",
    "SoundMatch",
    "SoundSearch",
    "Transliterator",
    "__version__",
    "from_bijoy",
]

__version__ = "0.2.0"
