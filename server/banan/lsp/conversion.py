"""Code actions that convert Latin letters or Bijoy to Unicode Bangla."""

import re

from banan.fixing.splice import Change
from banan.formats import read_prose
from banan.formats.mask import BLANK, Span
from banan.lsp.actions import ActionRequest
from banan.lsp.analysis import BIJOY, MAX_DOCUMENT_LENGTH, Analysis
from banan.lsp.client import Client
from banan.lsp.documents import Snapshot
from banan.lsp.pacing import give_way, in_one_step
from banan.lsp.params import Json
from banan.sound.transliteration import Transliterator

FROM_LATIN = "refactor.rewrite.banan"
WITH_DANDA = "refactor.rewrite.banan.danda"
FROM_BIJOY = "refactor.rewrite.bijoy"
CONVERSIONS = (FROM_LATIN, WITH_DANDA, FROM_BIJOY)
MAX_CONVERTED_WORDS = 2_000

_DANDA = "।"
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
    is_wanted = request.wants(FROM_LATIN) or request.wants(WITH_DANDA)
    if is_wanted and _LATIN_LETTER.search(snapshot.text, first, last):
        offers = await _from_latin(analysis, (first, last), client, transliterator)
        actions += (action for kind, action in offers.items() if request.wants(kind))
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
    analysis: Analysis, selection: Span, client: Client, transliterator: Transliterator
) -> dict[str, Json]:
    """Return the actions by kind. The one with the danda is there only if it does more."""
    snapshot, say = analysis.snapshot, analysis.say
    words: list[Change] = []
    sentences: list[Change] = []
    is_partial = False
    for change in transliterator.changes(snapshot.text, snapshot.language, selection, danda=True):
        if change[2] != _DANDA:
            if is_partial := len(words) == MAX_CONVERTED_WORDS:
                break
            words.append(change)
        sentences.append(change)
        await give_way()

    def action(kind: str, title: str, changes: list[Change]) -> Json:
        if not is_partial:
            return client.edit_action(title, kind, snapshot, changes)
        limit = f"{MAX_CONVERTED_WORDS:,}"
        title = say("{title} (only the first {limit} words)", title=title, limit=limit)
        return client.edit_action(title, kind, snapshot, changes, data="partial")

    actions = {FROM_LATIN: action(FROM_LATIN, say("Convert to Bangla"), words)} if words else {}
    if len(sentences) > len(words) > 0:
        actions[WITH_DANDA] = action(WITH_DANDA, say("Convert to Bangla, with danda"), sentences)
    return actions
