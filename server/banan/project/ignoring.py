"""Patterns in the .gitignore syntax, matched as git matches them: on bytes, one level at a time.

A wildcard takes the first place where the rest can follow and never goes back on it, so no
pattern is slow.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

_TOKEN = rb"\\.|\[[!^]?+\]?+(?:\[:[a-z]*:\]|\\.|[^\]\\])*+\]|."
_MEMBER = rb"\[:([a-z]*):\]|(\\.|.)(?:-(\\.|.))?"
_CLASSES = {
    b"alnum": rb"0-9A-Za-z",
    b"alpha": rb"A-Za-z",
    b"blank": rb" \t",
    b"cntrl": rb"\x00-\x1f\x7f",
    b"digit": rb"0-9",
    b"graph": rb"!-~",
    b"lower": rb"a-z",
    b"print": rb" -~",
    b"punct": rb"!-/:-@\[-`{-~",
    b"space": rb" \t\n\r",
    b"upper": rb"A-Z",
    b"xdigit": rb"0-9A-Fa-f",
}
_NOTHING = rb"(?!)"
# No path is longer, and reading brackets that never close takes quadratic time.
_MAX_LINE = 4096


class _Pattern(NamedTuple):
    # For a path with a slash after it.
    regex: re.Pattern[bytes]
    is_anchored: bool
    is_for_folders: bool
    ignores: bool


class Patterns:
    """The lines of one ignore file. Paths start from its folder, and have `/` between names."""

    def __init__(self, lines: Iterable[bytes], ignore_case: bool = False) -> None:
        wanted = (line for line in lines if not line.startswith(b"#") and len(line) <= _MAX_LINE)
        self._last_first = [_compile(line, ignore_case) for line in wanted if line][::-1]

    def verdict(self, path: bytes, is_folder: bool) -> bool | None:
        """Tell whether this very entry is ignored; None if no pattern speaks of it."""
        place = self._match(path, is_folder)
        return None if place is None else self._last_first[place].ignores

    def cover(self, file: bytes) -> bool:
        """Tell whether a file or a folder above it is ignored, and no later `!` names the file."""
        folders = (self._match(file[: slash.start()], True) for slash in re.finditer(b"/", file))
        places = [at for at in folders if at is not None and self._last_first[at].ignores]
        if (own := self._match(file, False)) is not None:
            places.append(own)
        return bool(places) and self._last_first[min(places)].ignores

    def _match(self, path: bytes, is_folder: bool) -> int | None:
        whole, name = path + b"/", path.rpartition(b"/")[2] + b"/"
        for place, (regex, is_anchored, is_for_folders, _) in enumerate(self._last_first):
            if (is_folder or not is_for_folders) and regex.fullmatch(
                whole if is_anchored else name
            ):
                return place
        return None


def _compile(line: bytes, ignore_case: bool) -> _Pattern:
    tokens = re.findall(_TOKEN, line.removeprefix(b"!"), re.DOTALL)
    while tokens[-1:] == [b" "]:
        tokens.pop()
    if is_for_folders := tokens[-1:] == [b"/"]:
        tokens.pop()
    is_anchored = any(b"/" in token for token in tokens)
    names: list[list[bytes]] = [[]]
    for token in tokens[tokens[:1] == [b"/"] :]:
        if token in (b"/", rb"\/"):
            names.append([])
        else:
            names[-1].append(token)
    runs = [b""]
    for name in names:
        if len(name) > 1 and set(name) == {b"*"}:
            runs.append(b"")
        else:
            runs[-1] += _name(name) + b"/"
    # A last `**` is all that is inside, and not the folder itself.
    runs[-1] = runs[-1] or b"[^/]+/"
    regex = re.compile(_joined(runs, b"(?:[^/]++/)*"), re.IGNORECASE if ignore_case else 0)
    return _Pattern(regex, is_anchored, is_for_folders, not line.startswith(b"!"))


def _name(tokens: list[bytes]) -> bytes:
    runs = [b""]
    for token in tokens:
        if token == b"*":
            runs.append(b"")
        else:
            runs[-1] += _one_byte(token)
    return _joined(runs, b"[^/]*")


def _joined(runs: list[bytes], wildcard: bytes) -> bytes:
    middle = (b"(?>%s?%s)" % (wildcard, run) for run in runs[1:-1] if run)
    return runs[0] + b"".join(middle) + (wildcard + runs[-1] if len(runs) > 1 else b"")


def _one_byte(token: bytes) -> bytes:
    if token in (b"[", b"\\"):
        return _NOTHING
    if not token.startswith(b"["):
        return b"[^/]" if token == b"?" else re.escape(token[-1:])
    is_negated = token[1] in b"!^"
    members = b""
    for kind, first, last in re.findall(_MEMBER, token[1 + is_negated : -1], re.DOTALL):
        if first:
            members += b"\\x%02x-\\x%02x" % (first[-1], max(first[-1], (last or first)[-1]))
        elif kind in _CLASSES:
            members += _CLASSES[kind]
        else:
            return _NOTHING
    return b"(?!/)[%s%s]" % (b"^" * is_negated, members)
