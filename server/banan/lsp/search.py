"""Searching the workspace by sound, with open documents as they stand in the editor."""

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from banan.errors import BananError, visible
from banan.lsp.documents import Snapshot, path_of
from banan.lsp.pacing import give_way
from banan.lsp.params import Json
from banan.lsp.positions import Positions
from banan.lsp.workspace import Workspace
from banan.project.textfile import read_text
from banan.project.walk import documents_in
from banan.sound.search import SoundMatch, SoundSearch
from banan.text.lines import Lines

MAX_MATCHES = 1_000
_PREVIEW = 40
_STEP = 2_000
# No phrase runs through these.
_PHRASE_END = re.compile(r"[।?!,.]|\n\r?\n")


async def search_workspace(
    query: str, workspace: Workspace, snapshots: list[Snapshot], positions: Positions
) -> Json:
    search = SoundSearch(query, inflected=True)
    matches: list[Json] = []
    for uri, text in _texts(workspace, snapshots):
        found = await _find(search, text, MAX_MATCHES + 1 - len(matches))
        matches += _described(uri, text, found, positions) if found else ()
        if len(matches) > MAX_MATCHES:
            break
        await give_way()
    return {"matches": matches[:MAX_MATCHES], "truncated": len(matches) > MAX_MATCHES}


async def _find(search: SoundSearch, text: str, limit: int) -> list[SoundMatch]:
    found: list[SoundMatch] = []
    at = 0
    while at < len(text) and len(found) < limit:
        cut = _PHRASE_END.search(text, at + _STEP)
        until = cut.end() if cut else len(text)
        matches = islice(search.find(text[at:until]), limit - len(found))
        found += (SoundMatch(at + start, at + end, word) for start, end, word in matches)
        at = until
        await give_way()
    return found


def _described(
    uri: str, text: str, found: list[SoundMatch], positions: Positions
) -> Iterator[Json]:
    lines = Lines(text)
    ranges = positions.ranges(lines, (match[:2] for match in found))
    for (start, end, word), where in zip(found, ranges, strict=True):
        first, last = lines.span(where["start"]["line"])
        preview = text[max(first, start - _PREVIEW) : min(last, end + _PREVIEW)]
        yield {"uri": uri, "range": where, "word": word, "preview": visible(preview.strip())}


def _texts(workspace: Workspace, snapshots: list[Snapshot]) -> Iterator[tuple[str, str]]:
    yield from ((snapshot.uri, snapshot.text) for snapshot in snapshots)
    seen = {path_of(snapshot.uri) for snapshot in snapshots}
    for uri in workspace.folders:
        if (folder := path_of(uri)) is None:
            continue
        # The settings of a document at the top of the folder.
        formats = workspace.project(f"{uri.rstrip('/')}/_").checker.settings.formats
        for path in documents_in(folder, lambda error: None, formats):
            if path not in seen:
                seen.add(path)
                try:
                    yield Path(path).as_uri(), read_text(path).text
                except BananError:
                    continue  # As in the editor's own search, what cannot be read has no matches.
