"""What a command works on: documents from paths, words from arguments, or either from stdin."""

import os
import sys
from collections.abc import Iterator
from typing import NamedTuple

from banan.cli.output import FAILED, complain
from banan.errors import BananError
from banan.formats import language_of
from banan.project.projects import Overrides, Project, Projects
from banan.project.textfile import NotText, TextFile, read_stream, read_text
from banan.project.walk import documents_in
from banan.text.lines import split_lines

STDIN = "-"


class Source(NamedTuple):
    path: str
    is_named: bool


class Document(NamedTuple):
    path: str
    file: TextFile
    language: str
    project: Project


def read_stdin() -> TextFile:
    if sys.stdin is None:
        raise BananError("stdin is closed")
    return read_stream(sys.stdin.buffer, "stdin")


def input_lines(arguments: list[str]) -> list[str]:
    if arguments and arguments != [STDIN]:
        return arguments
    return split_lines(read_stdin().whole_text())


class Inputs:
    """Reads what it can, says once what it cannot, and remembers that for the exit code."""

    def __init__(self, overrides: Overrides) -> None:
        self._overrides = overrides
        self._projects = Projects()
        self._by_folder: dict[str, Project] = {}
        self._said: set[str] = set()

    def fail(self, problem: object) -> None:
        if str(problem) not in self._said:
            self._said.add(str(problem))
            complain(str(problem))

    def status(self, otherwise: int) -> int:
        return FAILED if self._said else otherwise

    def project(self, folder: str = ".") -> Project:
        if folder not in self._by_folder:
            self._by_folder[folder] = self._projects.at(os.path.abspath(folder), self._overrides)
            for problem in self._by_folder[folder].problems:
                self.fail(problem)
        return self._by_folder[folder]

    def sources(self, paths: list[str]) -> list[Source]:
        found: dict[str, Source] = {}
        for path in paths or [STDIN]:
            is_folder = path != STDIN and os.path.isdir(path)
            for file in documents_in(path, self.fail) if is_folder else [path]:
                found.setdefault(os.path.abspath(file), Source(file, not is_folder))
        return list(found.values())

    def documents(self, sources: list[Source], language: str | None) -> Iterator[Document]:
        for path, is_named in sources:
            project = self.project(os.path.dirname(path) or ".")
            if path != STDIN and project.ignores(os.path.abspath(path)):
                continue
            try:
                file = read_stdin() if path == STDIN else read_text(path)
            except BananError as error:
                if is_named or not isinstance(error, NotText):
                    self.fail(error)
                continue
            if file.damage:
                self.fail(file.damage)
            yield Document(path, file, language or language_of(path), project)
