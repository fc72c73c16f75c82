"""A fix keeps a document's structure, as parsers that are not ours see it."""

import ast
import json
from html import escape
from xml.etree import ElementTree

import docutils.core
import docutils.nodes
import html5lib
import polib
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from banan import Checker, Settings

# Users' own replacements may hold anything.
REPLACEMENTS = {"কলম": "a \"b\" & 'c'", "খাতা": "x: <y> #z", "নদী": "*p*, \\q", "ফুল": "অনেক লম্বা"}
CHECKER = Checker(Settings(forbidden=REPLACEMENTS))
PIECES = [
    *REPLACEMENTS,
    "কন্ঠ",
    "কন্ঠ",
    "আমি বই পড়ি|",
    "১০ঃ৩০",
    "সময়ঃ",
    "বই,ঘর",
    "বই ,",
    "১2",
    "ভাই দের",
]
TEXTS = st.lists(st.sampled_from([*PIECES, *"     ,#:-*|\"'&\\\n"]), min_size=1, max_size=8).map(
    "".join
)
EXAMPLES = settings(max_examples=60, deadline=None, derandomize=True)


def edits(text, language):
    """Yield the text with all sure fixes, and with each offered replacement by itself."""
    yield CHECKER.fix(text, language)
    for finding in CHECKER.check(text, language):
        for suggestion in finding.suggestions[:1]:
            if (new := finding.replacement(suggestion)) is not None:
                yield text[: finding.start] + new + text[finding.end :]


def keeps(shape, text, language):
    before = shape(text)
    for edited in edits(text, language):
        assert shape(edited) == before, edited


def data_shape(data):
    if isinstance(data, dict):
        return {key: data_shape(value) for key, value in data.items()}
    return [*map(data_shape, data)] if isinstance(data, list) else type(data)


def tree_shape(element):
    attributes = {key: key == "title" or value for key, value in element.attrib.items()}
    return element.tag, attributes, [*map(tree_shape, element)]


DATA = st.recursive(
    TEXTS, lambda x: st.lists(x, max_size=3) | st.dictionaries(TEXTS, x, max_size=3)
)


@EXAMPLES
@given(DATA, st.booleans())
def test_json(data, is_ascii):
    text = json.dumps(data, ensure_ascii=is_ascii)
    keeps(lambda text: (data_shape(json.loads(text)), is_ascii and text.isascii()), text, "json")


@settings(EXAMPLES, max_examples=150)
@given(DATA, st.sampled_from([None, None, "'", '"', "|", ">"]), st.booleans(), st.booleans())
def test_yaml(data, style, is_flow, is_unicode):
    options = {"default_style": style, "default_flow_style": is_flow, "allow_unicode": is_unicode}
    text = yaml.safe_dump(data, width=30, **options)
    keeps(lambda text: data_shape(yaml.safe_load(text)), text, "yaml")


@EXAMPLES
@given(st.lists(TEXTS.map(escape), min_size=4, max_size=4), st.sampled_from(PIECES))
def test_html_and_xml(texts, bare):
    text = "<p id='{0}' title='{0}'>{1}<b title=\"{2}\">{2}</b>{3}</p>".format(*texts)
    keeps(lambda text: tree_shape(html5lib.parse(text)), f"{text}<i title={bare}>", "html")
    for root in ("a", "resources"):
        whole = f"<{root}>{text}<c><![CDATA[{texts[0]}]]></c></{root}>"
        keeps(lambda text: tree_shape(ElementTree.fromstring(text)), whole, "xml")


@EXAMPLES
@given(st.lists(TEXTS, min_size=1, max_size=3))
def test_po(texts):
    def shape(text):
        entries = polib.pofile(text)
        return [(e.msgctxt, e.msgid, e.msgstr.count("%s"), e.msgstr.count("\n")) for e in entries]

    catalogue = polib.POFile(wrapwidth=20)
    catalogue.extend(polib.POEntry(msgctxt=t, msgid=t, msgstr=f"{t}%s{t}") for t in texts)
    keeps(shape, str(catalogue), "po")


