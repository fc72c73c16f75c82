"""Completion: Bangla for a word in Latin letters, or the rest of a Bangla word."""

import re
import string

from banan.checker import Checker
from banan.formats import read_prose
from banan.lsp.analysis import MAX_DOCUMENT_LENGTH
from banan.lsp.documents import Snapshot
from banan.lsp.params import Json, dig, position_in
from banan.lsp.positions import Positions
from banan.sound.transliteration import Transliterator, latin_words
from banan.text.sentences import neighbours
from banan.text.tokens import WORD
from banan_encoder.script import CONSONANTS, VOWEL_SIGNS
from banan_lexicon import MAX_WORD_LENGTH

# Always announced, as the setting that makes them count can change while the server runs.
TRIGGER_CHARACTERS = list(string.ascii_letters + CONSONANTS + VOWEL_SIGNS)

_BANGLA_START = re.compile(WORD.pattern + r"\Z")
_BY_TRIGGER_CHARACTER = 2
_TEXT_ITEM = 1


def complete(
    snapshot: Snapshot,
    params: object,
    checker: Checker,
    positions: Positions,
    transliterator: Transliterator,
) -> Json | None:
    position, mode = position_in(params, "position"), checker.settings.completion
    is_typed = dig(params, "context.triggerKind") == _BY_TRIGGER_CHARACTER
    text = snapshot.text
    if mode == "off" or (is_typed and mode != "as-you-type") or len(text) > MAX_DOCUMENT_LENGTH:
        return None
    cursor = positions.offset(snapshot.lines, position)
    if bangla := _BANGLA_START.search(text, max(cursor - MAX_WORD_LENGTH, 0), cursor):
        start, end = bangla.span()
        is_prose = read_prose(text, snapshot.language).mask[start:end] == bangla[0]
        before, _ = neighbours(text, start, end)
        words = checker.complete(bangla[0], before=before) if is_prose else []
    else:
        start, end = next(latin_words(text, snapshot.language, (cursor, cursor)), (0, 0))
        before, _ = neighbours(text, start, end)
        words = transliterator.candidates(text[start:end], before) if start < cursor else []
    (where,) = positions.ranges(snapshot.lines, [(start, end)])
    items = [
        {
            "label": word,
            "kind": _TEXT_ITEM,
            # Clients drop an item unless this matches what was typed, and sort by sortText.
            "filterText": text[start:end],
            "sortText": f"{place:02}",
            "textEdit": {"range": where, "newText": word},
        }
        for place, word in enumerate(words)
    ]
    # Each further letter changes the ranking, so the client must ask again.
    return {"isIncomplete": True, "items": items} if items else None
