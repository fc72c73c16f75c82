"""What the page may ask. Each public method is one request; a long one is a generator."""

from base64 import b64decode, b64encode
from collections.abc import Generator, Sequence
from typing import TypeVar

from banan.checker import Checker
from banan.findings import Finding, Proof
from banan.fixing.splice import Change
from banan.formats import read_prose
from banan.formats.mask import BLANK
from banan.project.textfile import decode
from banan.project.wordlists import words_in
from banan.settings import Settings
from banan.sound.bijoy import bijoy_changes, decode_bijoy
from banan.text.tokens import WORD
from banan.web.cards import Json, card, fixes_of, key_of
from banan.web.files import PlainFile, Refused, WordFile, open_file
from banan.web.latin import Typist
from banan.web.offsets import Offsets

T = TypeVar("T")
Steps = Generator[object, None, T]

MAX_MARKED = 2_000
# Suggestions are the slow part, so the rest are worked out when they are asked for.
_WITH_FIXES = 50
_MAX_FIXES = 5


class Session:
    def __init__(self) -> None:
        self._checker = Checker(Settings())
        self._ignored: set[str] = set()
        self._file: PlainFile | WordFile = PlainFile(b"", "")
        self._typist = Typist()
        self._checks = 0
        self._text = ""
        self._marked: dict[str, Finding] = {}

    def configure(
        self, language: str, words: str, style: bool, standard: bool, ignored: Sequence[str]
    ) -> None:
        settings = Settings(
            rules={"style": "information"} if style else {},
            words=tuple(words_in(words)),
            max_suggestions=_MAX_FIXES,
            message_language=language,
            standard_spelling=standard,
        )
        if settings != self._checker.settings:
            self._checker = Checker(settings)
        self._ignored = set(ignored)

    def check(self, text: str) -> Steps[Json]:
        proof, findings = yield from self._proofread(text)
        self._checks += 1
        marked = {f"{self._checks}:{n}": f for n, f in enumerate(findings[:MAX_MARKED])}
        offsets, described = Offsets(text), []
        for place, (name, finding) in enumerate(marked.items()):
            fixes = fixes_of(finding, text) if place < _WITH_FIXES else None
            described.append({"id": name, "fixes": fixes, **card(finding, text, offsets)})
            yield None
        sure = yield from self._sure(text, findings)
        notices = {notice.kind: notice.message for notice in proof.notices}
        if isinstance(self._file, WordFile) and self._file.office.bijoy_at is not None:
            notices.setdefault("bijoy", "")
        self._marked, self._text = marked, text
        return {
            "findings": described,
            "unmarked": len(findings) - len(marked),
            "sure": len(sure),
            "hasBangla": WORD.search(text) is not None,
            "notices": notices,
        }

    def fixes(self, finding: str) -> list[Json]:
        return fixes_of(self._marked[finding], self._text) if finding in self._marked else []

    def fix_all(self, text: str) -> Steps[list[Json]]:
        _, findings = yield from self._proofread(text)
        return Offsets(text).edits((yield from self._sure(text, findings)))

    def candidates(self, before: str, word: str) -> list[str]:
        return self._typist.candidates(before, word)

    def from_latin(self, before: str, typed: str) -> Steps[list[Json]]:
        changes = []
        for change in self._typist.changes(before, typed):
            changes.append(change)
            yield None
        return Offsets(typed).edits(changes)

    def from_bijoy(self, text: str) -> Json:
        """Return edits; or a whole new file, where the fonts must change too."""
        file = self._file
        if isinstance(file, WordFile) and file.office.bijoy_at is not None:
            edited = WordFile(file.holding(text), file.name)
            return {"file": b64encode(edited.office.converted(decode_bijoy)).decode()}
        mask = read_prose(text, file.language).mask
        changes = (c for c in bijoy_changes(text) if BLANK not in mask[c[0] : c[1]])
        return {"edits": Offsets(text).edits(changes)}

    def open(self, name: str, data: str, max_length: int) -> Json:
        """Files travel in Base64. An empty one with no name stands for the page's own draft."""
        file = open_file(b64decode(data), name)
        if len(file.text) > max_length:
            raise Refused("long", name)
        self._file = file
        return {"text": file.text, "isOffice": isinstance(file, WordFile)}

    def save(self, text: str) -> str:
        return b64encode(self._file.holding(text)).decode()

    def annotate(self, text: str) -> Steps[str]:
        file = self._file
        proof, findings = yield from self._proofread(text)
        notes = []
        for finding in findings:
            words = ", ".join(filter(None, finding.suggestions))
            note = f"{finding.message}\n→ {words}" if words else finding.message
            notes.append((finding.start, finding.end, note))
            yield None
        return b64encode(file.annotated(text, notes, proof.judge.say)).decode()

    def read_words(self, name: str, data: str) -> list[str]:
        return words_in(decode(b64decode(data), name).whole_text())

    def _proofread(self, text: str) -> Steps[tuple[Proof, list[Finding]]]:
        proof = yield from self._checker.proofread_in_steps(text, self._file.language)
        return proof, [finding for finding in proof if key_of(finding) not in self._ignored]

    def _sure(self, text: str, findings: Sequence[Finding]) -> Steps[list[Change]]:
        may_fix, changes = self._file.may_fix(text), []
        for finding in findings:
            if (fix := finding.fix) is not None and may_fix(finding.start, finding.end):
                changes.append((finding.start, finding.end, fix))
            yield None
        return changes
