"""A table from strings to small numbers that holds only a hash of each string.

The high half of a key's CRC-32 chooses a bucket, and the low half is looked for in it. No key can
be read back. A key that was never stored finds another's number about once in 3,000 look-ups
when a bucket holds twenty.
"""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from zlib import crc32


class Fingerprints:
    def __init__(self, arrays: Mapping[str, Sequence[int]]) -> None:
        self._starts, self._marks, self._values = (arrays[n] for n in ("starts", "marks", "values"))
        self._last = len(self._starts) - 2

    def get(self, key: str) -> int | None:
        code = crc32(key.encode("utf-8", "replace"))
        bucket, mark = code >> 16 & self._last, code & 0xFFFF
        end = self._starts[bucket + 1]
        at = bisect_left(self._marks, mark, self._starts[bucket], end)
        return self._values[at] if at < end and self._marks[at] == mark else None


def pack_fingerprints(
    entries: Iterable[tuple[str, int]], typecode: str = "b", buckets: int = 1 << 16
) -> dict[str, "array[int]"]:
    """Return the arrays of a table. Of two keys with one hash, the first stays.

    `buckets` is a power of two, and at most the default.
    """
    values: dict[int, int] = {}
    for key, value in entries:
        values.setdefault(crc32(key.encode()) % (buckets << 16), value)
    codes = sorted(values)
    return {
        "starts": array("I", (bisect_left(codes, bucket << 16) for bucket in range(buckets + 1))),
        "marks": array("H", (code & 0xFFFF for code in codes)),
        "values": array(typecode, (values[code] for code in codes)),
    }
