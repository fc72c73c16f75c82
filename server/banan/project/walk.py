"""The documents in a folder, as git would see them."""

import os
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from banan.errors import BananError, file_error
from banan.formats import format_of
from banan.project import locations
from banan.project.textfile import read_text
from banan.text.lines import split_lines

if TYPE_CHECKING:
    from pathspec import GitIgnoreSpec

_NEVER_ENTERED = frozenset((".git", ".hg", ".svn", "node_modules"))

# Ignore files, outermost first, each with the absolute folder that its patterns start from.
Ignores = list[tuple[str, "GitIgnoreSpec"]]


def documents_in(folder: str, report: Callable[[BananError], None]) -> Iterator[str]:
    """Yield the Markdown and text files below a folder. Links to folders are not followed."""
    pending = [(folder, _ignores_above(os.path.abspath(folder)))]
    while pending:
        current, ignores = pending.pop()
        absolute = os.path.abspath(current)
        ignores = ignores + _read_ignores(absolute, ".gitignore")
        try:
            with os.scandir(current) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            report(file_error(current, error))
            continue
        below = []
        for entry in entries:
            path = entry.name if current == "." else entry.path
            if entry.is_dir(follow_symlinks=False):
                if entry.name not in _NEVER_ENTERED:
                    if not _is_ignored(os.path.join(absolute, entry.name, ""), ignores):
                        below.append((path, ignores))
            elif _is_document(entry) and not _is_ignored(
                os.path.join(absolute, entry.name), ignores
            ):
                yield path
        pending += reversed(below)


def _is_document(entry: os.DirEntry[str]) -> bool:
    is_taken = (row := format_of(entry.name)) is not None and row.is_default
    return is_taken and entry.name != locations.WORDS_FILE and os.path.isfile(entry.path)


def _ignores_above(folder: str) -> Ignores:
    if not (git := locations.nearest(folder, ".git")):
        return []
    root = os.path.dirname(git)
    ignores = _read_ignores(root, os.path.join(".git", "info", "exclude"))
    for above in reversed(list(locations.upwards(folder))[1:]):
        if len(above) >= len(root):
            ignores += _read_ignores(above, ".gitignore")
    return ignores


def _read_ignores(folder: str, name: str) -> Ignores:
    try:
        lines = split_lines(read_text(os.path.join(folder, name)).text)
    except BananError:
        return []
    from banan.project.ignoring import compile_patterns

    return [(os.path.join(folder, ""), compile_patterns(lines))]


def _is_ignored(path: str, ignores: Ignores) -> bool:
    for folder, patterns in reversed(ignores):
        if (verdict := patterns.check_file(path.removeprefix(folder)).include) is not None:
            return verdict
    return False
