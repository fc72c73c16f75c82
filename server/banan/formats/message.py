"""A program's string, in any format: its placeholders, plurals and tags are not prose."""

import re

from banan.formats import html
from banan.formats.canvas import Canvas
from banan.formats.decoded import Decoded
from banan.formats.mask import BLANK, ENTITY, OPAQUE, OPENER, opaque, unmasked
from banan.formats.syntax import LETTERS, Syntax

# For a syntax: what would make a placeholder, a tag or a line of a message.
MESSAGE_MARKS = r"[{}<>$`|\n]|%(?![\s।,])|&(?![\s#]|amp;|quot;|apos;)"

_NAME = rf"[\w{LETTERS}]"
_SPECIAL = re.compile(r"[%{$<&@`|\[_:\\]")
_PLACEHOLDER = re.compile(
    r"\{\{(?:[^{}]|\{[^{}]*+\})*+\}\}\}?|\{%[^{}]*+\}|[$%#]\{[^{}]*+\}|<[%?][^<>]*+>"
    rf"|%{_NAME}++%|%(?:\([^()\s]*+\)|<\w+>|[0-9]+\$)?[-+#0]{{0,3}}[0-9*]{{0,3}}(?:\.[0-9*]+)?"
    r"(?:hh?|ll?|z)?[A-Za-z@]|%[0-9]+|%%|%#@\w+@"
    rf"|\$t\([^()]*+\)|\${_NAME}++\$?|@(?:\.[a-z]+)?:(?:\([^()]*+\)|[\w{LETTERS}.-]+)"
    rf"|:(?<!\S:)[A-Za-z_]\w*|__{_NAME}{{1,40}}?__|\[\[[^\[\]]*+\]\]|\([&_~][A-Za-z0-9]\)"
    r"|`(?<!``)`*+[^`]*+`+|\](?:\([^()\s]*+\)|\[[^\[\]]*+\])|</?[0-9]+/?>"
    rf"|</?[{LETTERS}]{_NAME}*+/?>|\\\([^()]*+\)"
)
_ACCELERATOR = re.compile(f"&(?=[{LETTERS}])")
_BRACE = re.compile(
    r"(\{\s*+[^\s{},]++\s*+,\s*+(?:plural|select|selectordinal)\s*+,)|(\{[^{}]*+\})|[{}#]"
)
_CHOICE = re.compile(r"\{\s*+[^\s{},]++\s*+,\s*+(?:plural|select)")
_SELECTOR = re.compile(r"[^{}]*+[{}]?")
# An address, a path, a file's name, a selector or a dotted key.
_REFERENCE = re.compile(
    r"\s*+(?:(?:\.{0,2}/|~/|[A-Za-z]:\\)[^\s/].*|[#@?.^][^\s.]\S*+|[a-z][a-z0-9+.-]*+:[^\s]++"
    r"|[^\s/]++(?:/[^\s/]++)*+/|(?=[^\s/]*+/).*\.[A-Za-z][A-Za-z0-9]{1,4}"
    r"|\S*\.[A-Za-z][A-Za-z0-9]{1,4}|(?=[^\sA-Za-z]*+[A-Za-z])[^\s/<{%]*+/[^\s<{%]*+"
    rf"|[^\s.]{{4,}}+(?:\.[^\s.]{{4,}}+)++|[{LETTERS}]++(?:_{_NAME}++)++)\s*+"
)
_HAS_SEPARATOR = re.compile(r"[/.:#@?^_]")
# The last word of a key whose value is a name, may be one, or is code.
_PROGRAM_KEY = re.compile(
    r"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))(?i:"
    r"(?:(?P<name>id|uu?id|guid|key|slug|ref|href|src|url|uri|loc|permalink|path|route|anchor"
    r"|filename|classname|aliase?|enum|const)|link|file|class|type|password|token"
    r"|(?P<code>pattern|regexp?|selector|run|script|command|cmd|sql))s?)\Z"
)
# More words than this are a sentence, as under "invalid_url" in a translation.
_MAX_NAME_WORDS = 2


def put_value(canvas: Canvas, start: int, masked: str, syntax: Syntax, key: str = "") -> None:
    """Write a value whose escapes are masked, unless it only names something."""
    if _HAS_SEPARATOR.search(masked) and _REFERENCE.fullmatch(unmasked(masked)):
        return
    if key and (kind := _PROGRAM_KEY.search(key[-12:])):
        words = len(masked.split())
        if kind["name"] and words == 1:
            return
        if kind["code"] or words <= _MAX_NAME_WORDS:
            canvas.protected.append((start, start + len(masked)))
    canvas.put(start, mask_message(masked), syntax)


def mask_message(masked: str) -> str:
    if not _SPECIAL.search(masked):
        return masked
    if ENTITY not in masked and OPENER not in masked:
        return _masked(masked)
    decoded = Decoded(masked)
    return decoded.expanded(_masked(decoded.text))


def _masked(text: str) -> str:
    if "{" in text and _CHOICE.search(text):
        text = _mask_choices(text)
    text = _PLACEHOLDER.sub(opaque, text)
    if "{" in text:
        text = _BRACE.sub(lambda brace: opaque(brace) if brace[2] else brace[0], text)
    if "<" in text or "&" in text:
        text = _ACCELERATOR.sub(OPENER, html.mask_html(text))
    # Bars part the forms of a plural, unless one ends the text as a danda would.
    if "|" in text and not text.rstrip().endswith("|"):
        text = text.replace("|", BLANK)
    return text


def _mask_choices(text: str) -> str:
    """Mask ICU's {n, plural, one {…} other {…}}, so that each branch is a text of its own."""
    pieces, done = [], 0
    # For each open choice, whether it is written onto a word: its branches are then endings.
    choices: list[bool] = []
    while brace := _BRACE.search(text, done):
        pieces.append(text[done : brace.start()])
        done = brace.end()
        if brace[1]:
            choices.append(text[brace.start() - 1 : brace.start()].strip(" \n{") != "")
        elif brace[0] != "}" or not choices:
            pieces.append(opaque(brace))
            continue
        selector = _SELECTOR.match(text, done)
        assert selector
        done = selector.end()
        takes_ending = choices[-1]
        if not selector[0].endswith("{"):
            takes_ending = True
            choices.pop()
        pieces.append((OPAQUE if takes_ending else BLANK).rjust(done - brace.start(), BLANK))
    return "".join([*pieces, text[done:]])
