"""Reading and changing a .docx whose XML is as Word writes it."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from banan.formats.office import open_office
from banan.sound.bijoy import decode_bijoy
from officefiles import (
    BIJOY,
    STRICT,
    W,
    archive,
    docx,
    field,
    members,
    para,
    run,
    spans,
    text_box,
    xml_of,
)

WRONG, RIGHT = "কন্ঠ", "কণ্ঠ"
NOTE_MARK = '<w:r><w:footnoteReference w:id="2"/></w:r>'
SEPARATOR = (
    '<w:footnote w:type="separator" w:id="0"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>'
)


def read(data):
    return open_office(data, "a.docx")


def fixed(data, **options):
    document = read(data)
    return document.changed(spans(document, WRONG, RIGHT), **options)


def annotated(data):
    document = read(data)
    return document.annotated(spans(document, WRONG, "a <b> & c"))


def converted(data):
    return read(data).converted(decode_bijoy)


def everywhere(namespace=W):
    split = run("ক") + '<w:proofErr w:type="spellStart"/>' + run("ন্", "<w:b/>") + run("ঠ")
    body = para(split, NOTE_MARK, text_box(para(f"বাক্সে {WRONG}")))
    body += f"<w:tbl><w:tr><w:tc>{para(f'ঘরে {WRONG} &amp; &#2453;')}</w:tc></w:tr></w:tbl><w:p/>"
    body += para(f'<w:hyperlink r:id="x">{run(WRONG)}</w:hyperlink>', "<w:r><w:br/></w:r>", "শেষ")
    return docx(
        body,
        namespace=namespace,
        footer=para(f"নিচে {WRONG}"),
        header=para(f"উপরে {WRONG}"),
        endnotes=f'<w:endnote w:id="2">{para(f"শেষে {WRONG}")}</w:endnote>',
        footnotes=f'{SEPARATOR}<w:footnote w:id="2">{para(f"টীকায় {WRONG}")}</w:footnote>',
    )


@pytest.mark.parametrize("namespace", [W, STRICT])
def test_every_story_is_read_once_and_fixed_with_no_other_byte_changed(namespace):
    data = everywhere(namespace)
    lines = ["X\ufffc", "ঘরে X & ক", "", "X\tশেষ", "বাক্সে X", "টীকায় X", "শেষে X", "উপরে X", "নিচে X"]
    assert read(data).text.replace(WRONG, "X").splitlines() == lines
    old, new = members(data), members(fixed(data))
    assert list(new) == list(old)
    assert new == {name: b.replace("ন্".encode(), "ণ্".encode()) for name, b in old.items()}


def test_deleted_text_and_field_codes_are_not_read():
    deleted = f"<w:del><w:r><w:delText>{WRONG}</w:delText></w:r>{NOTE_MARK}</w:del>"
    body = para(
        "আ", deleted, f"<w:ins>{run('মি')}</w:ins>", f"<w:moveFrom>{run(WRONG)}</w:moveFrom>"
    )
    body += para(
        field(f"IF {WRONG}", run("ফল")).replace("</w:r>", "</w:r>" + field("REF a", run(WRONG)), 1)
    )
    body += f"<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{para(WRONG)}</w:tc></w:tr></w:tbl>"
    notes = f'<w:footnote w:id="2">{para(WRONG)}</w:footnote>'
    data = docx(body, footnotes=notes, comments=f"<w:comment>{para(WRONG)}</w:comment>")
    assert read(data).text == "আমি\nফল\n"


@pytest.mark.parametrize(
    "content",
    [
        field(" MERGEFIELD name ", run(WRONG)),
        field("ADDIN ZOTERO_ITEM", field("HYPERLINK x", run(WRONG))),
        f'<w:fldSimple w:instr="TITLE">{run(WRONG)}</w:fldSimple>',
        f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>{run(WRONG)}</w:sdtContent></w:sdt>",
    ],
)
def test_text_that_comes_from_elsewhere_is_fixed_only_when_asked(content):
    data = docx(para(content))
    assert not read(data).may_fix(0, len(WRONG))
    assert fixed(data) == data
    assert read(fixed(data, asked=True)).text == RIGHT + "\n"


def test_what_takes_room_in_a_line_parts_its_neighbours():
    choice = "<mc:AlternateContent><mc:Choice>{}</mc:Choice></mc:AlternateContent>"
    drawn = '<w:fldChar w:fldCharType="begin"/><w:instrText>{}</w:instrText>'
    drawn += '<w:fldChar w:fldCharType="end"/>'
    picture = "<w:drawing><wp:inline/></w:drawing>"
    wide = [picture, choice.format(picture), choice.format("<wps:symEx/>"), "<w:pict/>"]
    wide.append(drawn.format("FORMCHECKBOX"))
    unseen = ["<w:drawing><wp:anchor/></w:drawing>", "<w:softHyphen/>", drawn.format("XE a")]
    body = "".join(para("ক", f"<w:r>{thing}</w:r>", "খ") for thing in wide + unseen)
    assert read(docx(body)).text.split() == ["ক\ufffcখ"] * len(wide) + ["কখ"] * len(unseen)


def test_a_heading_and_its_line_in_the_contents_change_together():
    data = docx(para(field("TOC \\o", field("HYPERLINK \\l _Toc1", run(WRONG)))) + para(WRONG))
    assert read(fixed(data)).text.split() == [RIGHT, RIGHT]


def test_tabs_and_paragraph_ends_stay_and_a_new_space_at_an_edge_is_preserved():
    data = docx(para("ক", "<w:r><w:tab/></w:r>", "খ", "গ") + para("ঘ"))
    new = read(data).changed([(0, 3, "চ"), (3, 3, " "), (3, 6, "ছ")], asked=True)
    assert read(new).text == "ক\tখ গ\nঘ\n"
    assert '<w:t xml:space="preserve">খ </w:t>' in xml_of(new)


@pytest.mark.parametrize(
    "resave",
    [
        lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda xml: xml.encode("utf-8-sig"),
        lambda xml: xml.replace("UTF-8", "US-ASCII").encode("ascii", "xmlcharrefreplace"),
        lambda xml: xml.replace("w:", "ns0:").replace("xmlns:w=", "xmlns:ns0=").encode(),
        lambda xml: xml.replace("><w:", ">\r\n  <w:").encode(),
        lambda xml: xml.replace("<w:p/>", f"<w:p><!-- {run('নেই')} --></w:p>").encode(),
        lambda xml: (
            xml.replace("<w:b/>", "<wx:b/>").replace("<w:p>", '<w:p xmlns:wx="x">').encode()
        ),
        lambda xml: xml.replace("ঘরে", "<![CDATA[ঘরে]]>").encode(),
    ],
)
def test_xml_reads_the_same_however_it_was_saved(resave):
    plain = everywhere()
    data = archive(members(plain) | {"word/document.xml": resave(xml_of(plain))})
    assert read(data).text == read(annotated(data)).text == read(plain).text
    assert read(fixed(data)).text == read(fixed(plain)).text


@pytest.mark.parametrize("namespace", [W, STRICT])
def test_comments_are_all_in_the_body_and_say_where_they_belong(namespace):
    data = annotated(everywhere(namespace))
    body, comments = xml_of(data), xml_of(data, "word/comments.xml")
    ids = re.findall(r'<w:comment w:id="(\d+)"', comments)
    assert len(set(ids)) == 8 and namespace in comments and "a &lt;b> &amp; c" in comments
    for mark in ("commentRangeStart", "commentRangeEnd", "commentReference"):
        assert sorted(re.findall(rf'<w:{mark} w:id="(\d+)"', body)) == sorted(ids)
    ranges = re.findall("<w:commentRangeStart.*?<w:commentRangeEnd", body)
    assert [re.sub("<[^>]*>?", "", each) for each in ranges].count(WRONG) == 3
    assert f"In a header: {WRONG}" in comments
    assert "/word/comments.xml" in xml_of(data, "[Content_Types].xml")
    assert "comments.xml" in xml_of(data, "word/_rels/document.xml.rels")


def test_comments_that_were_there_stay():
    old = f'<w:comment w:id="7" w:author="রুমা">{para("ভালো")}</w:comment>'
    data = docx(para(WRONG), comments=old)
    new = annotated(data)
    assert f'{old}<w:comment w:id="8"' in xml_of(new, "word/comments.xml")
    assert list(members(new)) == list(members(data))


@settings(max_examples=60)
@given(st.lists(st.text("কখা <&", min_size=1, max_size=4), min_size=1, max_size=5), st.data())
def test_any_changes_give_the_spliced_text_and_any_comments_leave_it(texts, draws):
    runs = (run(text.replace("&", "&amp;").replace("<", "&lt;"), "<w:i/>") for text in texts)
    document, text = read(docx(para(*runs))), "".join(texts)
    cuts = sorted(
        draws.draw(
            st.lists(st.integers(0, len(text)), min_size=4, max_size=4, unique=len(text) > 3)
        )
    )
    pairs = [cuts[:2], cuts[2:]] if len(text) > 3 else [cuts[:2]]
    changes = [(*pair, draws.draw(st.text("কগি <", max_size=4))) for pair in pairs]
    assert read(document.annotated(changes)).text == document.text
    for start, end, new in reversed(changes):
        text = text[:start] + new + text[end:]
    assert read(document.changed(changes)).text == text + "\n"


def style(name, content, more=""):
    return f'<w:style w:styleId="{name}" {more}>{content}</w:style>'


def test_the_font_decides_through_defaults_styles_and_the_run():
    arial = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/>'
    styles = f"<w:docDefaults><w:rPrDefault><w:rPr>{BIJOY}</w:rPr></w:rPrDefault></w:docDefaults>"
    styles += style("Latin", f"<w:rPr>{arial}</w:rPr>") + style(
        "Child", '<w:basedOn w:val="Latin"/>'
    )
    styles += style("Old", f'<w:basedOn w:val="Old"/><w:rPr>{BIJOY}</w:rPr>')
    child = '<w:pPr><w:pStyle w:val="Child"/></w:pPr>'
    body = para(child, "Avwg ", run("me 12", '<w:rStyle w:val="Old"/>'))
    body += para("Avwg আমি ", run("Avwg 12", arial), run(" we", BIJOY.replace("MJ", "OMJ")))
    data = docx(body, styles=styles)
    assert read(data).bijoy_at == 5
    new = converted(data)
    assert read(new).text == "Avwg সব ১২\nআমি আমি Avwg 12 we\n"
    assert read(new).bijoy_at is None and converted(new) == new
    assert "SutonnyMJ" not in xml_of(new) + xml_of(new, "word/styles.xml")


def test_a_converted_word_is_whole_and_keeps_its_size_and_weight():
    bold = f'{BIJOY}<w:b/><w:color w:val="FF0000"/><w:sz w:val="36"/><w:szCs w:val="20"/>'
    hyphen = f"<w:r><w:rPr>{BIJOY}</w:rPr><w:t>Dj</w:t><w:softHyphen/><w:t>vm</w:t></w:r>"
    symbol = f'<w:r><w:rPr>{BIJOY}</w:rPr><w:sym w:font="SutonnyMJ" w:char="F0A9"/></w:r>'
    runs = run("†`k", bold), run("w", BIJOY), run("U Kg", BIJOY), symbol, run(" "), hyphen
    new = converted(docx(para(*runs)))
    assert read(new).text == "দেশটি কর্ম উল্লাস\n"
    assert (
        'w:cs="Nirmala UI"/><w:b/><w:bCs w:val="1"/><w:color w:val="FF0000"/><w:sz w:val="36"/>'
        '<w:szCs w:val="36"/><w:lang w:bidi="bn-BD"/></w:rPr><w:t>দেশ</w:t>'
    ) in xml_of(new)


def test_copies_deletions_and_comments_are_converted_but_not_page_numbers():
    old = run("Avwg", BIJOY)
    deleted = f"<w:del>{old.replace('w:t>', 'w:delText>')}</w:del>"
    body = para(text_box(para(old)), deleted, field("PAGE", run("1", BIJOY)))
    new = converted(docx(body, comments=f"<w:comment>{para(old)}</w:comment>"))
    assert (xml_of(new) + xml_of(new, "word/comments.xml")).count("আমি") == 4
    assert run("1", BIJOY) in xml_of(new) and read(new).bijoy_at is None
