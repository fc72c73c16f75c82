"""Reading text as people save it, and writing it back in the same encoding."""

import codecs
import os
import stat
from typing import BinaryIO, NamedTuple

from banan.errors import BananError, file_error
from banan.text import bijoy
from banan.text.lines import Lines

MAX_FILE_BYTES = 100_000_000

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_ENCODINGS = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_SAMPLE = 4096
_PIECE = 1 << 20
# The high bytes of ASCII, of Bangla and the danda, and of joiners and punctuation.
_USUAL_HIGH_BYTES = b"\x00\x09\x20"


class NotText(BananError):
    """The file is binary."""


class TextFile(NamedTuple):
    text: str
    encoding: str = "utf-8"
    bom: bytes = b""
    # Why some bytes could not be decoded, and where. Such a file must never be rewritten.
    damage: str = ""

    def encode(self, text: str) -> bytes:
        return self.bom + text.encode(self.encoding)

    def whole_text(self) -> str:
        if self.damage:
            raise BananError(self.damage)
        return self.text


def read_text(path: str) -> TextFile:
    return decode(read_bytes(path), path)


def read_bytes(path: str, may_be_pipe: bool = False) -> bytes:
    """Read a file. A pipe or device could keep us waiting for ever, so only a user may name one."""
    try:
        if not may_be_pipe and is_special(path):
            raise BananError(f"{path}: not read: a pipe or device, not a regular file")
        with open(path, "rb", opener=None if may_be_pipe else _open_without_waiting) as file:
            return read_stream(file, path)
    except OSError as error:
        raise file_error(path, error) from error


def is_special(path: str) -> bool:
    status = os.stat(path)
    if stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode):
        return False
    # The null device is the usual way to say "no such list".
    return os.path.realpath(path) != os.path.realpath(os.devnull)


def _open_without_waiting(path: str, flags: int) -> int:
    return os.open(path, flags | getattr(os, "O_NONBLOCK", 0))


def read_stream(stream: BinaryIO, name: str) -> bytes:
    pieces, size = [], 0
    while piece := stream.read(_PIECE):
        pieces.append(piece)
        if (size := size + len(piece)) > MAX_FILE_BYTES:
            raise BananError(f"{name}: not read: over the limit of {MAX_FILE_BYTES // 10**6} MB")
        # At a terminal, a further read would ask for a second Ctrl+D.
        if len(piece) < _PIECE and stream.isatty():
            break
    return b"".join(pieces)


def decode(data: bytes, name: str) -> TextFile:
    marks = (("\ufeff".encode(encoding), encoding) for encoding in _ENCODINGS)
    bom, encoding = next(((bom, e) for bom, e in marks if data.startswith(bom)), (b"", ""))
    encoding = encoding or _guess_encoding(data[:_SAMPLE], name)
    body = data[len(bom) :]
    try:
        return TextFile(body.decode(encoding), encoding, bom)
    except UnicodeDecodeError as error:
        good = body[: error.start].decode(encoding, "replace")
        line, column = Lines(good).locate(len(good))
        problem = f"invalid {encoding.upper()} (byte 0x{body[error.start]:02X})"
        nearby = body[max(error.start - 40, 0) : error.start + 200].decode("cp1252", "replace")
        # Unicode Bangla, read so, is full of à¦.
        if "à¦" not in nearby and any(
            bijoy.is_bijoy_at(nearby, at) for at in range(0, len(nearby), 20)
        ):
            problem = bijoy.NOTICE
        damage = f"{name}:{line + 1}:{column + 1}: {problem}"
        return TextFile(body.decode(encoding, "replace"), encoding, bom, damage)


def _guess_encoding(sample: bytes, name: str) -> str:
    """Name the encoding of a file with no byte-order mark."""
    is_utf8 = _decodes(sample, "utf-8")
    if is_utf8 and b"\0" not in sample:
        return "utf-8"
    if len(sample) % 4 == 0:
        for encoding in ("utf-32-le", "utf-32-be"):
            if sample.strip(b"\0") and _decodes(sample, encoding):
                return encoding
    shares = {"utf-16-le": _usual_share(sample[1::2]), "utf-16-be": _usual_share(sample[::2])}
    encoding = max(shares, key=shares.__getitem__)
    if shares[encoding] >= 0.7 and b"\0\0\0" not in sample:
        return encoding
    if b"\0" in sample and not (is_utf8 and sample.count(0) <= 1 + len(sample) // 100):
        raise NotText(f"{name}: a binary file, not text")
    return "utf-8"


def _decodes(sample: bytes, encoding: str) -> bool:
    try:
        codecs.getincrementaldecoder(encoding)().decode(sample)
    except UnicodeDecodeError:
        return False
    return True


def _usual_share(high_bytes: bytes) -> float:
    return sum(map(high_bytes.count, _USUAL_HIGH_BYTES)) / max(len(high_bytes), 1)
