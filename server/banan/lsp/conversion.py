"""Code actions that convert Latin letters or Bijoy to Unicode Bangla."""

import re
from itertools import islice

from banan.fixing.splice import Change
from banan.formats import read_prose
from banan.formats.mask import BLANK
from banan.lsp.actions import ActionRequest
from banan.lsp.analysis import BIJOY, MAX_DOCUMENT_LENGTH, Analysis
from banan.lsp.client import Client
from banan.lsp.documents import Snapshot
from banan.lsp.pacing import give_way, in_one_step
from banan.lsp.params import Json
from banan.sound.transliteration import Transliterator, latin_words

FROM_LATIN = "refactor.rewrite.banan"
FROM_BIJOY = "refactor.rewrite.bijoy"
CONVERSIONS = (FROM_LATIN, FROM_BIJOY)
MAX_CONVERTED_WORDS = 2_000

_LATIN_LETTER = re.compile("[A-Za-z]")


async def conversions(
    analysis: Analysis, request: ActionRequest, client: Client, transliterator: Transliterator
) -> list[Json]:
    snapshot = analysis.snapshot
    if request.is_automatic or len(snapshot.text) > MAX_DOCUMENT_LENGTH:
        return []
    first, last = client.positions.span(snapshot.lines, request.range)
    actions = []
    if FROM_BIJOY in request.only or (request.wants(FROM_BIJOY) and BIJOY in analysis.notices):
        found = await in_one_step(snapshot.text, lambda: _bijoy_changes(snapshot))
        # With nothing selected, the whole text is meant.
        if changes := [c for c in found if first == last or (c[0] < last and first < c[1])]:
            title = analysis.say("Convert Bijoy to Unicode")
            actions.append(client.edit_action(title, FROM_BIJOY, snapshot, changes))
    if request.wants(FROM_LATIN) and _LATIN_LETTER.search(snapshot.text, first, last):
        actions += await _from_latin(analysis, first, last, client, transliterator)
    return actions


def _bijoy_changes(snapshot: Snapshot) -> list[Change]:
    """Return the changes that leave code and markup as they are."""
    from banan.sound.bijoy import bijoy_changes

    text, mask = snapshot.text, read_prose(snapshot.text, snapshot.language).mask
    if snapshot.language in ("text", "markdown", "git-commit"):
        # ` and _ are letters in Bijoy, so only whole blocks can be told from prose.
        return [c for c in bijoy_changes(text) if BLANK not in mask[c[0] : c[1]]]
    return [c for c in bijoy_changes(mask) if mask[c[0] : c[1]] == text[c[0] : c[1]]]


async def _from_latin(
    analysis: Analysis, first: int, last: int, client: Client, transliterator: Transliterator
) -> list[Json]:
    snapshot, say = analysis.snapshot, analysis.say
    text = snapshot.text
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
