"""An XML part as a tree whose nodes know their bytes. Names have their customary prefixes."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from banan.formats.office.kinds import refusal

MAX_DEPTH = 200
# Stands for bytes that the parser is spared.
FOLD = b"<?fold?>"
PARSE_ERRORS = (expat.ExpatError, LookupError, ValueError)

_OOXML, _STRICT = "http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/"
_ODF = "urn:oasis:names:tc:opendocument:xmlns:"
NAMESPACES = {
    "w": (f"{_OOXML}wordprocessingml/2006/main", f"{_STRICT}wordprocessingml/main"),
    "m": (f"{_OOXML}officeDocument/2006/math", f"{_STRICT}officeDocument/math"),
    "a": (f"{_OOXML}drawingml/2006/main", f"{_STRICT}drawingml/main"),
    "mc": (f"{_OOXML}markup-compatibility/2006",),
    "xml": ("http://www.w3.org/XML/1998/namespace",),
    "xlink": ("http://www.w3.org/1999/xlink",),
    "dc": ("http://purl.org/dc/elements/1.1/",),
    "draw": (f"{_ODF}drawing:1.0",),
    "fo": (f"{_ODF}xsl-fo-compatible:1.0",),
    "svg": (f"{_ODF}svg-compatible:1.0",),
    **{prefix: (f"{_ODF}{prefix}:1.0",) for prefix in ("office", "style", "text")},
}
_PREFIXES = {uri: prefix for prefix, uris in NAMESPACES.items() for uri in uris}
_TAG = re.compile(rb"""<([^\s/>]+)(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_MARKS = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
_MARKS |= {b"<\0": "utf-16-le", b"\0<": "utf-16-be"}
_DECLARED = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w-]+)""")


class Text(NamedTuple):
    """Characters as they stand in the bytes, or else one reference, line end or CDATA section."""

    text: str
    start: int
    end: int


class Node:
    """An element. `start` is where its opening tag starts, and `close` where its content ends."""

    __slots__ = ("attributes", "children", "close", "start", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], start: int) -> None:
        self.tag = tag
        self.attributes = attributes
        self.start = self.close = start
        self.children: list[Node | Text] = []

    def get(self, name: str) -> str:
        return self.attributes.get(name, "")

    def elements(self) -> list["Node"]:
        return [child for child in self.children if isinstance(child, Node)]

    def find(self, *path: str) -> "Node | None":
        for child in self.children:
            if isinstance(child, Node) and child.tag == path[0]:
                return child.find(*path[1:]) if path[1:] else child
        return None

    def value(self, *path: str) -> str:
        """Return the `w:val` of a descendant, which is how Word states most things."""
        return found.get("w:val") if (found := self.find(*path)) else ""

    def descendants(self) -> Iterator["Node"]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.elements())


class _Names(dict[str, str]):
    def __missing__(self, name: str) -> str:
        uri, _, local = name.rpartition(" ")
        self[name] = f"{_PREFIXES[uri]}:{local}" if uri in _PREFIXES else local
        return self[name]


class Part:
    """One XML member of an archive. `data` is in UTF-8, whatever `encoding` it was saved in."""

    def __init__(self, data: bytes, path: str, document: str) -> None:
        self.path, self.document = path, document
        # The prefixes that the root declares.
        self.declared: dict[str, str] = {}
        declared = _DECLARED.match(data)
        self.encoding = _MARKS.get(data[:2]) or (declared[1].decode() if declared else "utf-8")
        try:
            is_utf8 = codecs.lookup(self.encoding).name == "utf-8"
            self.data = data if is_utf8 else data.decode(self.encoding).encode()
            self.root = self._read()
        except PARSE_ERRORS as error:
            raise refusal(document, "damaged") from error

    def opening(self, node: Node) -> re.Match[bytes]:
        """Return a node's opening tag; group 1 is its name as written."""
        match = _TAG.match(self.data, node.start)
        assert match
        return match

    def closing(self, node: Node) -> str:
        return f"</{self.opening(node)[1].decode()}>"

    def end(self, node: Node) -> int:
        opening = self.opening(node)
        return opening.end() if opening[0].endswith(b"/>") else self.data.find(b">", node.close) + 1

    def source(self, node: Node) -> str:
        return self.data[node.start : self.end(node)].decode()

    def _read(self) -> Node:
        return self._parse(self.data)

    def _parse(self, data: bytes, shift: int = 0, folds: Iterable[Node] = ()) -> Node:
        """Parse bytes that stand `shift` into the part. Each FOLD is the next of `folds`."""
        parser, names, waiting = expat.ParserCreate("utf-8", " "), _Names(), iter(folds)
        top = Node("", {}, 0)
        stack = [top]

        def start(name: str, attributes: dict[str, str]) -> None:
            if attributes:
                attributes = {names[key]: value for key, value in attributes.items()}
            node = Node(names[name], attributes, parser.CurrentByteIndex + shift)
            stack[-1].children.append(node)
            stack.append(node)
            if len(stack) > MAX_DEPTH:
                raise ValueError("nested too deeply")

        def end(_: str) -> None:
            stack.pop().close = parser.CurrentByteIndex + shift

        def characters(text: str) -> None:
            at = parser.CurrentByteIndex
            if data.startswith(b"&", at):
                stop = data.find(b";", at) + 1
            else:
                stop = at + len(text.encode()) + data.startswith(b"\r\n", at)
            stack[-1].children.append(Text(text, at + shift, stop + shift))

        def start_cdata() -> None:
            at = parser.CurrentByteIndex
            stop = data.index(b"]]>", at)
            text = data[at + len("<![CDATA[") : stop].decode()
            stack[-1].children += [Text(text, at + shift, stop + shift + len("]]>"))] * bool(text)
            parser.CharacterDataHandler = None

        def end_cdata() -> None:
            parser.CharacterDataHandler = characters

        def instruction(target: str, _: str) -> None:
            nonlocal shift
            if fold := next(waiting, None):
                stack[-1].children.append(fold)
                shift += fold.close - fold.start - len(FOLD)

        def declare(prefix: str | None, uri: str) -> None:
            if not top.children:
                self.declared[prefix or ""] = uri

        def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
            if has_subset:
                raise refusal(self.document, "entities")

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.StartCdataSectionHandler, parser.EndCdataSectionHandler = start_cdata, end_cdata
        parser.CharacterDataHandler = characters
        parser.StartNamespaceDeclHandler = declare
        parser.ProcessingInstructionHandler = instruction
        parser.StartDoctypeDeclHandler = doctype
        parser.Parse(data, True)
        return top.elements()[0]
