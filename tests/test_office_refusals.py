"""Files that cannot be read each get a message that says what to do."""

import struct

import pytest

from banan import BananError
from banan.formats.office import archive as limits
from banan.formats.office import office_kind, open_office
from banan.formats.office.model import is_bijoy_font
from officefiles import archive, docx, members, odt, para, xml_of

GOOD = docx(para("আমি"))
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
ENTITIES = '?><!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'


def with_body(xml):
    return archive(members(GOOD) | {"word/document.xml": xml})


def with_directory(offset, value):
    """Overwrite a field of the archive's last entry, which is the document's body."""
    at = GOOD.rindex(b"PK\x01\x02") + offset
    return GOOD[:at] + value + GOOD[at + len(value) :]


REFUSED = {
    "a.doc": (COMPOUND, "save it as .docx"),
    "renamed.docx": (COMPOUND + "WordDocument".encode("utf-16-le"), "save it as .docx"),
    "rich.doc": (b"{\\rtf1 a}", "save it as .docx"),
    "locked.DOCX": (COMPOUND, "without the password"),
    "zipped.docx": (with_directory(8, b"\1"), "without the password"),
    "locked.odt": (
        archive(members(odt("")) | {"META-INF/manifest.xml": "<m:encryption-data/>"}),
        "without the password",
    ),
    "paper": (b"%PDF-1.7\n", "a PDF"),
    "empty.docx": (b"", "damaged"),
    "cut.docx": (GOOD[:-40], "damaged"),
    "checksum.docx": (with_directory(16, b"1234"), "damaged"),
    "understated.docx": (with_directory(24, struct.pack("<I", 9)), "damaged"),
    "unclosed.docx": (with_body(xml_of(GOOD)[:-5]), "damaged"),
    "deep.docx": (docx("<w:sdt>" * 5000 + "</w:sdt>" * 5000), "damaged"),
    "entities.docx": (with_body(xml_of(GOOD).replace("?>", ENTITIES)), "entities"),
    "long.docx": (with_directory(24, struct.pack("<I", limits.MAX_XML_BYTES)), "200 MB of XML"),
    "huge.docx": (with_directory(24, struct.pack("<I", 2**31)), "500 MB unpacked"),
    "tags.docx": (docx("<a/>" * limits.MAX_TAGS), "XML tags"),
    "sheet.docx": (with_body("<workbook/>"), "not a Word"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_the_cause_is_named(name):
    data, advice = REFUSED[name]
    assert office_kind(data, name)
    with pytest.raises(BananError, match=f"^{name}: .*{advice}"):
        open_office(data, name)


def test_the_bytes_decide_the_kind():
    assert [office_kind(data, "-") for data in (GOOD, odt(""))] == ["docx", "odt"]
    assert open_office(odt(""), "wrong.docx").kind == "odt"
    others = {"notes.doc": b"text", "a.zip": archive({"a": ""}), "a.xls": COMPOUND, "odt": b"text"}
    assert [name for name, data in others.items() if office_kind(data, name)] == []


def test_a_signed_document_is_read_but_not_changed():
    files = members(odt("<text:p>ক</text:p>")) | {"META-INF/documentsignatures.xml": ""}
    with pytest.raises(BananError, match="signed"):
        open_office(archive(files), "a.odt").changed([(0, 1, "খ")])


def test_bijoy_fonts_are_told_from_their_unicode_kin():
    legacy = [
        "SutonnyMJ",
        "sutonnymj",
        "'SutonnyMJ Bold'",
        "KongshoMJ",
        "SutonnyII",
        "Kalpurush ANSI",
    ]
    modern = ["SutonnyOMJ", "sutonnyomj", "TonnyOMJ", "Kalpurush", "Nikosh", "Arial", ""]
    assert [name for name in legacy + modern if is_bijoy_font(name)] == legacy
