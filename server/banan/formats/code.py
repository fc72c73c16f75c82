"""Source code: comments, and strings, which a program reads and so are never fixed unasked."""

import re
import time
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from banan.formats.backslashes import mask_escapes
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.mask import BLANK, OPAQUE, Prose, blank, opaque
from banan.formats.message import MESSAGE_MARKS, mask_message, put_value
from banan.formats.syntax import BACKSLASH_CODE, BANGLA, Syntax

if TYPE_CHECKING:
    from pygments.lexer import Lexer

# Languages differ in their escapes, so what might need one is refused.
_STRING = Syntax(re.compile(r"""["'\]#]|\\(?![uU])|""" + MESSAGE_MARKS), code=BACKSLASH_CODE)
_COMMENT = Syntax(re.compile(r"""[*/\\]|\?>|-\}|\]\]|=#|#>|""" + MESSAGE_MARKS))
_QUOTES = re.compile(
    r"""\A(?:[A-Za-z@$]{0,3}#*(?:"{3}|'{3}|["'`])|\[=*\[)|(?:["'`]{1,3}#*|\]=*\])\Z"""
)
_COMMENT_MARKS = re.compile(
    r"^[ \t]*+(?:<!--|<#|\{-|[/*#;%!=\[-]++)[ \t]*+|(?:\*/|-->|-\}|\]\]|[#=][>#])\s*\Z",
    re.MULTILINE,
)
# A documentation tag with the name that it describes.
_NAMED = re.compile(
    r"[@\\:](?:param|arg|property|var|throws|raises|see|link)\b[ \t]+(?:\{[^{}\n]*+\}[ \t]+)?\S+"
)
_NOT_WORDS = re.compile(r"\\[a-z]|[!-/:-@\[-`{-~]")
# Lexers search to the end of the file for each of these that is missing.
_CLOSERS = "\n*/ --> ]] -} #> =# ?>\n=end\n=cut\n"

# Some lexers take quadratic time on odd input. These are many times what real code needs.
_GRACE_SECONDS, _SECONDS_PER_CHARACTER = 0.5, 30e-6


@any_line_ends
def read(source: str, lexer: str) -> Prose:
    last = _last_bangla(source)
    if last < 0:
        return Prose(BLANK * len(source))
    canvas = Canvas(source, _STRING)
    for kind, start, end in _runs(source, lexer, last):
        text = source[start:end]
        if kind == "comment" and not text.startswith("#!"):
            canvas.comments.append((start, end))
            masked = _COMMENT_MARKS.sub(blank, _NAMED.sub(opaque, text))
            canvas.put(start, mask_message(masked), _COMMENT)
        elif kind == "string":
            canvas.protected.append((start, end))
            put_value(canvas, start, mask_escapes(_QUOTES.sub(blank, text)), _STRING)
        elif kind == "unread":
            canvas.protected.append((start, end))
            canvas.put(start, _NOT_WORDS.sub(blank, text))
        elif kind == "placeholder":
            canvas.put(start, OPAQUE * len(text))
    return canvas.prose()


def _last_bangla(source: str) -> int:
    letter = BANGLA.search(source[::-1])
    codes = [code.end() for code in BACKSLASH_CODE.finditer(source)]
    return max([len(source) - letter.start() if letter else -1, *codes[-1:]])


def _runs(source: str, lexer: str, last: int) -> Iterator[tuple[str, int, int]]:
    """Yield (kind, start, end) for each run of tokens of one kind, to the line of an offset."""
    stop = source.find("\n", last) + 1 or len(source)
    kind, start, end = "", 0, 0
    tokens = _lexer(lexer).get_tokens_unprocessed(source + _CLOSERS)
    deadline = time.process_time() + _GRACE_SECONDS
    # The offsets are counted here: a lexer that hands a part to another gives that one's.
    for count, (_, token, text) in enumerate(tokens):
        is_late = not count % 8 and time.process_time() > deadline + end * _SECONDS_PER_CHARACTER
        if is_late or not source.startswith(text[: len(source) - end], end):
            yield from ((kind, start, end), ("unread", end, len(source)))
            return
        # PHP's and Rust's lexers call a documentation comment a string.
        is_doc = token[-1:] == ("Doc",) and (text.startswith("/") or kind == "comment")
        if (new := "comment" if is_doc else _kind(token)) != kind:
            if kind:
                yield kind, start, end
            kind, start = new, end
            if end >= stop:
                return
        end = min(end + len(text), len(source))
    yield kind, start, end


@cache
def _lexer(name: str) -> "Lexer":
    from pygments.lexers import get_lexer_by_name

    return get_lexer_by_name(name)


@cache
def _kind(token: tuple[str, ...]) -> str:
    if token[:1] == ("Comment",):
        return "" if token[-1] in ("Preproc", "PreprocFile", "Hashbang") else "comment"
    if token[:2] != ("Literal", "String") or token[-1] in ("Regex", "Symbol", "Affix", "Delimiter"):
        return ""
    return "placeholder" if token[-1] == "Interpol" else "string"
