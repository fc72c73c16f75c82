"""Collecting splices of a document's parts, and making them."""

import re
from collections import defaultdict
from itertools import count

from banan.formats.office.kinds import refusal
from banan.formats.office.tree import NAMESPACES, Node, Part

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escape(text: str) -> str:
    text = _NOT_XML.sub("\ufffd", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;")


def element(tag: str, attributes: dict[str, str]) -> str:
    values = (escape(value).replace('"', "&quot;") for value in attributes.values())
    written = (f' {name}="{value}"' for name, value in zip(attributes, values, strict=True))
    return f"<{tag}{''.join(written)}/>"


def unused_stem(word: str, *parts: Part) -> str:
    """Return a start for new names that no name in these parts has."""
    used = (n for part in parts for n in re.findall(f"{word}([0-9]+)_".encode(), part.data))
    taken = {number.decode() for number in used}
    return next(f"{word}{n}_" for n in count() if str(n) not in taken)


class Edits:
    """What is inserted at one place stays in the order given."""

    def __init__(self) -> None:
        self.new_parts: dict[str, bytes] = {}
        self._splices: dict[Part, list[tuple[int, int, str]]] = defaultdict(list)
        self._added: set[tuple[Node, str]] = set()

    def replace(self, part: Part, start: int, end: int, xml: str) -> None:
        self._splices[part].append((start, end, xml))

    def insert(self, part: Part, at: int, xml: str) -> None:
        self.replace(part, at, at, xml)

    def swap(self, part: Part, node: Node, xml: str) -> None:
        self.replace(part, node.start, part.end(node), xml)

    def append(self, part: Part, node: Node, xml: str) -> None:
        """Add children to a node. This can be done once for each."""
        opening = part.opening(node)
        if opening[0].endswith(b"/>"):
            self.replace(part, opening.end() - 2, opening.end(), f">{xml}{part.closing(node)}")
        else:
            self.insert(part, node.close, xml)

    def add_attribute(self, part: Part, node: Node, name: str, value: str) -> None:
        if name not in node.attributes and (node, name) not in self._added:
            self._added.add((node, name))
            self.insert(part, part.opening(node).end(1), f' {name}="{value}"')

    def declare(self, part: Part, *prefixes: str) -> None:
        """Let new XML use these customary prefixes, whichever ones the part was written with."""
        for prefix in prefixes:
            uris = NAMESPACES[prefix]
            if prefix not in part.declared:
                uri = next((uri for uri in uris if uri in part.declared.values()), uris[0])
                self.add_attribute(part, part.root, f"xmlns:{prefix}", uri)
            elif part.declared[prefix] not in uris:
                raise refusal(part.document, "damaged")

    def contents(self) -> dict[str, bytes]:
        """Return the new bytes of each part that changes."""
        contents = dict(self.new_parts)
        for part, splices in self._splices.items():
            pieces, done = [], 0
            for start, end, xml in sorted(splices, key=lambda splice: splice[:2]):
                if start < done:
                    raise refusal(part.document, "damaged")
                pieces += [part.data[done:start].decode(), xml]
                done = end
            text = "".join([*pieces, part.data[done:].decode()])
            contents[part.path] = text.encode(part.encoding, "xmlcharrefreplace")
        return contents
