"""Where Latin letters and Bangla words meet: a consonant skeleton, and a usual Latin spelling."""

import re
import unicodedata
from functools import cache

from banan_encoder.script import CONSONANTS, HASANTA, VOWEL_SIGNS
from banan_lexicon.store.datafiles import read_sections, words_of
from banan_lexicon.store.sound import undoubled

_NOT_IN_SKELETON = re.compile(r"[^bcdgjklmnprst]")
# A last consonant sounds its own vowel only in a conjunct.
_OWN_VOWEL = re.compile(
    f"(?<=[{CONSONANTS}])(?![{VOWEL_SIGNS}{HASANTA}]|$)|(?<={HASANTA}[{CONSONANTS}])$"
)
_MAX_SKELETONS = 24


def skeleton(key: str) -> str:
    """Return the consonants of a sound key: Latin spellings agree on little else."""
    return undoubled(_NOT_IN_SKELETON.sub("", key))


class LatinTables:
    def __init__(self) -> None:
        sections = read_sections("latin.txt")
        pairs = (item.split("=") for item in words_of(sections["spelling"]))
        spelling = {letters: latin.strip("-") for letters, latin in pairs}
        self._conjuncts = {key: latin for key, latin in spelling.items() if len(key) > 1}
        self._conjunct = re.compile("|".join(self._conjuncts).replace("|্", "|(?<![রম])্"))
        self._letters = {ord(key): latin for key, latin in spelling.items() if len(key) == 1}
        self.plain = {
            ord(letter): unicodedata.normalize("NFD", letter)[0].lower()
            for letter in "ô" + "".join(spelling.values())
        }
        rows = (line.split() for line in sections["sounds"])
        self._sounds = {row[0]: [sound.strip("-") for sound in row[1:]] for row in rows}
        self._piece = re.compile("|".join(sorted(self._sounds, key=len, reverse=True)) + "|.")

    def spelling(self, word: str) -> str:
        """Return the usual Latin spelling of a canonical word."""
        voiced = _OWN_VOWEL.sub("ô", word)
        return self._conjunct.sub(lambda m: self._conjuncts[m[0]], voiced).translate(self._letters)

    def skeletons(self, latin: str) -> list[str]:
        """Return the skeletons that small Latin letters may have, likeliest first."""
        readings = {"": 0}
        for piece in self._piece.findall(latin):
            longer: dict[str, int] = {}
            for start, doubt in readings.items():
                for place, sound in enumerate(self._sounds.get(piece, [piece])):
                    key = skeleton(start + sound)
                    longer[key] = min(longer.get(key, 99), doubt + min(place, 1))
            readings = dict(sorted(longer.items(), key=lambda item: item[1])[:_MAX_SKELETONS])
        return list(readings)


latin_tables = cache(LatinTables)
