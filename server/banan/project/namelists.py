"""Lists of names: one a line, or a column of a CSV file as spreadsheets save it."""

import csv
import io
import os
import re

from banan.errors import BananError
from banan.text.lines import split_lines
from banan_encoder import canonical

_DELIMITERS = ",;\t|"
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[\r\n]+')
_USUAL_HEADINGS = ("name", "names", "full name", "নাম", "পূর্ণ নাম")
# A title or a note may stand above the headings.
_HEADING_ROWS = 20


def read_names(text: str, path: str, column: str | None) -> list[str]:
    if column is None and os.path.splitext(path)[1].lower() not in (".csv", ".tsv"):
        return split_lines(text)
    try:
        rows = _rows(text)
    except csv.Error as error:
        raise BananError(f"{path}: not readable as CSV: {error}") from error
    first, place = _find_column(rows, path, column) if rows else (0, 0)
    return [" ".join(row[place].split()) for row in rows[first:] if place < len(row)]


def _rows(text: str) -> list[list[str]]:
    def parse(source: str, delimiter: str) -> list[list[str]]:
        reader = csv.reader(
            io.StringIO(source, newline=""), delimiter=delimiter, skipinitialspace=True
        )
        return [row for row in reader if any(map(str.strip, row))]

    if declared := _DECLARED_DELIMITER.match(text):
        return parse(text[declared.end() :], declared[1])

    def evenness(delimiter: str) -> tuple[int, int]:
        """csv.Sniffer gives up on a title row, and takes letters for delimiters."""
        widths = [len(row) for row in parse(text[:20_000], delimiter) if len(row) > 1]
        return max(((widths.count(width), width) for width in set(widths)), default=(0, 0))

    return parse(text, max(_DELIMITERS, key=evenness))


def _find_column(rows: list[list[str]], path: str, column: str | None) -> tuple[int, int]:
    """Return the first row of names, and their column."""
    headings = [[_plain(cell) for cell in row] for row in rows[:_HEADING_ROWS]]
    width = max(map(len, headings))
    is_number = column is not None and column.isdecimal() and len(column) < 6
    wanted = _USUAL_HEADINGS if column is None or is_number else (_plain(column),)
    for number, row in enumerate(headings):
        for place, cell in enumerate(row):
            if cell in wanted and (not is_number or place + 1 == int(column or 0)):
                return number + 1, place
    if is_number and 1 <= int(column or 0) <= width:
        return 0, int(column or 0) - 1
    if column is None and width == 1:
        return 0, 0
    found = ", ".join(next(row for row in rows if len(row) == width))
    problem = "choose a column with --column" if column is None else f"no column {column!r}"
    raise BananError(f"{path}: {problem}; the first full row has: {found}")


def _plain(heading: str) -> str:
    return " ".join(canonical(heading).casefold().split())
