"""The text of open documents. pygls's own store splits lines where LSP does not."""

import os
from dataclasses import dataclass
from functools import cached_property

from lsprotocol.types import Position, Range, TextDocumentItem
from pygls.uris import to_fs_path

from banan.formats import language_of
from banan.lsp.positions import Positions
from banan.text.lines import Lines, split_lines


def path_of(uri: str) -> str | None:
    """Return the file behind a URI; an unsaved buffer has none."""
    try:
        path = to_fs_path(uri) if uri.startswith("file:") else None
    except ValueError:
        return None
    return os.path.normpath(path) if path and os.path.isabs(path) and "\0" not in path else None


@dataclass(frozen=True, eq=False)
class Snapshot:
    """One version of a document. Work off the main thread sees only this."""

    uri: str
    language: str
    version: int
    text: str

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.text)


class Buffer:
    """A list of lines, so that an edit costs the length of its lines and not of the text."""

    def __init__(self, item: TextDocumentItem) -> None:
        language = language_of(item.uri, item.language_id)
        self.snapshot = Snapshot(item.uri, language, item.version, item.text)
        self._lines = _lines_of(item.text)

    def edit(self, positions: Positions, where: Range | None, text: str) -> None:
        if where is None:
            self._lines = _lines_of(text)
            return
        ends = (self._place(positions, where.start), self._place(positions, where.end))
        (first, start), (last, end) = sorted(ends)
        text = self._lines[first][:start] + text + self._lines[last][end:]
        # The line before may end in a CR that now meets an LF.
        if first:
            first -= 1
            text = self._lines[first] + text
        is_last = last == len(self._lines) - 1
        self._lines[first : last + 1] = _lines_of(text) if is_last else split_lines(text, True)

    def commit(self, version: int) -> None:
        old = self.snapshot
        self.snapshot = Snapshot(old.uri, old.language, version, "".join(self._lines))

    def _place(self, positions: Positions, position: Position) -> tuple[int, int]:
        if position.line >= len(self._lines):
            return len(self._lines) - 1, len(self._lines[-1])
        line = self._lines[position.line].rstrip("\r\n")
        return position.line, positions.column(line, position.character)


def _lines_of(text: str) -> list[str]:
    """Return the lines with their ends; the last has none, and may be empty."""
    lines = split_lines(text, keep_ends=True)
    return [*lines, ""] if not text or text.endswith(("\r", "\n")) else lines
