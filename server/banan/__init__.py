"""banan (বানান): a Bangla spelling checker. docs/python.md describes this interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from banan.api import Checker, from_bijoy
from banan.errors import BananError
from banan.findings import Finding
from banan.settings import Settings
from banan_lexicon import LexiconError

if TYPE_CHECKING:
    from banan.sound.names import NameIndex, NameMatch
    from banan.sound.search import SoundMatch, SoundSearch
    from banan.sound.transliteration import Transliterator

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

# Loaded on first use, so that a check starts without them.
_BY_SOUND = dict.fromkeys(("NameIndex", "NameMatch"), "names")
_BY_SOUND |= dict.fromkeys(("SoundMatch", "SoundSearch"), "search")
_BY_SOUND["Transliterator"] = "transliteration"

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _BY_SOUND:
            raise AttributeError(f"module 'banan' has no attribute {name!r}")
        return getattr(import_module(f"banan.sound.{_BY_SOUND[name]}"), name)
