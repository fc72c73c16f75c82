"""JSON, with comments or one value to a line: the values that are strings."""

import re

from banan.formats.backslashes import mask_escapes
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.mask import Options, Prose
from banan.formats.message import MESSAGE_MARKS, put_value
from banan.formats.syntax import BACKSLASH_CODE, Syntax

# The inside of a string. One that is not closed ends with its line.
STRING = r'"((?:[^"\\\n]++|\\.)*+)"?'
QUOTED = Syntax(re.compile(MESSAGE_MARKS), {'"': '\\"', "\\": "\\\\"}, BACKSLASH_CODE)

_TOKEN = re.compile(STRING + r"(\s*+:)?|//.*|/\*(?s:.*?)(?:\*/|\Z)")


@any_line_ends
def read(source: str, options: Options) -> Prose:
    canvas, key = Canvas(source, QUOTED), ""
    for token in _TOKEN.finditer(source):
        text, colon = token.groups()
        if colon:
            key = text
        elif text is None:
            canvas.comments.append(token.span())
        else:
            put_value(canvas, token.start(1), mask_escapes(text), QUOTED, key)
    return canvas.prose()
