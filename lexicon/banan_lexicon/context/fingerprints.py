"""A table from strings to small numbers that holds only a hash of each string.

The high half of a key's CRC-32 chooses a bucket, and the low half is looked for in it. No key can
be read back. A key that was never stored finds another's number about once in 3,000 look-ups.
"""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from zlib import crc32

_BUCKETS = 1 << 16


class Fingerprints:
    def __init__(self, arrays: Mapping[str, Sequence[int]]) -> None:
        self._starts, self._marks, self._values = (arrays[n] for n in ("starts", "marks", "values"))

    def get(self, key: str) -> int | None:
        code = crc32(key.encode("utf-8", "replace"))
        mark, end = code & 0xFFFF, self._starts[(code >> 16) + 1]
        at = bisect_left(self._marks, mark, self._starts[code >> 16], end)
        return self._values[at] if at < end and self._marks[at] == mark else None


def pack_fingerprints(entries: Iterable[tuple[str, int]]) -> dict[str, "array[int]"]:
    """Return the arrays of a table of signed bytes. Of two keys with one hash, the first stays."""
    values: dict[int, int] = {}
    for key, value in entries:
        values.setdefault(crc32(key.encode()), value)
    codes = sorted(values)
    return {
        "starts": array("I", (bisect_left(codes, bucket << 16) for bucket in range(_BUCKETS + 1))),
        "marks": array("H", (code & 0xFFFF for code in codes)),
        "values": array("b", (values[code] for code in codes)),
    }
