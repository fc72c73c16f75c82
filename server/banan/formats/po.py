"""gettext catalogues: the translations."""

import re

from banan.formats.backslashes import mask_joined
from banan.formats.canvas import Canvas
from banan.formats.decoded import any_line_ends
from banan.formats.elements import is_foreign
from banan.formats.json import QUOTED, STRING
from banan.formats.mask import OPENER, Options, Prose
from banan.formats.message import put_value
from banan.formats.syntax import LETTERS

_SYNTAX = QUOTED._replace(marks=re.compile("[_~]|" + QUOTED.marks.pattern), code=None)
_ENTRY = re.compile(rf"#.*|(msg[a-z_]++)(?:\[[0-9]+\])?((?:\s*+{STRING})++)")
_STRING = re.compile(STRING)
# GTK and LibreOffice mark the letter of a menu's key so; an ampersand does in any message.
_ACCELERATOR = re.compile(f"[_~](?={OPENER}*[{LETTERS}])")
_LANGUAGE = re.compile(r"Language: *(\w+)", re.IGNORECASE)
_VARIABLE_NAME = re.compile("[A-Z]{2}_[A-Z]{2}")


@any_line_ends
def read(source: str, options: Options) -> Prose:
    canvas, original = Canvas(source, _SYNTAX), "?"
    for entry in _ENTRY.finditer(source):
        if not entry[1]:
            canvas.comments.append(entry.span())
        elif entry[1] == "msgid":
            original = entry[2].strip('" \t\n')
        elif entry[1] == "msgstr" and not original:
            # The translation of nothing is the header.
            if (tag := _LANGUAGE.search(entry[2])) and is_foreign({"lang": tag[1]}, is_root=True):
                break
        elif entry[1] == "msgstr":
            strings = [string.span(1) for string in _STRING.finditer(source, *entry.span(2))]
            masked = mask_joined(source, strings)
            if masked.count("_") + masked.count("~") == 1 and not _VARIABLE_NAME.search(original):
                masked = _ACCELERATOR.sub(OPENER, masked)
            put_value(canvas, strings[0][0], masked, _SYNTAX)
    return canvas.prose()
