"""All conversion between LSP positions and code-point offsets."""

from collections.abc import Iterable, Iterator

from banan.lsp.params import Position, Range
from banan.text.lines import Lines

# For each position encoding: a codec, and the bytes in one of its units.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}

JsonRange = dict[str, dict[str, int]]


class Positions:
    def __init__(self, offered: Iterable[object] = ()) -> None:
        """Use the first encoding that the client offers; UTF-16 is the protocol's default."""
        self.encoding = next((name for name in map(str, offered) if name in _CODECS), "utf-16")
        self._codec, self._unit = _CODECS[self.encoding]

    def width(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit

    def column(self, line: str, character: int) -> int:
        """Return the code points that fit in so many units of a line without its line end."""
        low, high = 0, min(character, len(line))
        # Bisecting keeps this right for lone surrogates and for a column inside a character.
        while low < high:
            middle = (low + high + 1) // 2
            if (width := self.width(line[low:middle])) <= character:
                low, character = middle, character - width
            else:
                high = middle - 1
        return low

    def offset(self, lines: Lines, position: Position) -> int:
        if position.line >= len(lines.starts):
            return len(lines.text)
        start, end = lines.span(position.line)
        return start + self.column(lines.text[start:end], position.character)

    def span(self, lines: Lines, where: Range) -> tuple[int, int]:
        start, end = sorted((self.offset(lines, where.start), self.offset(lines, where.end)))
        return start, end

    def ranges(self, lines: Lines, spans: Iterable[tuple[int, int]]) -> Iterator[JsonRange]:
        """Convert spans. In rising order, a long line is measured only once."""
        last_line, last_offset, character = -1, 0, 0

        def position(offset: int) -> dict[str, int]:
            nonlocal last_line, last_offset, character
            line, column = lines.locate(offset)
            if line != last_line or offset < last_offset:
                last_offset, character = offset - column, 0
            character += self.width(lines.text[last_offset:offset])
            last_line, last_offset = line, offset
            return {"line": line, "character": character}

        return ({"start": position(start), "end": position(end)} for start, end in spans)
