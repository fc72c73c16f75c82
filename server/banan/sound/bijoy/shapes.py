"""Reading Bijoy: each shape by data/bijoy.txt, and then each syllable into Unicode's order."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import islice, product

from banan.text.bijoy import SHAPES, usual_shapes
from banan_encoder import canonical
from banan_encoder.script import CONSONANTS, HASANTA, ZWJ, ZWNJ
from banan_lexicon import Lexicon, read_sections

# Stand-ins, until the syllable is in order, for the reph and for a hasanta that is meant to show.
_REPH, _SHOWN = "\x01", "\x02"
_STAND_INS = {"র" + HASANTA: _REPH, HASANTA: _SHOWN}
_BEFORE, _AFTER = "িেৈ", "াীুূৃৗঁ" + _REPH
_BASE = f"[{CONSONANTS}ৎ]"
# Typists put signs wherever the result looks right, even inside a conjunct.
_SYLLABLE = re.compile(
    f"(?:[{_BEFORE}]{{1,3}}[{_REPH}ঁ]?)?"
    f"(?:{_BASE}|ঋ)"
    f"(?:(?:[{_BEFORE}{_AFTER}]{{0,3}}{HASANTA}{{1,2}}|{_REPH}?{_SHOWN}{{1,2}}{HASANTA}?)"
    f"[{_BEFORE}]?{_BASE})*"
    f"[{_AFTER}]*"
)
_SIGNS = re.compile(f"[{_BEFORE}{_AFTER}]")
_JOINT = re.compile(f"[{HASANTA}{_SHOWN}]+")
_AA = re.compile("অ(ঁ?)া+")
_WORD = re.compile(f"[{re.escape(SHAPES)}0-9$|\\\\'\"ÑÒÓÔÕ]{{1,200}}")
_BANGLA = re.compile(f"[\u0981-\u09e3{ZWJ}{ZWNJ}]+")
_MAX_READINGS = 16


def decode_bijoy(text: str) -> str:
    """Convert text in which every Latin letter and digit is Bijoy, as when its font says so."""
    return _WORD.sub(lambda match: _decode(match[0]), usual_shapes(text))


def is_known(text: str) -> bool:
    """Tell whether Unicode text has Bangla words, and the lexicon knows them all."""
    words = _BANGLA.findall(text)
    return bool(words) and all(_lexicon().knows(canonical(word)) for word in words)


@lru_cache(maxsize=1 << 15)
def _decode(word: str) -> str:
    pattern, readings = _table()
    choices = [
        readings[match.lastindex - 1] if match.lastindex else (match[0],)
        for match in pattern.finditer(word)
    ]
    texts = [_in_order("".join(choice)) for choice in islice(product(*choices), _MAX_READINGS)]
    return next(filter(is_known, texts), texts[0]) if texts[1:] else texts[0]


def _in_order(text: str) -> str:
    text = _AA.sub(r"আ\1", _SYLLABLE.sub(_syllable, text))
    text = text.replace(_REPH, "র" + HASANTA).replace(_SHOWN, HASANTA)
    return unicodedata.normalize("NFC", text)


def _syllable(match: re.Match[str]) -> str:
    typed = match[0]
    signs = dict.fromkeys(_SIGNS.findall(typed))
    # A sign typed before the whole cluster shows that the hasanta stands for a missing conjunct.
    apart = HASANTA if typed[0] in _BEFORE else HASANTA + ZWNJ
    cluster = _JOINT.sub(lambda m: apart if m[0] == _SHOWN else HASANTA, _SIGNS.sub("", typed))
    if cluster.startswith(f"র{HASANTA}য"):
        cluster = f"র{ZWJ}{cluster[1:]}"
    vowel = "".join(sign for sign in signs if sign not in (_REPH, "ঁ"))
    vowel = "\u09cc" if "ৗ" in vowel else vowel
    return _REPH * (_REPH in signs) + cluster + vowel + "ঁ" * ("ঁ" in signs)


@cache
def _table() -> tuple[re.Pattern[str], list[tuple[str, ...]]]:
    """Return a pattern with a group for each row of the table, and each row's readings."""
    sections = read_sections("bijoy.txt")
    classes = dict(line.split() for line in sections["classes"])
    patterns, readings = [], []
    for shape, reading, *condition in map(str.split, sections["shapes"]):
        pattern = re.escape(shape)
        if condition:
            side, shapes = condition
            neighbour = f"[{re.escape(classes.get(shapes, shapes))}]"
            pattern += f"(?<={neighbour}.)" if side == "after" else f"(?={neighbour})"
        patterns.append(f"{pattern}()")
        readings.append(tuple(_STAND_INS.get(each, each) for each in reading.split("/")))
    return re.compile("|".join([*patterns, "."])), readings


@cache
def _lexicon() -> Lexicon:
    return Lexicon()
