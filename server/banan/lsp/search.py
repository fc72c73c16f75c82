"""Searching the workspace by sound, with open documents as they stand in the editor."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from banan.errors import BananError, visible
from banan.lsp.analysis import Json
from banan.lsp.documents import Snapshot, path_of
from banan.lsp.positions import Positions
from banan.project.textfile import read_text
from banan.project.walk import documents_in
from banan.sound.search import SoundSearch
from banan.text.lines import Lines

MAX_MATCHES = 1_000
_PREVIEW = 40


def search_workspace(
    query: str, folders: Sequence[str], snapshots: list[Snapshot], positions: Positions
) -> Json:
    search = SoundSearch(query, inflected=True)

    def matches() -> Iterator[Json]:
        for uri, text in _texts(folders, snapshots):
            found = list(islice(search.find(text), MAX_MATCHES + 1))
            lines = Lines(text if found else "")
            ranges = positions.ranges(lines, (match[:2] for match in found))
            for (start, end, word), where in zip(found, ranges, strict=True):
                first, last = lines.span(where["start"]["line"])
                preview = text[max(first, start - _PREVIEW) : min(last, end + _PREVIEW)]
                yield {
                    "uri": uri,
                    "range": where,
                    "word": word,
                    "preview": visible(preview.strip()),
                }

    found = list(islice(matches(), MAX_MATCHES + 1))
    return {"matches": found[:MAX_MATCHES], "truncated": len(found) > MAX_MATCHES}


def _texts(folders: Sequence[str], snapshots: list[Snapshot]) -> Iterator[tuple[str, str]]:
    yield from ((snapshot.uri, snapshot.text) for snapshot in snapshots)
    seen = {path_of(snapshot.uri) for snapshot in snapshots}
    for folder in filter(None, map(path_of, folders)):
        for path in documents_in(folder, report=lambda error: None):
            if path not in seen:
                seen.add(path)
                try:
                    yield Path(path).as_uri(), read_text(path).text
                except BananError:
                    continue  # As in the editor's own search, what cannot be read has no matches.
