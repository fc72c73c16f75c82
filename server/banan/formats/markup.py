"""HTML and XML documents: their text, and the attributes that readers see."""

import re
from collections import Counter
from typing import NamedTuple

from banan.formats import elements, html
from banan.formats.backslashes import mask_escapes
from banan.formats.canvas import Canvas, Closers
from banan.formats.decoded import any_line_ends
from banan.formats.elements import Treatment
from banan.formats.mask import BLANK, CLOSER, OPAQUE, OPENER, Options, Prose, opaque
from banan.formats.message import MESSAGE_MARKS, put_value
from banan.formats.syntax import BACKSLASH_CODE, BANGLA, NUMERIC_ENTITY, Syntax

_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_TEXT = Syntax(re.compile(r"\{[{%#]"), _ESCAPES, NUMERIC_ENTITY)
_XML_TEXT = Syntax(re.compile(MESSAGE_MARKS), _ESCAPES, NUMERIC_ENTITY)
_ANDROID = Syntax(
    re.compile("@|" + MESSAGE_MARKS),
    _ESCAPES | {"'": "\\'", '"': '\\"', "\\": "\\\\"},
    BACKSLASH_CODE,
)
_ANDROID_ENTITIES = _ANDROID._replace(code=NUMERIC_ENTITY)
_CDATA = Syntax(re.compile(r"""[\]'"\\]|""" + MESSAGE_MARKS))
_ATTRIBUTE = _TEXT._replace(escapes=_ESCAPES | {'"': "&quot;", "'": "&#39;"})
_BARE_ATTRIBUTE = _ATTRIBUTE._replace(marks=re.compile(r"[\s=`{]"))

_TAG = (
    r"<(/?)([^\W\d][^\s<>/]*+)(?:((?:[^<>=]++|=\s*+(?:\"[^\"]*+\"|'[^']*+')?"
    r"|<[?%](?:[-=]>|[^<>])*+>){0,200}+)>|[^<>\n]*+>?)"
)
_OTHER = r"|<!--|<!\[CDATA\[|<\?|<!(?:[^<>\"']++|\"[^\"]*+\"|'[^'\n]*+'){0,20}+>?|\]\s*+>"
_XML_TOKEN = re.compile(_TAG + _OTHER)
_HTML_TOKEN = re.compile(_TAG.replace(r"[^\W\d]", "[A-Za-z]") + _OTHER + r"|<%|\{[{%#]")
_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>", "<%": "%>"}
_CLOSERS |= {"{{": "}}", "{%": "%}", "{#": "#}"}
_ATTRIBUTES = re.compile(r"""([^\s=/"']++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|(\S*+)))?""")
_TEMPLATE = re.compile(r"\{\{[^{}]*+\}\}|\{%[^{}]*+\}|\$\{[^{}]*+\}|<[?%](?:[-=]>|[^<>])*+>")
_RAW_TEXT_END = {
    name: re.compile(f"</{name}|\\Z", re.I) for name in ("script", "style", "textarea")
}


class _Element(NamedTuple):
    name: str = ""
    start: int = 0
    treatment: Treatment = Treatment.PROSE
    is_foreign: bool = False


@any_line_ends
def read_html(source: str, options: Options) -> Prose:
    return _Reader(source, is_html=True).read()


@any_line_ends
def read_xml(source: str, options: Options) -> Prose:
    return _Reader(source, is_html=False).read()


