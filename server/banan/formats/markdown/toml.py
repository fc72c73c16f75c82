"""The strings under chosen keys of TOML front matter."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterator

from banan.formats.mask import BLANK, ENTITY, Prose

_STRING = (
    r'''"""(?:[^"\\]++|\\.|""?(?!"))*+"{3,5}|"(?:[^"\\\n]++|\\[^\n])*+"?'''
    r"""|'''(?:[^']++|''?(?!'))*+'{3,5}|'[^'\n]*+'?"""
)
_TOKEN = re.compile(rf"""{_STRING}|#[^\n]*|[^\s"'#=.,\[\]{{}}]+|[=\[\]{{}}\n]""", re.DOTALL)
_IS_KEY = re.compile(r"[ \t]*+[=.]")
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U(000[0-9A-Fa-f]{5})|([ \t\r]*+\n\s*)|(.))")
_SPECIAL = re.compile(r'["\\]')


def read_keys(source: str, keys: Collection[str]) -> Prose:
    parts, done = [], 0
    starts: list[int] = []
    for string in _strings(source, keys):
        quote = string[0][0]
        width = 3 if string[0].startswith(quote * 3) else 1
        text = string[0][width:].removesuffix(quote * width)
        start = string.start() + width
        parts += [BLANK * (start - done), _ESCAPE.sub(_unescaped, text) if quote == '"' else text]
        starts.append(start)
        done = start + len(text)

    def escape(new: str, old: str, offset: int) -> str | None:
        if source[starts[bisect_right(starts, offset) - 1] - 1] == "'":
            return None if "'" in new else new
        if "\\u" in old and old.isascii():
            return "".join(char if char == " " else f"\\u{ord(char):04x}" for char in new)
        return _SPECIAL.sub(r"\\\g<0>", new)

    return Prose("".join(parts).ljust(len(source), BLANK), escape=escape)


def _strings(source: str, keys: Collection[str]) -> Iterator[re.Match[str]]:
    table: list[str] = []
    key: list[str] = []
    # None outside a value; inside one, how many of its brackets are open.
    depth: int | None = None
    is_chosen = False
    for token in _TOKEN.finditer(source):
        char = token[0][0]
        if char == "\n" and not depth:
            key, depth = [], None
        elif depth is not None:
            depth += (char in "[{") - (char in "]}")
            if is_chosen and char in "\"'" and not _IS_KEY.match(source, token.end()):
                yield token
        elif char == "=":
            depth, is_chosen = 0, any(name in keys for name in (table or key)[:1])
        elif char == "]":
            table = key
        elif char not in "[#":
            key.append(token[0].strip("\"'"))


def _unescaped(escape: re.Match[str]) -> str:
    if code := escape[1] or escape[2]:
        char = chr(int(code, 16))
    else:
        char = "" if escape[3] else {'"': '"', "\\": "\\", "n": "\n"}.get(escape[4], BLANK)
    return char.ljust(len(escape[0]), ENTITY)
