"""An opened file. The page edits its text, and gets the file back with that text in it."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate

from banan.errors import BananError
from banan.fixing.splice import Change, splice
from banan.formats import language_of
from banan.formats.office import office_kind, open_office
from banan.messages import Say
from banan.project.textfile import TextFile, decode
from banan.sound.bijoy import bijoy_changes, read_bijoy

_LINE_END = re.compile("\r\n?|\n")
# A paragraph's end, a tab and a picture. The page lets no edit add or remove one.
_FIXED = re.compile("([\n\t\ufffc])")
_TOKEN = re.compile(r"\S+|\s+")


class Refused(BananError):
    """`kind` lets the page say what to do in the reader's language."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


class PlainFile:
    def __init__(self, data: bytes, name: str) -> None:
        self._file = _decoded(data, name)
        self._line_ends = _LINE_END.findall(self._file.text)
        self.text = _LINE_END.sub("\n", self._file.text)
        language = language_of(name)
        self.language = language if language in ("markdown", "mdx") else "text"

    def may_fix(self, text: str) -> Callable[[int, int], bool]:
        return lambda start, end: True

    def holding(self, text: str) -> bytes:
        lines, ends = text.split("\n"), self._line_ends
        if len(ends) != len(lines) - 1:
            ends = [Counter(ends or "\n").most_common(1)[0][0]] * (len(lines) - 1)
        whole = "".join(line + end for line, end in zip(lines, [*ends, ""], strict=True))
        # Half of a surrogate pair can be pasted, but not encoded.
        return self._file.encode(re.sub("[\ud800-\udfff]", "\ufffd", whole))

    def annotated(self, text: str, notes: Sequence[Change], say: Say) -> bytes:
        remarks = ((end, end, f" [{' '.join(note.split())}]") for _, end, note in notes)
        return self.holding(splice(text, remarks))


class WordFile:
    language = "paragraphs"

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self.office = open_office(data, name)
        # The editor would take a carriage return for a new line.
        self.text = self.office.text.removesuffix("\n").replace("\r", " ")

    def may_fix(self, text: str) -> Callable[[int, int], bool]:
        """Return what tells whether a span of the edited text may be changed unasked."""
        changes = list(self._changes(text))
        shifts = [0, *accumulate(len(new) - (end - start) for start, end, new in changes)]
        starts = [start + shift for (start, _, _), shift in zip(changes, shifts, strict=False)]

        def before_edits(offset: int, side: int) -> int:
            passed = bisect_right(starts, offset - side)
            if passed and offset - side < starts[passed - 1] + len(changes[passed - 1][2]):
                return changes[passed - 1][1] if side else changes[passed - 1][0]
            return offset - shifts[passed]

        return lambda start, end: self.office.may_fix(before_edits(start, 0), before_edits(end, 1))

    def holding(self, text: str) -> bytes:
        data = self.office.changed(self._changes(text), asked=True)
        written = WordFile(data, self.name).text
        for wanted, line in zip(text.split("\n"), written.split("\n"), strict=False):
            if wanted.split() != line.split():
                raise Refused("unwritable", wanted[:80])
        return data

    def annotated(self, text: str, notes: Sequence[Change], say: Say) -> bytes:
        return open_office(self.holding(text), self.name).annotated(notes, say)

    def _changes(self, text: str) -> Iterator[Change]:
        """Yield the words that differ, so that all others keep their formatting."""
        before, after = _FIXED.split(self.text), _FIXED.split(text)
        if before[1::2] != after[1::2]:
            raise Refused("layout", "paragraphs, tabs and pictures cannot be changed here")
        at = 0
        for old, new in zip(before, after, strict=True):
            if old != new:
                was, now = _TOKEN.findall(old), _TOKEN.findall(new)
                starts = list(accumulate(map(len, was), initial=at))
                for step, low, high, i, j in SequenceMatcher(None, was, now).get_opcodes():
                    if step != "equal":
                        yield starts[low], starts[high], "".join(now[i:j])
            at += len(old)


def open_file(data: bytes, name: str) -> PlainFile | WordFile:
    kind = office_kind(data, name)
    try:
        return WordFile(data, name) if kind else PlainFile(data, name)
    except BananError as error:
        raise Refused(kind or "unreadable", str(error)) from error


def _decoded(data: bytes, name: str) -> TextFile:
    file = decode(data, name)
    if file.damage and file.encoding == "utf-8" and not file.bom:
        try:
            text = read_bijoy(data)
        except UnicodeDecodeError:
            text = ""
        # Windows-1252 cannot hold Bangla, so such a file is saved as UTF-8.
        if bijoy_changes(text):
            return TextFile(text)
    file.whole_text()
    return file
