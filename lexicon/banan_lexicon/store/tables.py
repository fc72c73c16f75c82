"""The compiled lexicon file: named string-to-string hash tables, memory-mapped.

Layout: a header line (magic and format), a directory line (name, offset, size, bucket count and
CRC-32 of each table), then the tables. A table is its buckets' offsets followed by the records
`\\n key \\t value`, with one byte for each ASCII or Bangla character. A look-up is one hash and one
`find`, and nothing is parsed at start. A table's checksum is tested when it is first used.
"""

import mmap
import os
import sys
from array import array
from codecs import charmap_build, charmap_decode, charmap_encode
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Protocol
from zlib import crc32

DEFAULT_PATH = os.path.join(os.path.dirname(os.path.dirname(__file__)), "lexicon.bin")

_HEADER = b"banan lexicon 1\n"
_DIRECTORY_SIZE = 1024 - len(_HEADER)
_CHARACTERS = "".join(map(chr, [*range(0x80), *range(0x980, 0xA00)]))
_BYTES = charmap_build(_CHARACTERS)


class LexiconError(Exception):
    """The compiled lexicon is missing or damaged."""


class Rows(Protocol):
    """A table, in the file or in memory."""

    def get(self, key: str, /) -> str | None: ...


class Table:
    def __init__(self, data: mmap.mmap, offset: int, buckets: int) -> None:
        self._data = data
        self._buckets = buckets
        starts = memoryview(data)[offset : offset + 4 * (buckets + 1)].cast("I")
        self._starts: Sequence[int] = starts if sys.byteorder == "little" else _little(starts)

    def get(self, key: str) -> str:
        """Return the key's value, or an empty string."""
        try:
            needle = charmap_encode(f"\n{key}\t", "strict", _BYTES)[0]
        except UnicodeEncodeError:
            return ""
        bucket, data, starts = crc32(needle) % self._buckets, self._data, self._starts
        start = data.find(needle, starts[bucket], end := starts[bucket + 1])
        if start < 0:
            return ""
        start += len(needle)
        stop = data.find(b"\n", start, end)
        return charmap_decode(data[start : end if stop < 0 else stop], "strict", _CHARACTERS)[0]

    def starts_with(self, key: str, start: bytes) -> bool:
        """Tell whether the key's value has this ASCII start, in half the time that `get` takes."""
        try:
            needle = charmap_encode(f"\n{key}\t", "strict", _BYTES)[0]
        except UnicodeEncodeError:
            return False
        bucket, starts = crc32(needle) % self._buckets, self._starts
        return self._data.find(needle + start, starts[bucket], starts[bucket + 1]) >= 0

    def shortened(self, key: str, size: int) -> list[tuple[int, bytes]]:
        """Look the key up with each letter dropped; return those places and their ASCII values."""
        whole = charmap_encode(f"\n{key}\t", "replace", _BYTES)[0]
        data, starts, buckets, found = self._data, self._starts, self._buckets, []
        for cut in range(1, len(whole) - 1):
            needle = whole[:cut] + whole[cut + 1 :]
            bucket = crc32(needle) % buckets
            if (at := data.find(needle, starts[bucket], starts[bucket + 1])) >= 0:
                at += len(needle)
                found.append((cut - 1, data[at : at + size]))
        return found

    def as_dict(self) -> dict[str, str]:
        """Read the whole table, whose look-ups then take a tenth of the time."""
        records = self._data[self._starts[0] + 1 : self._starts[self._buckets]]
        text = charmap_decode(records.replace(b"\t", b"\n"), "strict", _CHARACTERS)[0]
        fields = text.split("\n")
        shared: dict[str, str] = {}
        values = fields[1::2]
        return dict(zip(fields[::2], map(shared.setdefault, values, values), strict=False))

    def items(self) -> Iterator[tuple[str, str]]:
        records = self._data[self._starts[0] : self._starts[self._buckets]]
        for record in charmap_decode(records, "strict", _CHARACTERS)[0].split("\n")[1:]:
            key, _, value = record.partition("\t")
            yield key, value


class Store:
    def __init__(self, path: str = DEFAULT_PATH) -> None:
        self._path = path
        self._tables: dict[str, Table] = {}
        self._kept: dict[str, dict[str, str]] = {}
        try:
            with open(path, "rb") as file:
                self._data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
            if self._data.read(len(_HEADER)) != _HEADER:
                raise self._error("is damaged (wrong header)")
            rows = [row.split() for row in self._data.read(_DIRECTORY_SIZE).decode().split(";")]
            self._directory = {row[0]: tuple(map(int, row[1:])) for row in rows}
            if max(at + size for at, size, _, _ in self._directory.values()) != len(self._data):
                raise self._error("is damaged (wrong size)")
        except OSError as error:
            raise self._error(f"cannot be read ({error.strerror})") from error
        except (ValueError, IndexError) as error:
            raise self._error("is damaged (no directory)") from error

    def table(self, name: str) -> Table:
        if name not in self._tables:
            offset, size, buckets, checksum = self._directory.get(name, (0, 0, 0, -1))
            if crc32(memoryview(self._data)[offset : offset + size], buckets) != checksum:
                raise self._error("is damaged (wrong checksum)")
            self._tables[name] = Table(self._data, offset, buckets)
        return self._tables[name]

    def rows(self, name: str) -> Rows:
        """Return a table in its quickest form."""
        return self._kept.get(name) or self.table(name)

    def keep_in_memory(self, name: str) -> None:
        if name not in self._kept:
            self._kept[name] = self.table(name).as_dict()

    def _error(self, problem: str) -> LexiconError:
        return LexiconError(f"the lexicon {self._path} {problem}; reinstall banan")


built_in_store = cache(Store)


def _little(numbers: Sequence[int]) -> "array[int]":
    """Convert between this machine's byte order and the file's."""
    converted = array("I", numbers)
    if sys.byteorder == "big":
        converted.byteswap()
    return converted


def write_store(path: str, tables: Mapping[str, Mapping[str, str]]) -> None:
    """Write the tables; the same contents always give the same bytes."""
    offset = len(_HEADER) + _DIRECTORY_SIZE
    directory, bodies = [], []
    for name, table in tables.items():
        buckets = [b""] * (len(table) // 3 + 1)
        for key in sorted(table):
            record = charmap_encode(f"\n{key}\t{table[key]}", "strict", _BYTES)[0]
            buckets[crc32(record[: len(key) + 2]) % len(buckets)] += record
        starts = [offset + 4 * (len(buckets) + 1)]
        for bucket in buckets:
            starts.append(starts[-1] + len(bucket))
        body = _little(starts).tobytes() + b"".join(buckets)
        body += b"\0" * (-len(body) % 4)
        directory.append(f"{name} {offset} {len(body)} {len(buckets)} {crc32(body, len(buckets))}")
        bodies.append(body)
        offset += len(body)
    # A running server keeps its map of the old file, so the new one must not overwrite it.
    with open(path + ".new", "wb") as file:
        file.writelines([_HEADER, ";".join(directory).encode().ljust(_DIRECTORY_SIZE), *bodies])
    os.replace(path + ".new", path)
