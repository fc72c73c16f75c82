"""Bangla typed in Latin letters: the `roman` code and the direct mapping."""

import re
from collections.abc import Iterable

from banan_encoder import tables
from banan_encoder.metaphone import Metaphone
from banan_encoder.script import CONSONANTS, written


def _longest_first(keys: Iterable[str]) -> re.Pattern[str]:
    ordered = sorted(keys, key=len, reverse=True)
    return re.compile("|".join(map(re.escape, ordered)) + "|[A-Za-z]")


_LATIN_RUN = re.compile(r"([A-Za-z\\]+)")
_CODE_PIECE = _longest_first(tables.LATIN)
_DIRECT_PIECE = _longest_first([*tables.DIRECT, *tables.DIRECT_VOWELS])
_IDLE_CAPITAL = re.compile("[ABCEFGKLPQVWXYZ]")
_bangla_code = Metaphone(tables.ROMAN)


def roman(word: str) -> tuple[str, ...]:
    """Return the codes that a Bangla word shares with its spelling in Latin letters."""
    if not _LATIN_RUN.search(word):
        return _bangla_code(word)
    runs = filter(None, _LATIN_RUN.split(word))
    return ("".join(_latin_code(run) if run.isascii() else _bangla_code(run)[0] for run in runs),)


def _latin_code(run: str) -> str:
    codes = [tables.LATIN.get(piece, piece.lower()) for piece in _CODE_PIECE.findall(run)]
    if start := _CODE_PIECE.match(run):
        codes[0] = tables.LATIN_AT_START.get(start[0], codes[0])
    return "".join(codes)


def direct(text: str) -> str:
    """Map Latin letters to Bangla with no dictionary; everything else stays as it is."""
    return _LATIN_RUN.sub(lambda run: _direct_word(run[0]), text)


def _direct_word(word: str) -> str:
    letters: list[str] = []
    # A capital that the table gives no meaning reads as its small letter.
    for piece in _DIRECT_PIECE.findall(_IDLE_CAPITAL.sub(lambda m: m[0].lower(), word)):
        if piece in tables.DIRECT_VOWELS:
            after_consonant = bool(letters) and letters[-1][-1] in CONSONANTS
            letters.append(tables.DIRECT_VOWELS[piece][after_consonant])
        elif not letters and piece in tables.DIRECT_AT_START:
            letters.append(tables.DIRECT_AT_START[piece])
        else:
            letters.append(tables.DIRECT[piece])
    return written("".join(letters))
