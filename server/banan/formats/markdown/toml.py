"""The strings under chosen keys of TOML front matter."""

import re
from collections.abc import Collection, Iterator

from banan.formats.backslashes import mask_escapes
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.json import QUOTED
from banan.formats.mask import Prose
from banan.formats.message import MESSAGE_MARKS, put_value
from banan.formats.syntax import Syntax

_STRING = (
    r'''"""(?:[^"\\]++|\\.|""?(?!"))*+"{3,5}|"(?:[^"\\\n]++|\\[^\n])*+"?'''
    r"""|'''(?:[^']++|''?(?!'))*+'{3,5}|'[^'\n]*+'?"""
)
_TOKEN = re.compile(rf"""{_STRING}|#[^\n]*|[^\s"'#=.,\[\]{{}}]+|[=\[\]{{}}\n]""", re.DOTALL)
_IS_KEY = re.compile(r"[ \t]*+[=.]")
_LITERAL = Syntax(re.compile("'|" + MESSAGE_MARKS))


@any_line_ends
def read_keys(source: str, keys: Collection[str]) -> Prose:
    """Read only what stands under these top-level keys."""
    canvas = Canvas(source, QUOTED)
    for string in _strings(source, keys):
        quote = string[0][0]
        width = 3 if string[0].startswith(quote * 3) else 1
        start, text = string.start() + width, string[0][width:].removesuffix(quote * width)
        if quote == '"':
            put_value(canvas, start, mask_escapes(text), QUOTED)
        else:
            put_value(canvas, start, text, _LITERAL)
    return canvas.prose()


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
