"""One document that a command has read, and how to write changes back into its bytes."""

from collections.abc import Generator, Sequence
from functools import cached_property

from banan.cli.workers import spread
from banan.findings import Finding, Proof
from banan.fixing.splice import Change, splice
from banan.formats import language_of
from banan.formats.office import office_kind, open_office
from banan.project.projects import Project
from banan.project.textfile import decode

STDIN = "-"


class Document:
    # Why it must not be rewritten, and where.
    damage = ""

    def __init__(self, path: str, data: bytes, project: Project, language: str | None) -> None:
        self.path = path
        self.data = data
        self.project = project
        self.language = language or language_of(path)
        self.text = self._read()

    def _read(self) -> str:
        self.file = decode(self.data, self.name)
        self.damage = self.file.damage
        return self.file.text

    @property
    def name(self) -> str:
        return "stdin" if self.path == STDIN else self.path

    def proofread_in_steps(self) -> Generator[float, None, Proof]:
        checker = self.project.checker
        return checker.proofread_in_steps(self.text, self.language, self._comment_char, spread)

    def proofread(self) -> Proof:
        return self.project.checker.proofread(self.text, self.language, self._comment_char)

    def may_fix(self, finding: Finding) -> bool:
        """Tell whether the file's own structure lets these letters be changed unasked."""
        return True

    def sure_changes(self, proof: Proof) -> list[Change]:
        return [
            (f.start, f.end, fix) for f in proof if (fix := f.fix) is not None and self.may_fix(f)
        ]

    def changed(self, changes: Sequence[Change]) -> bytes:
        return self.file.encode(splice(self.text, changes))

    def holding(self, data: bytes) -> "Document":
        return type(self)(self.path, data, self.project, self.language)

    @cached_property
    def _comment_char(self) -> str:
        if self.language != "git-commit":
            return "#"
        from banan.project.git import comment_char

        return comment_char(self.path, self.text)


class WordDocument(Document):
    """A .docx or .odt, whose lines are its paragraphs."""

    def _read(self) -> str:
        self.office = open_office(self.data, self.name)
        self.language = "paragraphs"
        return self.office.text

    def may_fix(self, finding: Finding) -> bool:
        return self.office.may_fix(finding.start, finding.end)

    def changed(self, changes: Sequence[Change]) -> bytes:
        return self.office.changed(changes, asked=True)


def open_document(path: str, data: bytes, project: Project, language: str | None) -> Document:
    kind = WordDocument if office_kind(data, path) else Document
    return kind(path, data, project, language)
