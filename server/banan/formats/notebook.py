"""Jupyter notebooks: each cell is read in its own format, through JSON's escapes."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field

from banan.formats import FORMATS, language_of, read_prose
from banan.formats.backslashes import mask_escapes, mask_joined
from banan.formats.canvas import Canvas
from banan.formats.decoded import Decoded, any_line_ends
from banan.formats.json import QUOTED, STRING
from banan.formats.mask import Options, Prose, Span, unmasked

_TOKEN = re.compile(STRING + r"(\s*+:)?|[\[\]{}]")
_LANGUAGE_KEYS = (["metadata", "kernelspec", "language"], ["metadata", "language_info", "name"])


@dataclass
class _Cell:
    kind: str = ""
    strings: list[Span] = field(default_factory=list)


@any_line_ends
def read(source: str, options: Options) -> Prose:
    cells, kernel = _cells(source)
    code = language_of("", kernel.replace("+", "p").replace("#", "sharp"))
    languages = {"markdown": "markdown", "code": code if FORMATS[code].family == "code" else ""}
    canvas = Canvas(source, QUOTED)
    starts: list[int] = []
    parts: list[tuple[Decoded, Prose]] = []
    links: list[Span] = []
    for cell in cells:
        if cell.strings and (language := languages.get(cell.kind)):
            starts.append(cell.strings[0][0])
            decoded = Decoded(mask_joined(source, cell.strings), starts[-1])
            inner = read_prose(decoded.text, language, options)
            parts.append((decoded, inner))
            canvas.put(starts[-1], decoded.expanded(inner.mask))
            canvas.comments += decoded.source_spans(inner.comments)
            canvas.protected += decoded.source_spans(inner.protected)
            canvas.quotes += decoded.source_spans(inner.quotes)
            links += decoded.source_spans(inner.links)

    def escape(new: str, old: str, start: int) -> str | None:
        decoded, inner = parts[bisect_right(starts, start) - 1]
        written = decoded.escape(inner, new, start, start + len(old))
        return written and QUOTED.escape(written, source, start, start + len(old))

    def accepts(written: str, start: int, end: int) -> bool:
        decoded, inner = parts[bisect_right(starts, start) - 1]
        return decoded.accepts(inner, unmasked(mask_escapes(written)), start, end)

    return canvas.prose()._replace(links=links, escape=escape, accepts=accepts)


def _cells(source: str) -> tuple[list[_Cell], str]:
    """Return the cells, and the language of their code."""
    cells: list[_Cell] = []
    language = "python"
    # For each open bracket, the last key inside it.
    path: list[str] = []
    for token in _TOKEN.finditer(source):
        text, colon = token.groups()
        if text is None:
            if token[0] in "]}":
                del path[-1:]
                continue
            if path == ["cells", ""]:
                cells.append(_Cell())
            path.append("")
        elif colon:
            path[-1:] = [text]
        elif cells and path == ["cells", "", "cell_type"]:
            cells[-1].kind = text
        elif cells and len(path) <= 4 and path[:3] == ["cells", "", "source"]:
            cells[-1].strings.append(token.span(1))
        elif path in _LANGUAGE_KEYS:
            language = text.lower()
    return cells, language
