"""The files in a folder, as git would see them."""

import os
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from banan.errors import BananError, file_error
from banan.formats import format_of, walked
from banan.project import git, locations
from banan.project.ignoring import Patterns
from banan.project.textfile import read_bytes

_NEVER_ENTERED = frozenset((".git", ".hg", ".svn", "node_modules"))
_OWN_FILES = (locations.WORDS_FILE, locations.SETTINGS_FILE, ".git", ".gitignore")

Report = Callable[[BananError], None]


def documents_in(
    folder: str, report: Report, formats: Collection[str] | None = None
) -> Iterator[str]:
    """Yield the files below a folder that a `formats` setting takes."""
    return (path for path in files_in(folder, report) if is_taken(path, formats))


def is_taken(path: str, formats: Collection[str] | None) -> bool:
    row = format_of(path)
    return row is not None and row.name in walked(formats)


def is_own_file(path: str) -> bool:
    """Tell a tool's own files, which are nobody's writing; `~$` starts Word's lock files."""
    name = os.path.basename(path)
    return name in _OWN_FILES or name.startswith("~$")


def files_in(
    folder: str, report: Report, on_ignored: Callable[[str], None] = lambda path: None
) -> Iterator[str]:
    """Yield the regular files that git would not ignore. Links to folders are not followed."""
    pending = [(folder, _place_of(os.path.realpath(folder), report))]
    while pending:
        current, place = pending.pop()
        try:
            with os.scandir(current) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            report(file_error(current, error))
            continue
        below = []
        for entry in entries:
            path = entry.name if current == "." else entry.path
            is_folder = entry.is_dir(follow_symlinks=False)
            if is_folder and entry.name in _NEVER_ENTERED:
                continue
            if not is_folder and (is_own_file(path) or not os.path.isfile(path)):
                continue
            is_ignored = place.ignores(entry.name, is_folder)
            if is_ignored and not place.tree.tracks(place.prefix + entry.name):
                on_ignored(path)
            elif is_folder:
                below.append((path, place.enter(entry.name, is_ignored)))
            else:
                yield path
        pending += reversed(below)


class _Tree:
    """A repository, or a folder that is in none."""

    def __init__(self, root: str, report: Report) -> None:
        self.root = root
        self.report = report
        self._asks_git = os.path.exists(os.path.join(root, ".git"))
        self._ignores_case = False

    def top(self) -> "_Place":
        files = []
        try:
            if self._asks_git:
                files = git.exclude_files(self.root)
                self._ignores_case = git.ignores_case(self.root)
        except BananError as error:
            self._asks_git = False
            self.report(error)
        layers = tuple(("", found) for found in map(self.read, files) if found)
        return _Place(self, "", layers).with_own_file()

    def read(self, path: str) -> Patterns | None:
        if not os.path.exists(path) or os.path.isdir(path):
            return None
        try:
            lines = read_bytes(path).removeprefix("\ufeff".encode()).split(b"\n")
        except BananError as error:
            self.report(error)
            return None
        return Patterns((line.removesuffix(b"\r") for line in lines), self._ignores_case)

    def tracks(self, path: str) -> bool:
        """Tell whether this file, or one in this folder, was added in spite of the patterns."""
        return path in self._tracked

    @cached_property
    def _tracked(self) -> set[str]:
        tracked: set[str] = set()
        try:
            for path in git.tracked_files(self.root) if self._asks_git else ():
                while path and path not in tracked:
                    tracked.add(path)
                    path = path.rpartition("/")[0]
        except BananError as error:
            self.report(error)
        return tracked


class _Place(NamedTuple):
    """A folder of a tree, and the patterns that hold there."""

    tree: _Tree
    # Its path from the root, with a slash after each name.
    prefix: str
    # The weakest first, each with the prefix of the folder that it starts from.
    layers: tuple[tuple[str, Patterns], ...]
    # Nothing can bring back what is in an ignored folder, but being tracked.
    is_ignored: bool = False

    def ignores(self, name: str, is_folder: bool) -> bool:
        if self.is_ignored:
            return True
        for start, patterns in reversed(self.layers):
            path = os.fsencode(self.prefix[len(start) :] + name)
            if (verdict := patterns.verdict(path, is_folder)) is not None:
                return verdict
        return False

    def enter(self, name: str, is_ignored: bool) -> "_Place":
        folder = os.path.join(self.tree.root, self.prefix, name)
        if os.path.exists(os.path.join(folder, ".git")):
            return _Tree(folder, self.tree.report).top()
        return self._replace(prefix=f"{self.prefix}{name}/", is_ignored=is_ignored).with_own_file()

    def with_own_file(self) -> "_Place":
        path = os.path.join(self.tree.root, self.prefix, ".gitignore")
        # Git does not follow a link here.
        found = None if self.is_ignored or os.path.islink(path) else self.tree.read(path)
        return self._replace(layers=(*self.layers, (self.prefix, found))) if found else self


def _place_of(folder: str, report: Report) -> _Place:
    marker = locations.nearest(folder, ".git")
    root = os.path.dirname(marker) if marker else folder
    place = _Tree(root, report).top()
    for name in filter(None, folder[len(root) :].split(os.sep)):
        place = place.enter(name, place.ignores(name, is_folder=True))
    return place
