"""Reading and changing an .odt."""

import io
import zipfile

from banan.formats.office import open_office
from banan.sound.bijoy import decode_bijoy
from officefiles import members, odt, spans, xml_of

WRONG, RIGHT = "কন্ঠ", "কণ্ঠ"


def read(data):
    return open_office(data, "a.odt")


def p(text, style=""):
    return f'<text:p text:style-name="{style}">{text}</text:p>'


def everywhere():
    note = '<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation>'
    note += f"<text:note-body>{p(f'টীকায় {WRONG}')}</text:note-body></text:note>"
    box = f"<draw:frame><draw:text-box>{p(f'বাক্সে {WRONG}')}</draw:text-box></draw:frame>"
    body = f"<text:tracked-changes><text:deletion>{p('মোছা')}</text:deletion></text:tracked-changes>"
    body += p(f"ক<text:span>ন্</text:span><text:soft-page-break/>ঠ{note}{box}")
    body += p(f'\n  এক \n <text:span> দুই</text:span><text:s text:c="2"/>{WRONG}<text:tab/>&amp;')
    body += p(f"আ<office:annotation>{p('ভালো')}</office:annotation>মি")
    header = f"<style:header>{p(f'উপরে {WRONG}')}</style:header>"
    pages = f"<style:master-page>{header}</style:master-page>"
    return odt(body, styles=f"<office:master-styles>{pages}</office:master-styles>")


def test_every_story_is_read_and_fixed_with_no_other_byte_changed():
    data = everywhere()
    document = read(data)
    lines = ["X\ufffc", "এক দুই  X\t&", "আমি", "বাক্সে X", "টীকায় X", "উপরে X"]
    assert document.text.replace(WRONG, "X").splitlines() == lines
    new = document.changed(spans(document, WRONG, RIGHT))
    old = members(data).items()
    assert members(new) == {k: b.replace("ন্".encode(), "ণ্".encode()) for k, b in old}
    first = zipfile.ZipFile(io.BytesIO(new)).infolist()[0]
    assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)


def test_spaces_can_be_removed_and_added():
    document = read(odt(p('ক <text:s text:c="2"/>খ গ')))
    assert read(document.changed([(1, 4, " "), (5, 6, "  ")])).text == "ক খ  গ\n"


def test_a_heading_that_a_link_names_and_a_variable_are_not_fixed_unasked():
    link = f'<text:a xlink:href="#1.2.{WRONG}%20এক|outline">দেখুন</text:a>'
    body = f"<text:h>{WRONG} এক</text:h><text:h>{WRONG} দুই</text:h>"
    document = read(odt(body + p(f"{link} <text:user-field-get>{WRONG}</text:user-field-get>")))
    new = document.changed(spans(document, WRONG, RIGHT))
    assert read(new).text == f"{WRONG} এক\n{RIGHT} দুই\nদেখুন {WRONG}\n"


def test_comments_leave_the_text_and_never_share_a_name():
    data = everywhere()
    for _ in range(2):
        document = read(data)
        data = document.annotated(spans(document, WRONG, "a < b"))
        assert read(data).text == document.text
    xml = xml_of(data, "content.xml") + xml_of(data, "styles.xml")
    names = [part.split('"')[0] for part in xml.split('<office:annotation office:name="')[1:]]
    assert (xml.count("a &lt; b"), len(names), len(set(names))) == (10, 8, 8)


def test_the_font_decides_and_the_size_is_kept():
    def style(name, family, properties, parent=""):
        about = f'style:name="{name}" style:family="{family}" style:parent-style-name="{parent}"'
        return f"<style:style {about}><style:text-properties {properties}/></style:style>"

    common = style("Old", "paragraph", 'style:font-name="SutonnyMJ" fo:font-size="10pt"')
    automatic = style("P1", "paragraph", 'fo:font-size="150%"', "Old")
    automatic += style("T1", "text", 'fo:font-family="Arial"')
    body = p("Avwg") + p(
        'Av<text:span>w</text:span>g <text:span text:style-name="T1">me</text:span>', "P1"
    )
    document = read(odt(body, automatic, f"<office:styles>{common}</office:styles>"))
    assert document.bijoy_at == 5
    new = document.converted(decode_bijoy)
    assert (read(new).text, read(new).bijoy_at) == ("Avwg\nআমি me\n", None)
    assert 'style:font-size-complex="15pt"' in xml_of(new, "content.xml")
    assert "SutonnyMJ" not in xml_of(new, "styles.xml")
