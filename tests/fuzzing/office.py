"""The readers and writers of .docx and .odt, and the Bijoy converter."""

import contextlib

from banan import BananError
from banan.formats.office import open_office
from banan.sound.bijoy import decode_bijoy, from_bijoy, read_bijoy
from officefiles import BIJOY, docx, odt, run

WORD = """w:p w:r w:t w:r w:t w:p w:rPr w:del w:ins w:hyperlink w:sdt w:sdtPr w:text w:tbl w:tab
    w:softHyphen w:drawing w:txbxContent mc:AlternateContent mc:Choice w:fldSimple m:oMath"""
WRITER = """text:p text:span text:h text:p text:a text:s text:tab text:note draw:frame text:date
    office:annotation text:section text:tracked-changes"""
TEXTS = ["কন্ঠ", " ", "Avwg", "‡", "&amp;", "&#2453;", "\r\n", "<![CDATA[ক <]]>", "<!-- -->"]
WORD_TEXTS = [*TEXTS, run("Kg©", BIJOY), run("ক ")]
DEFAULTS = f"<w:docDefaults><w:rPrDefault><w:rPr>{BIJOY}</w:rPr></w:rPrDefault></w:docDefaults>"
STYLE = """<office:styles><style:default-style style:family="paragraph">
    <style:text-properties style:font-name="SutonnyMJ"/></style:default-style></office:styles>"""


def nested(data, tags, texts):
    """Return well-formed XML: each byte opens an element, closes one or adds text."""
    xml, opened = [], []
    for byte in data[:150]:
        if byte % 3 == 0:
            opened.append(tags[byte // 3 % len(tags)])
            xml.append(f"<{opened[-1]}>")
        elif byte % 3 == 1 and opened:
            xml.append(f"</{opened.pop()}>")
        else:
            xml.append(texts[byte // 3 % len(texts)])
    return "".join([*xml, *(f"</{tag}>" for tag in reversed(opened))])


def one_input(data):
    word = docx(f"<w:p>{nested(data, WORD.split(), WORD_TEXTS)}</w:p>", styles=DEFAULTS)
    writer = odt(f"<text:p>{nested(data, WRITER.split(), TEXTS)}</text:p>", styles=STYLE)
    at = sum(data) * 7 % len(word)
    for file in (word, writer, data, word[:at] + data[:4] + word[at + 4 :]):
        try:
            document = open_office(file, "a.docx")
            spans = [(at, at + 1, "খ") for at in range(0, len(document.text), 3)]
            changed = document.changed(spans, asked=True)
            written = changed, document.annotated(spans), document.converted(decode_bijoy)
        except BananError:
            continue
        for each in written:
            open_office(each, "a.docx")
    with contextlib.suppress(UnicodeDecodeError):
        from_bijoy(read_bijoy(data))
