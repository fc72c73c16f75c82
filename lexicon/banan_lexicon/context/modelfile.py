"""A fitted model's file: named arrays of numbers, memory-mapped.

Layout: a header line, the CRC-32 of all that follows, a directory line (name, type code and size
of each array), then the arrays, little-endian and each on a multiple of four bytes.
"""

import mmap
import os
import sys
from array import array
from collections.abc import Mapping, Sequence
from zlib import crc32

from banan_lexicon.store.datafiles import DATA_DIR
from banan_lexicon.store.tables import LexiconError

_HEADER = b"banan model 1\n\0\0"
_BODY = len(_HEADER) + 4


def model_path(name: str) -> str:
    return os.path.join(DATA_DIR, "context", f"{name}.bin")


def read_arrays(path: str) -> dict[str, Sequence[int]]:
    try:
        with open(path, "rb") as file:
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError as error:
        raise _error(path, f"cannot be read ({error.strerror})") from error
    except ValueError as error:
        raise _error(path, "is damaged (empty)") from error
    view = memoryview(data)
    if data.read(_BODY) != _HEADER + crc32(view[_BODY:]).to_bytes(4, "little"):
        raise _error(path, "is damaged (wrong checksum)")
    rows = [row.split() for row in data.readline().decode().split(";")]
    arrays, start = {}, data.tell()
    for name, code, size in rows:
        numbers: Sequence[int] = view[start : start + int(size)].cast(code)  # type: ignore[call-overload]
        arrays[name] = numbers if sys.byteorder == "little" else _little(array(code, numbers))
        start += int(size) + -int(size) % 4
    return arrays


def write_arrays(path: str, arrays: Mapping[str, "array[int]"]) -> None:
    rows = (f"{name} {a.typecode} {len(a) * a.itemsize}" for name, a in arrays.items())
    body = ";".join(rows).encode()
    body += b" " * (-(len(body) + 1) % 4) + b"\n"
    for numbers in arrays.values():
        body += _little(numbers).tobytes()
        body += b"\0" * (-len(body) % 4)
    # A running server keeps its map of the old file, so the new one must not overwrite it.
    with open(path + ".new", "wb") as file:
        file.writelines([_HEADER, crc32(body).to_bytes(4, "little"), body])
    os.replace(path + ".new", path)


def _little(numbers: "array[int]") -> "array[int]":
    """Convert between this machine's byte order and the file's."""
    converted = numbers[:]
    if sys.byteorder == "big":
        converted.byteswap()
    return converted


def _error(path: str, problem: str) -> LexiconError:
    return LexiconError(f"the language model {path} {problem}; reinstall banan")
