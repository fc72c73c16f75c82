"""banan (বানান): a Bangla spelling checker. docs/python.md describes this interface."""

from banan.checker import Checker
from banan.findings import Finding
from banan.settings import Settings
from banan_lexicon.store import LexiconError

__all__ = ["Checker", "Finding", "LexiconError", "Settings", "__version__"]

__version__ = "0.1.0"
