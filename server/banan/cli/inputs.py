"""What a command works on: documents from paths, words from arguments, or either from stdin."""

import os
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from banan.cli.documents import STDIN, Document, open_document
from banan.cli.output import FAILED, complain
from banan.errors import BananError
from banan.formats import format_of
from banan.messages import Say, speaker
from banan.project import locations
from banan.project.projects import Overrides, Project, Projects
from banan.project.textfile import NotText, TextFile, decode, read_bytes, read_stream
from banan.project.walk import files_in, is_own_file, is_taken
from banan.text.lines import split_lines

__all__ = ["STDIN", "Inputs", "PassedOver", "Source", "input_lines", "read_named", "read_stdin"]


class Source(NamedTuple):
    path: str
    # The folder in which it was found; none if the user named it.
    folder: str = ""

    @property
    def leads_out(self) -> bool:
        return bool(self.folder) and locations.leads_out(self.path, self.folder)


class PassedOver:
    """How many files were left out, by cause. An ignored folder counts as one."""

    def __init__(self) -> None:
        self.formats = Counter[str]()
        self.unreadable = self.by_git = self.by_settings = 0


def read_named(path: str) -> bytes:
    """Read what the user named, which may be stdin or another pipe."""
    if path != STDIN:
        return read_bytes(path, may_be_pipe=True)
    if sys.stdin is None:
        raise BananError("stdin is closed")
    return read_stream(sys.stdin.buffer, "stdin")


def read_stdin() -> TextFile:
    return decode(read_named(STDIN), "stdin")


def input_lines(arguments: list[str]) -> Iterator[str]:
    """Yield the arguments, or else the lines of stdin: at a terminal, each as it is typed."""
    if arguments and arguments != [STDIN]:
        yield from arguments
    elif sys.stdin is not None and sys.stdin.isatty():
        for line in sys.stdin.buffer:
            yield line.decode(errors="replace").rstrip("\r\n")
            sys.stdout.flush()
    else:
        yield from split_lines(read_stdin().whole_text())


class Inputs:
    """Reads what it can, says once what it cannot, and remembers that for the exit code."""

    def __init__(self, overrides: Overrides, language: str | None = None) -> None:
        self.passed_over = PassedOver()
        self._overrides = overrides
        self._language = language
        self._projects = Projects()
        self._by_folder: dict[str, Project] = {}
        self._said: set[str] = set()

    @cached_property
    def say(self) -> Say:
        """Speaks of the whole run, as the settings of its first path ask."""
        project = next(iter(self._by_folder.values()), None) or self._project(".")
        return speaker(project.checker.settings.message_language)

    def fail(self, problem: object) -> None:
        if str(problem) not in self._said:
            self._said.add(str(problem))
            complain(str(problem))

    def status(self, otherwise: int) -> int:
        return FAILED if self._said else otherwise

    def project(self, folder: str = ".") -> Project:
        project = self._project(folder)
        for problem in project.problems:
            self.fail(problem)
        return project

    def sources(self, paths: list[str], as_walk: bool = False) -> list[Source]:
        """Return each document once. With `as_walk`, named files too must be of a chosen format."""
        found: dict[str, Source] = {}
        for path in paths or [STDIN]:
            if path != STDIN and os.path.isdir(path):
                self.project(path)
                files = files_in(path, self.fail, self._count_ignored)
                sources = [Source(file, path) for file in files if self._is_chosen(file)]
            else:
                sources = [Source(path)] * (not as_walk or path == STDIN or self._is_chosen(path))
            for source in filter(self._is_wanted, sources):
                found.setdefault(os.path.abspath(source.path), source)
        return list(found.values())

    def open(self, source: Source) -> Document | None:
        """Read a document. A binary file that nobody named is no error, and gives None."""
        data = read_bytes(source.path) if source.folder else read_named(source.path)
        project = self._project(os.path.dirname(source.path))
        try:
            return open_document(source.path, data, project, self._language)
        except NotText:
            if source.folder:
                return None
            raise

    def documents(self, sources: list[Source]) -> Iterator[Document]:
        for source in sources:
            try:
                document = self.open(source)
            except BananError as error:
                self.fail(error)
                continue
            if document:
                if document.damage:
                    self.fail(document.damage)
                yield document

    def _project(self, folder: str) -> Project:
        if (folder := folder or ".") not in self._by_folder:
            self._by_folder[folder] = self._projects.at(os.path.abspath(folder), self._overrides)
        return self._by_folder[folder]

    def _count_ignored(self, _path: str) -> None:
        self.passed_over.by_git += 1

    def _is_chosen(self, path: str) -> bool:
        if is_own_file(path):
            return False
        if (row := format_of(path)) is None:
            self.passed_over.unreadable += 1
            return False
        if is_taken(path, self._project(os.path.dirname(path)).checker.settings.formats):
            return True
        self.passed_over.formats[row.name] += 1
        return False

    def _is_wanted(self, source: Source) -> bool:
        project = self.project(os.path.dirname(source.path))
        path, start = os.path.abspath(source.path), os.path.abspath(source.folder)
        is_ignored = source.path != STDIN and project.ignores(path, start)
        self.passed_over.by_settings += is_ignored
        return not is_ignored
