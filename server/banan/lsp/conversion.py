"""Code actions that convert text to Unicode Bangla."""

import re
from itertools import islice

from banan.lsp.actions import ActionRequest
from banan.lsp.analysis import MAX_DOCUMENT_LENGTH, Analysis
from banan.lsp.client import Client
from banan.lsp.pacing import give_way
from banan.lsp.params import Json
from banan.sound.transliteration import Transliterator, latin_words

FROM_LATIN = "refactor.rewrite.banan"
CONVERSIONS = (FROM_LATIN,)
MAX_CONVERTED_WORDS = 2_000


async def conversions(
    analysis: Analysis, request: ActionRequest, client: Client, transliterator: Transliterator
) -> list[Json]:
    snapshot, say = analysis.snapshot, analysis.say
    first, last = client.positions.span(snapshot.lines, request.range)
    text = snapshot.text
    if not request.wants(FROM_LATIN) or request.is_automatic:
        return []
    if len(text) > MAX_DOCUMENT_LENGTH or not re.search("[A-Za-z]", text[first:last]):
        return []
    touched = latin_words(text, snapshot.language, (first, last))
    selected = ((start, end) for start, end in touched if start < last and first < end)
    words = list(islice(selected, MAX_CONVERTED_WORDS + 1))
    title, more = say("Convert to Bangla"), {}
    if len(words) > MAX_CONVERTED_WORDS:
        limit = f"{MAX_CONVERTED_WORDS:,}"
        title = say("{title} (only the first {limit} words)", title=title, limit=limit)
        more = {"data": "partial"}
    changes = []
    for start, end in words[:MAX_CONVERTED_WORDS]:
        changes.append((start, end, transliterator.candidates(text[start:end])[0]))
        await give_way()
    return [client.edit_action(title, FROM_LATIN, snapshot, changes, **more)] if changes else []
