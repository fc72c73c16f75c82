"""The full stops that end a sentence, for a writer who wants the danda in their place."""

import re
from collections.abc import Iterator
from functools import cache

from banan.fixing.splice import splice
from banan.formats import read_prose
from banan.formats.mask import BLANK, CLOSER, OPAQUE, Prose, Span
from banan.text.tokens import LETTERS, without_addresses
from banan_lexicon import read_lines, words_of

_CLOSING = f"\"'”’)\\]{CLOSER}"
_STOP = re.compile(f"(?<![.…!?])\\.(?=[{_CLOSING}]{{0,8}}(?:\\s|\\Z))(?! \\.)")
_LAST_WORD = re.compile(f"([\\w{LETTERS}{OPAQUE}%]+)[{_CLOSING}]* ?\\Z")
_LIST_NUMBER = re.compile(f"(?:^|[\r\n{BLANK}:।.?!]\\s|[\r\n{BLANK}])\\s*(?:\\d+|[ivx]+|[IVX]+)\\Z")
_INITIAL = re.compile("[A-Z]|[b-df-np-tv-z]|[\u0980-\u09e3]|মো|ডা|মি")
_REACH = 80


def sentence_stops(text: str, prose: Prose, within: Span) -> Iterator[int]:
    """Yield the offsets of full stops, but not of abbreviations, list numbers or ellipses."""
    for stop in _STOP.finditer(prose.mask, within[0], within[1] + _REACH):
        at = stop.start()
        is_wanted = at < within[1] and text[at] == "."
        if is_wanted and _ends_sentence(prose.mask[max(at - _REACH, 0) : at]):
            yield at


def with_dandas(text: str) -> str:
    stops = sentence_stops(text, read_prose(text, "text"), (0, len(text)))
    return splice(text, ((at, at + 1, "।") for at in stops))


def _ends_sentence(before: str) -> bool:
    if not (last := _LAST_WORD.search(before)) or _LIST_NUMBER.search(before):
        return False
    # A danda that touches an address would be read as part of it.
    chunk = before.split()[-1]
    if without_addresses(chunk)[-1] != chunk[-1]:
        return False
    word = last[1]
    is_dotted = len(word) <= 2 and re.search(r"[^\W\d]\.\Z", before[: last.start()])
    return not (is_dotted or _INITIAL.fullmatch(word) or word.lower() in _abbreviations())


@cache
def _abbreviations() -> frozenset[str]:
    return frozenset(words_of(read_lines("latin/abbreviations.txt")))
