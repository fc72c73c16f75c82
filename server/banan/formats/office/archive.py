"""A document's zip archive: reading its members within limits, and writing it with some new."""

import copy
import io
import struct
import zipfile
import zlib

from banan.errors import BananError
from banan.formats.office.kinds import refusal
from banan.formats.office.tree import Part

MAX_XML_BYTES = 200_000_000
MAX_TAGS = 6_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_MEMBERS = 10_000

_ZIP_ERRORS = (
    *(zipfile.BadZipFile, zlib.error, struct.error),
    *(EOFError, NotImplementedError, OSError, OverflowError, ValueError),
)
_ENCRYPTED = 1


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._xml_bytes = self._tags = 0
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS as error:
            raise refusal(name, "damaged") from error
        members = self._zip.infolist()
        self._limit(len(members), MAX_MEMBERS, f"{MAX_MEMBERS:,} parts")
        size = sum(member.file_size for member in members)
        self._limit(size, MAX_UNPACKED_BYTES, f"{MAX_UNPACKED_BYTES // 10**6} MB unpacked")
        if any(member.flag_bits & _ENCRYPTED for member in members):
            raise refusal(name, "encrypted")
        self._members = {_key(member.filename): member for member in members}
        methods = {member.compress_type for member in members}
        if len(self._members) < len(members) or methods - {
            zipfile.ZIP_STORED,
            zipfile.ZIP_DEFLATED,
        }:
            raise refusal(name, "damaged")

    def __contains__(self, path: str) -> bool:
        return _key(path) in self._members

    def read(self, path: str) -> bytes:
        if path not in self:
            raise refusal(self.name, "damaged")
        member = self._members[_key(path)]
        self._xml_bytes += member.file_size
        self._limit(self._xml_bytes, MAX_XML_BYTES, f"{MAX_XML_BYTES // 10**6} MB of XML")
        return self._unpack(member)

    def part(self, path: str, kind: type[Part] = Part) -> Part:
        data = self.read(path)
        self._tags += data.count(b"<")
        self._limit(self._tags, MAX_TAGS, f"{MAX_TAGS:,} XML tags")
        return kind(data, path, self.name)

    def rewritten(self, contents: dict[str, bytes]) -> bytes:
        """Return the archive with these members replaced or added, the others in their order."""
        waiting = {_key(path): path for path in contents}
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as new:
            new.comment = self._zip.comment
            for key, member in self._members.items():
                data = contents[waiting.pop(key)] if key in waiting else self._unpack(member)
                new.writestr(copy.copy(member), data)
            for path in waiting.values():
                new.writestr(zipfile.ZipInfo(path), contents[path], zipfile.ZIP_DEFLATED)
        return output.getvalue()

    def _unpack(self, member: zipfile.ZipInfo) -> bytes:
        try:
            with self._zip.open(member) as file:
                # With a size, a member that understates its own is never unpacked whole.
                return file.read(member.file_size + 1)
        except _ZIP_ERRORS as error:
            raise refusal(self.name, "damaged") from error

    def _limit(self, amount: int, limit: int, wording: str) -> None:
        if amount > limit:
            raise BananError(
                f"{self.name}: not read: over the limit of {wording}; split it into smaller files"
            )


def _key(path: str) -> str:
    return path.replace("\\", "/").lower()
