"""Reading text as people save it, and replacing it atomically in the same encoding."""

import codecs
import os
import stat
from contextlib import suppress
from typing import BinaryIO, NamedTuple

from banan.errors import BananError, file_error
from banan.text import bijoy
from banan.text.lines import Lines

MAX_FILE_BYTES = 100_000_000

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_ENCODINGS = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_SAMPLE = 4096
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
    # The bytes of a damaged file, which its text cannot give back.
    original: bytes = b""

    def encode(self, text: str) -> bytes:
        return self.bom + text.encode(self.encoding)

    def whole_text(self) -> str:
        if self.damage:
            raise BananError(self.damage)
        return self.text


def read_text(path: str) -> TextFile:
    try:
        with open(path, "rb") as file:
            return read_stream(file, path)
    except OSError as error:
        raise file_error(path, error) from error


def read_stream(stream: BinaryIO, name: str) -> TextFile:
    pieces, size = [], 0
    while piece := stream.read(1 << 25):
        pieces.append(piece)
        if (size := size + len(piece)) > MAX_FILE_BYTES:
            raise BananError(f"{name}: not read: over the limit of {MAX_FILE_BYTES // 10**6} MB")
    return decode(b"".join(pieces), name)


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
        if any(bijoy.is_bijoy_at(nearby, at) for at in range(0, len(nearby), 20)):
            problem = bijoy.NOTICE
        damage = f"{name}:{line + 1}:{column + 1}: {problem}"
        return TextFile(body.decode(encoding, "replace"), encoding, bom, damage, data)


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


def replace_file(path: str, data: bytes) -> None:
    """Replace a file's bytes in one step, keeping its mode, its owner and any symlink to it."""
    target = os.path.realpath(path)
    temporary = os.path.join(os.path.dirname(target), f".banan-{os.urandom(6).hex()}.tmp")
    try:
        old = os.stat(target) if os.path.exists(target) else None
        if old and not stat.S_ISREG(old.st_mode):
            raise BananError(f"{path}: not a regular file, so it was not changed")
        # Renaming would get round the protection, and root passes every access test.
        if old and not (old.st_mode & 0o222 and os.access(target, os.W_OK)):
            raise BananError(f"{path}: the file is read-only, so it was not changed")
        with open(temporary, "xb") as file:
            if old:
                with suppress(OSError, AttributeError):
                    os.chown(temporary, old.st_uid, old.st_gid)
                os.chmod(temporary, stat.S_IMODE(old.st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, target)
    except OSError as error:
        raise file_error(path, error) from error
    finally:
        with suppress(OSError):
            os.unlink(temporary)
