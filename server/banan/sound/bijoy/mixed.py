"""Finding the Bijoy words in a text that may also hold English and Unicode Bangla.

Each word has its odds of being Bijoy, from its letters and from whether it reads as a Bangla word.
Short words and numbers could be either, so the labelling that is likeliest as a whole is taken,
with a price on each change between Bijoy and not.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from banan.sound.bijoy.shapes import decode_bijoy, is_known
from banan.text.bijoy import NOT_WORDS, SHAPES, letter_odds, usual_shapes, weights

# In log odds, as the words' own are.
_SWITCH, _SWITCH_AT_BREAK, _SWITCH_AT_LINE = 2.5, 1.25, 2.0
# Dearer than at a line's end, so that a number goes with its own line.
_SWITCH_BY_NUMBER = 2.25
_NOT_BIJOY, _CLEAR = -20.0, 8.0
# Whoever converts a text expects Bijoy in it, which settles a word or a number that stands alone.
_EXPECTED = 1.0
_MARK = 0.01
_NEAR, _MAX_WORD = 40, 40

_LETTER = re.escape(SHAPES)
_TOKEN = re.compile(
    f"(?P<kept>{NOT_WORDS}|[_~^`]{{3,}}+(?![A-Za-z]))"
    "|(?P<bangla>[\u0980-\u09ff\u0964][\u0980-\u09ff\u0964\u200c\u200d ]*)"
    f"|(?P<word>(?![“‘’–—…])[{_LETTER}](?:[{_LETTER}0-9]|(?<=[š›¯])'|(?<=[iªÖ«Îå])\"|'(?=[a-z]))*)"
    r"|(?P<number>[0-9]+)"
    r"|(?P<mark>[$|\\ÑÒÓÔÕ])"
)
_HAS_LETTER = re.compile("[A-Za-z]")
_NUMBERED_NAME = re.compile("^[A-Za-z_]+[0-9]")
# The labels of a list, ক) to ঞ).
_LABEL = re.compile(r"[K-T][.)](?![A-Za-z])")
_LINE_END = re.compile("[\r\n]")
_TABLE_ROW = re.compile(r"^ *\|.*\| *\r?$", re.MULTILINE)
_BREAK = re.compile(r"[()\[\]:/\t,\"“”Ò-Õ|-]")
_MALFORMED = re.compile("(?:^|[^ক-হ়])[া-ৌ]|^[ংঃঁ]|্$")


class _Token(NamedTuple):
    start: int
    end: int
    kind: str
    odds: float
    # The price of reading this token otherwise than the one before it.
    switch: float


def bijoy_changes(text: str) -> list[tuple[int, int, str]]:
    """Return, in order, the changes that put a text's Bijoy words into Unicode."""
    text = _TABLE_ROW.sub(_without_bars, usual_shapes(text))
    tokens = list(_tokens(text))
    labels = _without_strays(tokens, _likeliest(tokens))
    changes = []
    last_bijoy = -1
    for token, is_bijoy in zip(tokens, labels, strict=True):
        # An English word in a Bijoy sentence is followed by the sentence's own punctuation.
        if token.kind == "mark" and not is_bijoy and last_bijoy >= 0:
            gap = text[max(last_bijoy, token.start - 80) : token.start]
            is_bijoy = len(gap) < 80 and "\n" not in gap and text[token.start] not in "$\\"
        old = text[token.start : token.end]
        if is_bijoy and token.kind not in ("kept", "bangla") and (new := decode_bijoy(old)) != old:
            changes.append((token.start, token.end, new))
            last_bijoy = token.end
    return changes


def reading_features(word: str) -> list[str]:
    """Name what a word's reading as Bijoy says about it."""
    reading = decode_bijoy(word)
    if is_known(reading):
        return [f"known-{min(len(word), 5)}"]
    return ["malformed" if _MALFORMED.search(reading) else "unknown"]


@lru_cache(maxsize=1 << 15)
def word_odds(word: str) -> float:
    weight = weights("reading")
    features = reading_features(word)
    # A backtick is দ, but a pair of them around no Bangla word is Markdown's code.
    if word[0] == word[-1] == "`" and not features[0].startswith("known"):
        return _NOT_BIJOY
    odds = weight["letters"] * letter_odds(word) + sum(weight[name] for name in features)
    # Two letters that are also a Bangla word, as "am" is ধস, go with their neighbours.
    return max(odds, -_SWITCH_AT_BREAK) if "known-2" in features else odds


def _without_bars(row: re.Match[str]) -> str:
    """Hide the bars of a Markdown table, which are no dandas."""
    return re.sub(r"(?<![^ :-])\|", "\t", row[0])


def _tokens(text: str) -> Iterator[_Token]:
    done, previous = 0, ""
    for match in _TOKEN.finditer(text):
        kind, start = match.lastgroup or "", match.start()
        odds = {"bangla": _NOT_BIJOY, "mark": _MARK}.get(kind, 0.0)
        if kind == "word" and _NUMBERED_NAME.search(match[0]):
            odds = -_SWITCH
        elif _LABEL.match(text, start):
            odds = _MARK
        # A sign such as © or ° alone says nothing, and no weights were fitted on endless words.
        elif kind == "word" and _HAS_LETTER.search(match[0]) and len(match[0]) <= _MAX_WORD:
            odds = word_odds(match[0])
        if _LINE_END.search(text, done, start):
            switch = _SWITCH_AT_LINE
        elif previous == "number" and kind == "word" and done == start:
            switch = -_NOT_BIJOY
        elif _BREAK.search(text, max(done - 1, 0), start + 1):
            switch = _SWITCH_BY_NUMBER if "number" in (previous, kind) else _SWITCH_AT_BREAK
        else:
            switch = _SWITCH
        yield _Token(start, match.end(), kind, odds, switch)
        done, previous = match.end(), kind


def _without_strays(tokens: list[_Token], labels: list[bool]) -> list[bool]:
    """Drop faint stretches far from any clear one: "Ask" in an English text is not অংশ."""
    if all(labels):
        return labels
    stretches = [list(at) for is_on, at in groupby(range(len(labels)), labels.__getitem__) if is_on]
    is_near = [False] * len(labels)
    for stretch in stretches:
        if sum(tokens[index].odds for index in stretch) >= _CLEAR:
            low, high = max(stretch[0] - _NEAR, 0), min(stretch[-1] + _NEAR, len(labels))
            is_near[low:high] = [True] * (high - low)
    kept = {index for at in stretches if is_near[at[0]] or is_near[at[-1]] for index in at}
    return [index in kept for index in range(len(labels))]


def _likeliest(tokens: list[_Token]) -> list[bool]:
    """Label each token as Bijoy or not (Viterbi's algorithm, for two states)."""
    # How much better the best labelling so far is if it ends in Bijoy than if it does not.
    leads: list[float] = []
    for token in tokens:
        carried = max(-token.switch, min(token.switch, leads[-1])) if leads else _EXPECTED
        leads.append(carried + token.odds)
    labels, threshold = [], 0.0
    for token, lead in zip(reversed(tokens), reversed(leads), strict=True):
        # In a tie a token goes with the one before it, as the number in "Windows 10".
        labels.append(lead > threshold or lead == threshold > 0)
        threshold = -token.switch if labels[-1] else token.switch
    return labels[::-1]
