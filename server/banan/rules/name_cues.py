"""The words on each side of a word, and what they say of its being a name."""

import re
from functools import cache

from banan.text.tokens import LETTERS
from banan_encoder import canonical
from banan_encoder.script import INVISIBLE
from banan_lexicon import COMMA, EDGE, LATIN, NUMBER, endings, read_sections, word_class, words_of

_REACH = 48
_WORD = f"[{LETTERS}{INVISIBLE}]++"
# A hyphen, a quotation mark or one line break does not part two words.
_GAP = "[-‐‘’“”'\" \t\u00a0]*+(?:(?:\r\n|\n\r|[\r\n])[ \t]*+)?+[‘’“”'\"]?+"
_MARK = r"([,;])|(\d)|([A-Za-z])|([()])"
_AFTER = re.compile(f"{_GAP}(?:({_WORD})|{_MARK})")
# This one reads the text backwards.
_BEFORE = re.compile(f"{_GAP}(?:((?:[.:] ?)?{_WORD})|{_MARK})")
_STANDS_FOR = ("", "", COMMA, NUMBER, LATIN, "(")

# The sections of data/names/cues.txt whose words may have endings.
_INFLECTED = frozenset(("plain-family", "family", "address"))


def word_before(text: str, start: int) -> str:
    """Return the canonical word, or a token of the language model. A short title ends in a stop."""
    match = _BEFORE.match(text[max(start - _REACH, 0) : start][::-1])
    if not match or not match[1]:
        return _STANDS_FOR[match.lastindex or 0] if match else EDGE
    word = canonical(match[1][::-1])
    if word[-1:] in ".:ঃ":
        bare = word.rstrip(" .:ঃ")
        if f"{bare}." in _cues():
            return f"{bare}."
        return EDGE if word.endswith(".") or not bare else bare
    return word


def word_after(text: str, end: int) -> str:
    match = _AFTER.match(text, end, end + _REACH)
    if not match or not match[1]:
        return _STANDS_FOR[match.lastindex or 0] if match else EDGE
    return canonical(match[1]) or EDGE


def cues(word: str) -> frozenset[str]:
    """Return the sections of data/names/cues.txt that hold a word."""
    return _cues().get(word, frozenset())


def cues_of_stem(word: str) -> frozenset[str]:
    """Return the same for a word that follows a name, and so carries the name's endings."""
    stems = (cues(stem) & _INFLECTED for stem, _ in endings.splits(word) if len(stem) > 2)
    return cues(word).union(*stems)


@cache
def _cues() -> dict[str, frozenset[str]]:
    sections = {name: words_of(lines) for name, lines in read_sections("names/cues.txt").items()}
    short = (*sections["short-titles"], *word_class("letter-names"))
    sections["short-titles"] = [f"{word}." for word in short]
    table: dict[str, frozenset[str]] = {}
    for name, words in sections.items():
        own = frozenset([name])
        table |= {word: table[word] | own if word in table else own for word in words}
    return table
