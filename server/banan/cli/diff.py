"""A unified diff of fixes, which `patch -p0` and `git apply -p0` take.

It is a diff of the file's bytes, cut at each byte 0x0A as those programs cut them, so that it
applies in any encoding.
"""

import os
import re
import sys
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from banan.cli.documents import STDIN, Document, WordDocument
from banan.errors import visible
from banan.fixing.splice import Change
from banan.project.locations import is_inside, upwards
from banan.project.textfile import TextFile
from banan.text.lines import Lines

_CONTEXT = 3
_LINE = re.compile(rb"[^\n]*\n|[^\n]+")


class _Edit(NamedTuple):
    """Whole lines, by number, and the lines that take their place."""

    first: int
    stop: int
    lines: list[bytes]


def patch_base(paths: Iterable[str]) -> str:
    """Return the folder in which the patch applies: `patch` refuses a name that leads out of it."""
    real = [os.path.realpath(path) for path in paths if os.path.isfile(path)]
    fits = (above for above in upwards(os.getcwd()) if all(is_inside(p, above) for p in real))
    return next(fits, os.getcwd())


def patch_for(document: Document, changes: Sequence[Change], base: str) -> bytes:
    if not changes:
        return b""
    name = document.path
    if isinstance(document, WordDocument):
        # As remarks, which `patch` passes over, so the patch for other files still applies.
        text, lines = document.text, Lines(document.text)
        remarks = (
            f"# {name}:{lines.locate(start)[0] + 1}: {text[start:end]} → {new}"
            for start, end, new in changes
        )
        return "".join(f"{visible(remark)}\n" for remark in remarks).encode(errors="replace")
    if name != STDIN and os.path.isfile(name) and is_inside(real := os.path.realpath(name), base):
        name = os.path.relpath(real, base).replace(os.sep, "/")
    file = TextFile(document.text) if sys.stdout.isatty() else document.file
    return unified_diff(name, file, changes)


def unified_diff(name: str, file: TextFile, changes: Sequence[Change]) -> bytes:
    old = _LINE.findall(file.encode(file.text))
    hunks: list[list[_Edit]] = []
    for edit in _edits(old, file, changes):
        if not hunks or edit.first - hunks[-1][-1].stop > 2 * _CONTEXT:
            hunks.append([])
        hunks[-1].append(edit)
    out, growth = [b"--- %s\n+++ %s\n" % ((_quoted(name),) * 2)], 0
    for hunk in hunks:
        start, end = max(hunk[0].first - _CONTEXT, 0), min(hunk[-1].stop + _CONTEXT, len(old))
        added = sum(len(lines) - (stop - first) for first, stop, lines in hunk)
        spans = (start + 1, end - start, start + 1 + growth, end - start + added)
        out.append(b"@@ -%d,%d +%d,%d @@\n" % spans)
        growth += added
        for first, stop, lines in hunk:
            out += _marked(b" ", old[start:first])
            out += [*_marked(b"-", old[first:stop]), *_marked(b"+", lines)]
            start = stop
        out += _marked(b" ", old[start:end])
    return b"".join(out)


def _edits(old: list[bytes], file: TextFile, changes: Sequence[Change]) -> Iterator[_Edit]:
    data, starts = b"".join(old), [0, *accumulate(map(len, old))]
    groups: list[list[tuple[int, int, bytes]]] = []
    done, at = 0, len(file.bom)

    def line_of(offset: int) -> int:
        return min(bisect_right(starts, offset), len(old)) - 1

    for start, end, new in changes:
        first = at + len(file.text[done:start].encode(file.encoding))
        done, at = end, first + len(file.text[start:end].encode(file.encoding))
        if not groups or line_of(first) > line_of(groups[-1][-1][1]):
            groups.append([])
        groups[-1].append((first, at, new.encode(file.encoding)))
    for group in groups:
        first, stop = line_of(group[0][0]), line_of(group[-1][1]) + 1
        pieces, at = [], starts[first]
        for start, end, written in group:
            pieces += [data[at:start], written]
            at = end
        yield _Edit(first, stop, _LINE.findall(b"".join(pieces) + data[at : starts[stop]]))


def _marked(mark: bytes, lines: list[bytes]) -> list[bytes]:
    unended = b"\n\\ No newline at end of file\n"
    return [mark + line + (b"" if line.endswith(b"\n") else unended) for line in lines]


def _quoted(name: str) -> bytes:
    raw = os.fsencode(name)
    if visible(name) == name and not re.search(r'^[" ]|\t| $', name):
        # A tab tells patch where a name with spaces ends.
        return raw + b"\t" * (" " in name)
    return b'"%s"' % re.sub(rb'[^ -~]|["\\]', lambda match: b"\\%03o" % match[0][0], raw)
