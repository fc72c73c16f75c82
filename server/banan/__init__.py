"""banan (বানান): a Bangla spelling checker. docs/python.md describes this interface."""

from banan.checker import Checker
from banan.errors import BananError
from banan.findings import Finding
from banan.names import NameIndex, NameMatch
from banan.search import SoundMatch, SoundSearch
from banan.settings import Settings
from banan.transliteration import Transliterator
from banan_lexicon.store import LexiconError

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
]

__version__ = "0.1.0"
