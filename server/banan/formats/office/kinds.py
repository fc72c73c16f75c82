"""Telling an office file by its first bytes and its name, and why one cannot be read."""

import os

from banan.errors import BananError

HEAD_BYTES = 8192
ODT_TYPE = b"application/vnd.oasis.opendocument.text"

_BY_EXTENSION = dict.fromkeys(("docx", "docm", "dotx", "dotm"), "docx")
_BY_EXTENSION |= dict.fromkeys(("odt", "ott"), "odt")
# The container of a .doc, and of a .docx that has a password.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_DOC_STREAM = "WordDocument".encode("utf-16-le")
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")

_DAMAGED = "damaged, or not a {}; open it in Word or LibreOffice and save a new copy"
_ADVICE = {
    "encrypted": "encrypted with a password; save a copy without the password, and use that",
    "doc": "in Word's old .doc format; save it as .docx in Word or LibreOffice, and use that",
    "pdf": "a PDF, which banan cannot read; use the .docx or .odt that it was made from",
    "other": "not a Word (.docx) or LibreOffice Writer (.odt) document; save it as one",
    "docx": _DAMAGED.format(".docx"),
    "odt": _DAMAGED.format(".odt"),
    "damaged": _DAMAGED.format("document"),
    "entities": "its XML declares entities, which is unsafe and which no word processor does; "
    "ask for a copy saved by Word or LibreOffice",
    "signed": "digitally signed, so it was not changed; use --annotate, or remove the signature",
}


def office_kind(head: bytes, name: str) -> str | None:
    """Return "docx", "odt", "encrypted", "doc" or "pdf"; None for any other file.

    `head` is the file's first `HEAD_BYTES`, or more.
    """
    extension = os.path.splitext(name)[1][1:].lower()
    named = _BY_EXTENSION.get(extension)
    if head.startswith(b"PK\x03\x04"):
        start = head[:HEAD_BYTES]
        return "odt" if ODT_TYPE in start else "docx" if b"word/" in start else named
    if head.startswith(b"%PDF-"):
        return "pdf"
    if head.startswith((_COMPOUND_FILE, b"{\\rtf")):
        is_rtf = head.startswith(b"{")
        if _DOC_STREAM in head or (named and is_rtf):
            return "doc"
        if named or _ENCRYPTED_STREAM in head:
            return "encrypted"
        return "doc" if extension in ("doc", "dot") else None
    return named


def refusal(name: str, cause: str) -> BananError:
    return BananError(f"{name}: {_ADVICE[cause]}")
