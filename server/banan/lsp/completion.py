"""Typing Bangla with Latin letters: completion, and converting a selection."""

import re
import string
from itertools import islice

from lsprotocol import types

from banan.checker import Checker
from banan.formats import read_prose
from banan.lsp.actions import edit_action, is_automatic, is_wanted
from banan.lsp.analysis import MAX_DOCUMENT_LENGTH, Json
from banan.lsp.documents import Snapshot
from banan.lsp.positions import Positions
from banan.sound.transliteration import Transliterator, latin_words
from banan.text.tokens import WORD
from banan_encoder.script import CONSONANTS, VOWEL_SIGNS
from banan_lexicon import MAX_WORD_LENGTH

CONVERT = "refactor.rewrite.banan"
# Always announced, as the setting that makes them count can change while the server runs.
TRIGGER_CHARACTERS = list(string.ascii_letters + CONSONANTS + VOWEL_SIGNS)
MAX_CONVERTED_WORDS = 2_000

_BANGLA_START = re.compile(WORD.pattern + r"\Z")


class Typist:
    def __init__(self) -> None:
        self._transliterator = Transliterator()

    def complete(
        self,
        snapshot: Snapshot,
        params: types.CompletionParams,
        checker: Checker,
        positions: Positions,
    ) -> Json | None:
        mode = checker.settings.completion
        trigger = params.context.trigger_kind if params.context else None
        is_typed = trigger == types.CompletionTriggerKind.TriggerCharacter
        if mode == "off" or (is_typed and mode != "as-you-type"):
            return None
        text, cursor = snapshot.text, positions.offset(snapshot.lines, params.position)
        if len(text) > MAX_DOCUMENT_LENGTH:
            return None
        if bangla := _BANGLA_START.search(text, max(cursor - MAX_WORD_LENGTH, 0), cursor):
            start, end = bangla.span()
            is_prose = read_prose(text, snapshot.language).mask[start:end] == bangla[0]
            words = checker.complete(bangla[0]) if is_prose else []
        else:
            start, end = next(latin_words(text, snapshot.language, (cursor, cursor)), (0, 0))
            words = self._transliterator.candidates(text[start:end]) if start < cursor else []
        (where,) = positions.ranges(snapshot.lines, [(start, end)])
        items = [
            {
                "label": word,
                "kind": types.CompletionItemKind.Text,
                # Clients drop an item unless this matches what was typed, and sort by sortText.
                "filterText": text[start:end],
                "sortText": f"{place:02}",
                "textEdit": {"range": where, "newText": word},
            }
            for place, word in enumerate(words)
        ]
        # Each further letter changes the ranking, so the client must ask again.
        return {"isIncomplete": True, "items": items} if items else None

    def convert_actions(
        self, snapshot: Snapshot, params: types.CodeActionParams, positions: Positions
    ) -> list[Json]:
        first, last = positions.span(snapshot.lines, params.range)
        text, context = snapshot.text, params.context
        if not is_wanted(CONVERT, context) or is_automatic(context):
            return []
        if len(text) > MAX_DOCUMENT_LENGTH or not re.search("[A-Za-z]", text[first:last]):
            return []
        touched = latin_words(text, snapshot.language, (first, last))
        selected = ((start, end) for start, end in touched if start < last and first < end)
        words = list(islice(selected, MAX_CONVERTED_WORDS + 1))
        title = "Convert to Bangla"
        if len(words) > MAX_CONVERTED_WORDS:
            title += f" (only the first {MAX_CONVERTED_WORDS:,} words)"
        changes = [
            (start, end, self._transliterator.candidates(text[start:end])[0])
            for start, end in words[:MAX_CONVERTED_WORDS]
        ]
        return [edit_action(title, CONVERT, snapshot, changes, positions)] if changes else []
