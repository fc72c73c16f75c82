"""Every format, the tokeniser and the rules, and the readers of users' files."""

import contextlib
import tomllib

from banan import BananError, Checker, NameIndex
from banan.formats import LANGUAGES, read_prose
from banan.project.namelists import read_names
from banan.project.textfile import decode
from banan.project.wordlists import words_in
from banan.settings_parser import parse_settings
from banan.sound.transliteration import latin_words
from strategies import PIECES

CHECKER = Checker()
MORE = ["![", "[[", "]]", "[^", "]: ", "<code>", "</code>", "&#2453;", "~~", "$$", "{#", '"', "- "]
ALPHABET = [*PIECES, *MORE, "\ud800", "\0", "\u2062", "\u2063", "\u2064", "\ufffd", "\u09bc"]


def one_input(data):
    # Raw bytes seldom make Bangla, so each high byte also stands for a piece of a document.
    text = "".join(chr(b) if b < 128 else ALPHABET[b % len(ALPHABET)] for b in data)
    for language in LANGUAGES:
        assert len(read_prose(text, language).mask) == len(text)
        done = 0
        for finding in CHECKER.check(text, language):
            assert done <= finding.start < finding.end and finding.message
            assert text[finding.start : finding.end] == finding.word
            done = finding.end
        fixed = CHECKER.fix(text, language)
        assert CHECKER.fix(fixed, language) == fixed, (text, language)
        assert all(text[start:end].isascii() for start, end in latin_words(text, language))
    with contextlib.suppress(BananError):
        NameIndex(read_names(text, "a.csv", "1"))
    with contextlib.suppress(BananError, tomllib.TOMLDecodeError):
        file = decode(data, "a")
        assert file.damage or file.encode(file.text) == data
        words_in(file.text)
        parse_settings(tomllib.loads(file.text))
