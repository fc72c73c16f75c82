"""The quick way through a long .docx.

Word often gives each Bangla word, and each space, a run with a dozen tags of its own. A row of
such plain runs is read by one pattern and kept as one node, and is taken apart only to be edited.
"""

import re
from collections.abc import Iterator

from banan.formats.office.kinds import refusal
from banan.formats.office.tree import FOLD, PARSE_ERRORS, Node, Part, Text

_PLAIN_RUN = re.compile(
    rb"""<w:r(?: w:rsid\w++="\w*+")*+>"""
    rb"(?P<properties>(?:<w:rPr>(?:<w[^<]*+(?<=/>)){0,50}+</w:rPr>)?+)"
    rb"(?:<w:lastRenderedPageBreak/>)?+"
    rb"""(?P<holder><w:t)(?P<space> xml:space="preserve")?+>(?P<text>[^<&\r]*+)</w:t></w:r>"""
    rb"""(?:<w:proofErr w:type="\w++"/>)*+"""
)
_PRESERVED = {"xml:space": "preserve"}
_ROOT = re.compile(rb"(?:\xef\xbb\xbf)?(?:<\?xml[^>]*>)?\s*(<(w:\w+)[^<]*>)")
# Inside these, what looks like a run is none.
_NOT_TAGS = re.compile(rb"<[!?]")


class Fold(Node):
    """Plain runs, from `start` to `close`: their texts, and one run for each kind among them."""

    __slots__ = ("samples", "text", "texts")

    def __init__(self, start: int) -> None:
        super().__init__("fold", {}, start)
        self.text = ""
        self.texts: list[bytes] = []
        self.samples: set[Node] = set()


class FoldedPart(Part):
    def outline(self, fold: Fold) -> Iterator[tuple[Node, Node]]:
        """Yield each run, with its `w:rPr` left unread, and the sample that has the same."""
        for match in _PLAIN_RUN.finditer(self.data, fold.start, fold.close):
            start, end = match.span("text")
            run, holder = Node("w:r", {}, match.start()), Node("w:t", {}, match.start("holder"))
            run.close, holder.close = end + len("</w:t>"), end
            if match["properties"]:
                run.children.append(properties := Node("w:rPr", {}, match.start("properties")))
                properties.close = match.end("properties") - len("</w:rPr>")
            if match["space"]:
                holder.attributes = _PRESERVED
            if start < end:
                holder.children.append(Text(match["text"].decode(), start, end))
            run.children.append(holder)
            yield run, self._samples[match["properties"]] or run

    def unfold(self, fold: Fold) -> list[Node]:
        """Return the runs in full."""
        try:
            return self._fragment(self.data[fold.start : fold.close], fold.start)
        except PARSE_ERRORS as error:
            raise refusal(self.document, "damaged") from error

    def _read(self) -> Node:
        data = self.data
        root = _ROOT.match(data)
        if not root or _NOT_TAGS.search(data, root.end()):
            return super()._read()
        self._around = root[1], b"</%s>" % root[2]
        self._samples = samples = dict[bytes, Node | None]()
        folds: list[Fold] = []
        rest, done = [], 0
        for match in _PLAIN_RUN.finditer(data):
            properties, text = match.group("properties", "text")
            if properties not in samples:
                samples[properties] = self._sample(properties)
            if not (sample := samples[properties]):
                continue
            if match.start() > done:
                rest.append(data[done : match.start()])
                folds.append(Fold(match.start()))
            fold = folds[-1]
            fold.close = done = match.end()
            fold.texts.append(text)
            fold.samples.add(sample)
        for fold in folds:
            fold.text = b"".join(fold.texts).decode()
        return self._parse(FOLD.join([*rest, data[done:]]), folds=folds)

    def _sample(self, properties: bytes) -> Node | None:
        """Return a run with these properties, unless they mean nothing out of their place."""
        try:
            (run,) = self._fragment(b"<w:r>%s</w:r>" % properties, 0)
        except PARSE_ERRORS:
            return None
        return run if run.tag == "w:r" else None

    def _fragment(self, xml: bytes, start: int) -> list[Node]:
        opening, closing = self._around
        return self._parse(opening + xml + closing, start - len(opening)).elements()
