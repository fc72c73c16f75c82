"""The text of open documents, and the files behind them."""

import ntpath
import os
import posixpath
import re
from dataclasses import dataclass, replace
from functools import cached_property
from urllib.parse import unquote, urlsplit

from banan.formats import language_of
from banan.lsp.params import Position, ProtocolError, Range, dig, optional, range_in, required
from banan.lsp.positions import Positions
from banan.text.lines import Lines, split_lines

# A cell's URI has the path of its notebook.
_NOTEBOOK_CELL = "vscode-notebook-cell"
_DRIVE = re.compile("/[A-Za-z]:")


def path_of(uri: str, is_windows: bool = os.name == "nt") -> str | None:
    """Return the file behind a URI; an unsaved buffer has none."""
    try:
        scheme, host, path, *_ = urlsplit(uri)
    except ValueError:
        return None
    path = unquote(path, errors="surrogateescape")
    if is_windows and _DRIVE.match(path):
        path = path[1].lower() + path[2:]
    elif host not in ("", "localhost") and (is_windows or scheme == "file"):
        path = f"//{unquote(host)}{path}"
    paths = ntpath if is_windows else posixpath
    is_file = scheme in ("file", _NOTEBOOK_CELL) and paths.isabs(path) and "\0" not in path
    return str(paths.normpath(path)) if is_file else None


def _language(uri: str, editor_id: str) -> str:
    # A cell is not a whole notebook, whatever its name says.
    return language_of("" if uri.startswith(_NOTEBOOK_CELL) else path_of(uri) or uri, editor_id)


@dataclass(frozen=True, eq=False)
class Snapshot:
    """One version of a document. Work that takes several steps sees only this."""

    uri: str
    language: str
    version: int | None
    text: str

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.text)


class Buffer:
    """A list of lines, so that an edit costs the length of its lines and not of the text."""

    def __init__(self, params: object) -> None:
        item = dig(params, "textDocument")
        uri, text = required(item, "uri", str), required(item, "text", str)
        language = _language(uri, optional(item, "languageId", str) or "")
        self.snapshot = Snapshot(uri, language, optional(item, "version", int), text)
        # After a change that cannot be read, until the whole text is sent again.
        self.is_lost = False
        self._lines = _lines_of(text)

    def change(self, positions: Positions, params: object) -> None:
        changes = optional(params, "contentChanges", list)
        self.is_lost |= changes is None
        for change in changes or ():
            try:
                text = required(change, "text", str)
                if dig(change, "range") is None:
                    self._lines, self.is_lost = _lines_of(text), False
                else:
                    self._edit(positions, range_in(change), text)
            except ProtocolError:
                self.is_lost = True
        version = optional(params, "textDocument.version", int)
        self.snapshot = replace(self.snapshot, version=version, text="".join(self._lines))

    def _edit(self, positions: Positions, where: Range, text: str) -> None:
        ends = (self._place(positions, where.start), self._place(positions, where.end))
        (first, start), (last, end) = sorted(ends)
        text = self._lines[first][:start] + text + self._lines[last][end:]
        # The line before may end in a CR that now meets an LF.
        if first:
            first -= 1
            text = self._lines[first] + text
        is_last = last == len(self._lines) - 1
        self._lines[first : last + 1] = _lines_of(text) if is_last else split_lines(text, True)

    def _place(self, positions: Positions, position: Position) -> tuple[int, int]:
        if position.line >= len(self._lines):
            return len(self._lines) - 1, len(self._lines[-1])
        line = self._lines[position.line].rstrip("\r\n")
        return position.line, positions.column(line, position.character)


def _lines_of(text: str) -> list[str]:
    """Return the lines with their ends; the last has none, and may be empty."""
    lines = split_lines(text, keep_ends=True)
    return [*lines, ""] if not text or text.endswith(("\r", "\n")) else lines