@EXAMPLES
@given(st.lists(TEXTS.map(lambda text: " ".join(text.split())), min_size=3, max_size=3))
def test_rst(texts):
    def shape(text):
        tree = docutils.core.publish_doctree(text, settings_overrides={"report_level": 5})
        return [node.tagname for node in tree.findall(docutils.nodes.Element)]

    title, body, cell = (f"বই {text} ঘর" for text in texts)
    border = "+" + "-" * (len(cell) + 2 - cell.count("্") - cell.count("়")) + "+"
    text = (
        f"{title}\n{'=' * len(title)}\n\n{body}\n\n- *{body}*\n\n{border}\n| {cell} |\n{border}\n"
    )
    if "system_message" not in shape(text):
        keeps(shape, text, "rst")


@EXAMPLES
@given(TEXTS, TEXTS)
def test_python(string, comment):
    text = f"কন্ঠ = {string!r}  # {' '.join(comment.split())}\n"
    assert ast.dump(ast.parse(CHECKER.fix(text, "python"))) == ast.dump(ast.parse(text))
    keeps(lambda text: [type(node) for node in ast.walk(ast.parse(text))], text, "python")


@EXAMPLES
@given(TEXTS, st.booleans())
def test_a_notebook_is_fixed_as_its_markdown_is(text, is_ascii):
    cell = {"cell_type": "markdown", "source": text.splitlines(keepends=True), "id": "কন্ঠ"}
    source = json.dumps({"cells": [cell]}, ensure_ascii=is_ascii, indent=1)
    keeps(lambda text: data_shape(json.loads(text)), source, "notebook")
    (fixed,) = json.loads(CHECKER.fix(source, "notebook"))["cells"]
    assert ("".join(fixed["source"]), fixed["id"]) == (CHECKER.fix(text, "markdown"), "কন্ঠ")


@pytest.mark.parametrize(
    ("language", "text", "fixed"),
    [
        ("json", r'["\u0995\u09A8\u09CD\u09A0"]', r'["\u0995\u09A3\u09CD\u09A0"]'),
        ("html", "&#2453;&#2472;&#2509;&#2464;", "&#2453;&#2467;&#2509;&#2464;"),
        ("xml", "<a>&#x995;&#x9a8;&#x9cd;&#x9a0;</a>", "<a>&#x995;&#x9a3;&#x9cd;&#x9a0;</a>"),
        ("typst", r"\u{995}\u{9a8}\u{9cd}\u{9a0}", r"\u{995}\u{9a3}\u{9cd}\u{9a0}"),
        ("json", '["আমি বই পড়ি|"]', '["আমি বই পড়ি।"]'),
        ("yaml", "a: আমি বই,খাতা কিনি|\n", "a: আমি বই, খাতা কিনি।\n"),
    ],
)
def test_a_fix_is_written_in_the_formats_own_way(language, text, fixed):
    assert Checker().fix(text, language) == fixed


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("html", "<td>আমি বই,</td><td>খাতা</td><td>,</td>আমি <img src=a>, তুমি {{ b }}, সে"),
        ("json", '["আমি বই,","খাতা", "আমি {a}, তুমি %s, সে", "আমি বই পড়ি | আমরা বই পড়ি"]'),
        ("json", '["আমি {n, plural, one {বই } other {খাতা }}, সে"]'),
        ("yaml", "a: [আমি বই,খাতা , কলম]\nb: |\n  আমি বই পড়ি।\n"),
        ("latex", "আমি বই,&খাতা $x$, তুমি \\LaTeX , সে \\cite{a,b}, ও"),
        ("typst", "#table([আমি বই],[খাতা] , [কলম]) আমি $x$, তুমি"),
        ("rst", "+------------+\n| আমি বই পড়ি|\n+------------+\n\nআমি |বই|, তুমি\n"),
        ("python", 'f("আমি বই","খাতা" , f"আমি {a}, সে")'),
    ],
)
def test_structure_is_not_taken_for_punctuation(language, text):
    assert Checker().check(text, language) == []


def test_latex_escapes_what_a_replacement_brings():
    (finding,) = CHECKER.check("কলম", "latex")
    assert finding.replacement("a & b%") == r"a \& b\%"
    assert finding.replacement(r"\relax") is None
