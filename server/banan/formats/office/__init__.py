"""Word (.docx) and LibreOffice (.odt) documents: bytes in, bytes out, with no file access.

A document is an archive of XML parts. Each character of its text keeps its place in the bytes of
a part, so an edit is a splice of those bytes, and all else stays as it was.
"""

from typing import TYPE_CHECKING

from banan.formats.office.kinds import HEAD_BYTES, office_kind, refusal

if TYPE_CHECKING:
    from banan.formats.office.document import OfficeDocument

__all__ = ["HEAD_BYTES", "office_kind", "open_office"]


def open_office(data: bytes, name: str) -> "OfficeDocument":
    """Read a .docx or .odt. For any other bytes, raise a `BananError` that says what to do."""
    if not data.startswith(b"PK"):
        raise refusal(name, office_kind(data, name) or "other")
    # Every file is asked its kind, and few need the reader.
    from banan.formats.office.document import OfficeDocument

    return OfficeDocument(data, name)
