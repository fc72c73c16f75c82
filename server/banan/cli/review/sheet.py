"""One document under review. Each change is saved as soon as it is made."""

import re
from typing import NamedTuple

from banan.cli.documents import Document
from banan.findings import Proof
from banan.formats.mask import BLANK, OPAQUE, unmasked
from banan.project.replacing import replace_file
from banan.text.lines import Lines

_REACH = 160
_SENTENCE_END = re.compile(f"[।॥?!]+[”’\"')]*|{BLANK}|\n[ \t]*\r?\n|\r[ \t]*\r")
_NO_PROSE = re.compile(f"[{OPAQUE}]+")


class Edit(NamedTuple):
    spelling: str
    # The same with the document's markup and escapes.
    source: str


class Sheet:
    """Its findings keep the offsets of the document as it was read."""

    def __init__(self, document: Document, proof: Proof) -> None:
        self.document = document
        self.findings = list(proof)
        self.edits: dict[int, Edit] = {}
        self.lines = Lines(document.text)
        self._mask = proof.passage.prose.mask
        self._saved = document.data

    def save(self, edits: dict[int, Edit]) -> None:
        """Make the file hold just these edits, by the numbers of their findings."""
        if edits == self.edits:
            return
        changes = [
            (self.findings[number].start, self.findings[number].end, edit.source)
            for number, edit in sorted(edits.items())
        ]
        data = self.document.changed(changes)
        replace_file(self.document.path, data, was=self._saved)
        self.edits, self._saved = edits, data

    def like(self, number: int) -> list[int]:
        """Return the later findings of the same fault that may be changed without being shown."""
        first = self.findings[number]
        return [
            later
            for later, finding in enumerate(self.findings[number + 1 :], number + 1)
            if (finding.rule, finding.spelling) == (first.rule, first.spelling)
            and later not in self.edits
            and not finding.is_guarded
            and self.document.may_fix(finding)
        ]

    def word(self, number: int) -> str:
        finding = self.findings[number]
        return _readable(self._mask[finding.start : finding.end])

    def sentence(self, number: int) -> tuple[str, str]:
        """Return what a reader now sees before and after a finding, within its sentence."""
        finding, mask = self.findings[number], self._mask
        first, last = max(finding.start - _REACH, 0), min(finding.end + _REACH, len(mask))
        behind = [end.end() for end in _SENTENCE_END.finditer(mask, first, finding.start)]
        ahead = _SENTENCE_END.search(mask, finding.end, last)
        before = self._edited(behind[-1] if behind else first, finding.start)
        after = self._edited(finding.end, ahead.end() if ahead else last)
        if first and not behind:
            before = "… " + before.partition(" ")[2]
        if last < len(mask) and not ahead:
            after = after.rpartition(" ")[0] + " …"
        return before.lstrip(), after.rstrip()

    def _edited(self, start: int, end: int) -> str:
        pieces = []
        for number, edit in sorted(self.edits.items()):
            if start <= (finding := self.findings[number]).start and finding.end <= end:
                pieces += [self._mask[start : finding.start], edit.spelling]
                start = finding.end
        return _readable("".join([*pieces, self._mask[start:end]]))


def _readable(masked: str) -> str:
    return re.sub(r"[^\S ]\s*", " ", _NO_PROSE.sub("…", unmasked(masked)))