class _Reader:
    def __init__(self, source: str, is_html: bool) -> None:
        self._source, self._is_html = source, is_html
        self._canvas, self._closers = Canvas(source, _TEXT), Closers(source)
        self._open = [_Element()]
        self._open_names: Counter[str] = Counter()
        self._last_end_tag = -1

    def read(self) -> Prose:
        at, pattern = 0, _HTML_TOKEN if self._is_html else _XML_TOKEN
        while token := pattern.search(self._source, at):
            self._text(at, token.start())
            at = self._tag(token) if token[2] else self._other(token)
        self._text(at, len(self._source))
        while len(self._open) > 1:
            self._pop(len(self._source))
        return self._canvas.prose()

    def _text(self, start: int, end: int, is_cdata: bool = False) -> None:
        element, canvas, text = self._open[-1], self._canvas, self._source[start:end]
        if element.treatment is Treatment.CODE or element.is_foreign:
            canvas.put(start, OPAQUE * len(text))
            return
        if element.treatment is Treatment.PROTECTED:
            canvas.protected.append((start, end))
        masked = text if is_cdata else html.mask_entities(text)
        if self._is_html or not text.strip():
            canvas.put(start, masked, _TEXT)
        elif self._open_names["resources"]:
            syntax = _CDATA if is_cdata else _ANDROID_ENTITIES if "&#" in text else _ANDROID
            put_value(canvas, start, mask_escapes(masked), syntax)
        else:
            put_value(canvas, start, masked, _CDATA if is_cdata else _XML_TEXT, element.name)

    def _other(self, token: re.Match[str]) -> int:
        opener, start = token[0], token.start()
        if opener not in _CLOSERS or not (
            end := self._closers.end_of(_CLOSERS[opener], token.end())
        ):
            return token.end()
        if opener == "<![CDATA[":
            self._text(token.end(), end - 3, is_cdata=True)
        elif opener in ("<!--", "{#"):
            self._canvas.comments.append((start, end))
        elif opener != "{%":
            self._canvas.put(start, OPAQUE * (end - start))
        return end

    def _tag(self, tag: re.Match[str]) -> int:
        name, (start, end) = tag[2].lower(), tag.span()
        stand_in = OPAQUE if name in elements.IN_SENTENCE else BLANK
        if tag[1]:
            while self._open_names[name] and self._pop(end) != name:
                pass
            self._canvas.put(start, (CLOSER if name in elements.INLINE else stand_in) * len(tag[0]))
            self._last_end_tag = end
            return end
        while self._is_html and name in elements.ENDED_BY.get(self._open[-1].name, ()):
            self._pop(start)
        found = {}
        if tag[3]:
            found = {a[1].lower(): a for a in _ATTRIBUTES.finditer(self._source, *tag.span(3))}
        attributes = {key: a[a.lastindex or 1].lower() for key, a in found.items()}
        element = self._element(name, start, attributes)
        # Links and styled spans side by side are the items of a menu, not one word.
        is_item = start == self._last_end_tag and (name == "a" or "class" in attributes)
        if name in elements.INLINE and not is_item:
            stand_in = OPENER
        if found and not element.is_foreign and self._open[-1].treatment is not Treatment.CODE:
            seen = {*elements.seen_attributes(name, attributes)}.intersection(found)
            for attribute in sorted((found[key] for key in seen), key=re.Match.start):
                self._attribute(attribute)
        if self._canvas.done <= start:
            self._canvas.put(start, stand_in * len(tag[0]))
        if self._is_html and name in _RAW_TEXT_END:
            raw_end = _RAW_TEXT_END[name].search(self._source, end)
            return raw_end.start() if raw_end else end
        if not tag[0].endswith("/>") and not (self._is_html and name in elements.VOID):
            self._open.append(element)
            self._open_names[name] += 1
        return end

    def _element(self, name: str, start: int, attributes: dict[str, str]) -> _Element:
        parent = self._open[-1]
        is_root = name in ("html", "body") if self._is_html else len(self._open) == 1
        is_foreign = elements.is_foreign(attributes, is_root)
        treatment = max(parent.treatment, elements.treatment(name, attributes, self._is_html))
        return _Element(
            name, start, treatment, parent.is_foreign if is_foreign is None else is_foreign
        )

    def _attribute(self, attribute: re.Match[str]) -> None:
        group = attribute.lastindex or 1
        masked = html.mask_entities(_TEMPLATE.sub(opaque, attribute[group]))
        if group > 1 and BANGLA.search(masked):
            syntax = _BARE_ATTRIBUTE if group == 4 else _ATTRIBUTE
            put_value(self._canvas, attribute.start(group), masked, syntax)

    def _pop(self, end: int) -> str:
        element = self._open.pop()
        self._open_names[element.name] -= 1
        if element.name in ("blockquote", "q"):
            self._canvas.quotes.append((element.start, end))
        return element.name
