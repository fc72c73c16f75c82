"""Recognising text in the legacy Bijoy (ANSI) encoding, which looks like Latin gibberish.

There v is া, w is ি, and † and ‡ are ে, so they stand where no Latin word has them: Avwg is আমি.
A word's odds are the sum of fitted weights for its runs of letters (benchmarks/fit_bijoy.py).
"""

import re
from functools import cache, lru_cache
from itertools import accumulate

from banan.messages import phrase
from banan_lexicon import read_sections

NOTICE = phrase(
    "looks like the legacy Bijoy (ANSI) encoding, which banan cannot check; "
    "`banan convert` puts it into Unicode"
)

# The characters of which Bijoy's words are made.
SHAPES = "".join(map(chr, [*range(65, 91), *range(97, 123), *range(0xA1, 0xD1), *range(0xD6, 256)]))
SHAPES += "^_`~&‚ƒ„…†‡ˆ‰Š‹Œ‘’“”•–—˜™š›œŸ−"
# Addresses, tags, entities, and UTF-8 that was read as Windows-1252.
NOT_WORDS = (
    r"(?:https?://|www\.)[!-{]+|(?<![\w.+-])[a-zA-Z0-9._+-]{1,64}@[\w-]+\.[a-zA-Z.]+"
    r"|</?[a-zA-Z][^<>\n]{0,200}>|&(?:nbsp|amp|lt|gt|quot|#[0-9]+);|(?:à[¦§¥]\S?)+"
    r"|(?<![^\n])(?:```|~~~)\w*"
)

# Other characters for the same bytes: read as Latin-1, as a symbol font, or out of a PDF.
_ANSI = {byte: bytes([byte]).decode("cp1252", "ignore") for byte in range(0x21, 0x100)}
_ALIASES = {byte: _ANSI[byte] for byte in range(0x80, 0xA0) if _ANSI[byte]}
_ALIASES |= {0xF000 + byte: shape for byte, shape in _ANSI.items() if shape}
_ALIASES |= {0xAD: "−", 0xF0AD: "−", 0xF020: " ", 0x3BC: "µ", 0x2219: "·"}
_ALIAS = re.compile("[\x80-\x9f\xad\u03bc\u2219\uf020-\uf0ff]")

_SIGNATURE = re.compile(
    r"[†‡ˆ‰][^\s\d†‡)\],.;:।\u0980-\u09ff]|[A-Z_`b-df-hjkmnp-tx-z¡-ÿ]v(?:[^aeiouy\d./_-]|$)|(?<![a-z]{3})w[A-Z_`¡-ÿ]"
    r"|[a-zA-Z][¨©ª¯¤š›¸]|[a-z][A-Z]\||[vw][a-zA-Z]\||^(?:Av|Ges|w[^aehioruy])"
)
_CODE = re.compile(r"[=/{}<>@#+*\\]|\w[(.\[]\w|[A-Za-z][0-9]|à[¦§¥]|^`\w+`\W*$")
_PUNCTUATION = "()[],.;:!?|-'\"ÒÓÔÕ“”"
_MAX_WORD, _REACH, _MAX_WORDS = 40, 100, 8
# One word may add only so much, so that a lone odd name is not enough.
_MAX_ODDS, _SHORT_ODDS, _ENOUGH = 6.0, 2.0, 9.0
_UNMISTAKABLE = re.compile(r"[A-Za-z`_][‡‰¨©¯¤][A-Za-z`_]|^[†ˆ][A-Za-z`_]v|v[A-Za-z]{0,2}\|$")


def usual_shapes(text: str) -> str:
    """Return text of the same length, with one character for each of Bijoy's bytes."""
    return _ALIAS.sub(lambda match: match[0].translate(_ALIASES), text)


def letter_runs(word: str) -> list[str]:
    marked = f"<{word}>"
    return [marked[at : at + n] for n in (1, 2, 3, 4) for at in range(len(marked) - n + 1)]


@cache
def weights(section: str) -> dict[str, float]:
    rows = map(str.split, read_sections("weights/bijoy.txt")[section])
    return {name: float(weight) for weight, *names in rows for name in names}


@lru_cache(maxsize=1 << 12)
def letter_odds(word: str) -> float:
    """Return the log odds that a word is Bijoy, and not English, code or romanised Bangla."""
    weight = weights("letters").get
    return sum(weight(run, 0.0) for run in letter_runs(word))


def could_be_bijoy(chunk: str) -> bool:
    """The quick test of a chunk between spaces, which spares most texts the weights."""
    return len(chunk) <= _MAX_WORD and bool(_SIGNATURE.search(chunk)) and not _CODE.search(chunk)


def is_bijoy_at(text: str, offset: int) -> bool:
    """Tell whether the words around an offset, on its line, are Bijoy."""
    before = text[max(offset - _REACH // 2, 0) : offset].rpartition("\n")[2].split()[-3:]
    after = text[offset : offset + _REACH].partition("\n")[0].split()[:_MAX_WORDS]
    if not (marked := list(filter(could_be_bijoy, after))):
        return False
    seen: set[str] = set()
    total = 0.0
    for side in (after, reversed(before)):
        total += max(accumulate((_chunk_odds(chunk, seen) for chunk in side), initial=0.0))
    return total >= (_MAX_ODDS if _UNMISTAKABLE.search(marked[0]) else _ENOUGH)


def _chunk_odds(chunk: str, seen: set[str]) -> float:
    word = usual_shapes(chunk).strip(_PUNCTUATION)
    if _CODE.search(chunk) or len(word) > _MAX_WORD:
        return -_MAX_ODDS
    if word in seen or not word or word[0] not in SHAPES:
        return 0.0
    seen.add(word)
    # Two plain letters, such as mv, are as often an abbreviation.
    limit = _SHORT_ODDS if len(word) <= 2 and word.isascii() else _MAX_ODDS
    return max(-limit, min(limit, letter_odds(word)))
