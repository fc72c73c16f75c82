"""What each format checks: «a word» is fixed, ‹a word› only reported, and no other touched."""

import json
import random
import re

import pytest

from banan import Checker
from banan.formats import read_prose
from banan.formats.yaml import read_keys

CHECKER = Checker()
MARKED = re.compile("«(.*?)»|‹(.*?)›", re.DOTALL)


def notebook(*cells, language="python", **options):
    cells = [{"source": source, "cell_type": kind} for kind, source in cells]
    metadata = {"kernelspec": {"language": language, "display_name": "W"}}
    return json.dumps({"cells": cells, "metadata": metadata}, ensure_ascii=False, **options)


# W stands for a misspelt word.
CASES = {
    "html": [
        '<img src="W.png" alt="«W»" data-x="W"><input placeholder=«W» value="W" name=W>',
        "<A HREF='W' TITLE='«W»'>«W»</A><SCRIPT>if (a<b) W</SCRIPT><STYLE>W</STYLE>«W»",
        '<meta name="description" content="«W»"><meta name="id" content="W"><title>«W»</title>',
        '<div lang="as">W<p>W<i lang="bn-BD">«W»</i></div>«W»',
        '<html lang="en"><p>«W»<p lang="mni">W<p>«W»',
        '<html lang="as"><p title="W">W',
        "<ul><li lang=as>W<li>«W»</ul><pre>W<b>W</b></pre><textarea><p>W</textarea>",
        "«ক<b>ন্ঠ»</b> <!-- W --> &W; {{ W }} {% if W %}«W»{% endif %} <?php W ?>",
        "<a href=a>বই</a><a href=b>খাতা</a><td>ভাই</td><td>কলম</td>",
        '<select><option>‹W›<option value="W">«W»</select><p translate="no">‹W›</p>',
        '<p>«W» <a href="/W\n<p>«W» <code>W</p>«W» < «W» <!-- «W»',
        '<a title="a > b" href="W">«W»</a><svg><text>W</text></svg>',
        "<!-- banan: disable -->W<!-- banan: enable -->«W» banan: disable «W»",
    ],
    "xml": [
        '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "W">]><W W="W">«W» &b;</W>',
        '<a><b><![CDATA[<a href="W">«W»</a>]]></b><b>&lt;a href="W"&gt;«W»&lt;/a&gt;</b></a>',
        '<a><b xml:lang="as">W</b><id>W</id><link>/W</link><key>W</key><b>«W»</b></a>',
        '<resources><string name="W">বই\\n«W» \\\'«W»\\\' <xliff:g id="W">W</xliff:g>টি</string>'
        '<item>@string/W</item><string translatable="false">‹W›</string></resources>',
        '<TextView android:id="@+id/W" android:text="«W»" android:hint="@string/W"/>',
        "<unit><source>‹W›</source><target>«W»</target></unit>",
    ],
    "json": [
        '{"type": "‹W›", "bad_url": "এই «W» ভালো", "pattern": "এই ‹W› ভালো", "valid": "«W»"}',
        '{"W": ["«W»", {"W" : "বই\\t«W» \\"«W»\\""}], "id": "W", "userId": "W", "url": "বই ‹W›"}',
        '["{W} {{W}} ${W} %{W} %(W)s $W %W% $t(W) @:W {0}টি %1$sটি %@টি %dটি «W»"]',
        '["{n, plural, =0 {«W»} one {#টি «W»} other {{W}টি «W»}}"]',
        '["{W, select, W {«W»} other {}}"]',
        '["বই{n, plural, one {টি} other {গুলো}} «W»"]',
        '["/W", "./W", "ছবি/আমার W.png", "W.html", "#W", "https://a.bd/W", "খাতা.W", "W_বই"]',
        '["<a href=\\"W\\">«W»</a> [«W»](W) `W` <0>«W»</0>", "\\u003cb id=W\\u003e«W»"]',
        '// W\n{"a": "«W»", /* W */ "b": "«W»\n"W": "«W»"',
        '{\n// banan: disable-next-line\n"a": "W",\n"b": "banan: disable «W»"}',
    ],
    "yaml": [
        "W: &W «W» # W\n'W': *W\n\"W\": '«W»''«W»'\n? W\n: «W»\n<<: *W\n",
        'a:\n  - «W»\n  - W: «W»\n      «W»\n    W: [«W», {W: «W»}, "«W»", *W]\nW:\n',
        "a: |\n  «W»: «W»\n\n  # «W»\n# W\nW: >-2 # W\n    «W»\n  «W»\nW: «W»\n",
        "- |\n  «W»\n- W: |\n  W: «W»\n",
        'a: "«ক\\\n  ন্ঠ»\\n«W»"\nb: !Ref W\nc: !!str «W»\nslug: W\nd: /W\ne: "%{W} «W»"\n',
        "%YAML 1.2\n---\n«W»\n---\n&a W: «W»\nW: «W»\n...\n",
        'a: [«W»\nW: «W»\nb: "«W»\nW: «W»\n',
        "run: |\n  grep ‹W› a\n",
    ],
    "po": [
        'msgid ""\nmsgstr "Language: as_IN\\n"\n\nmsgid "a"\nmsgstr "W"\n',
        'msgid ""\nmsgstr "Language-Team: W\\n"\n\n# W\nmsgid "W"\nmsgid_plural "W"\n'
        'msgstr[0] "«W»"\nmsgstr[1] "%(W)s «W»"\n\n#~ msgid "a"\n#~ msgstr "W"\n',
        'msgid ""\n"a"\nmsgstr ""\n"«কন্"\n"ঠ» বাং"\n"লা"\n',
        'msgid "_Voice"\nmsgstr "«ক_ন্ঠ»"\nmsgid "&A"\nmsgstr "«ক&ন্ঠ»"\nmsgid "~B"\nmsgstr "ফা~ইল"',
    ],
    "srt": [
        '1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<font face="W">«W»</font>\\N«W»\n\n«W»\n',
        "1\n00:00:01,000 --> 00:00:02,000\n{\\fnW}- «ক<i>ন্ঠ»</i> <i «W»\n",
    ],
    "vtt": [
        "WEBVTT W\n\nNOTE W\nW\n\nSTYLE\n::cue(.W) {}\n\nW\n00:01.000 --> 00:02.000 region:W\n"
        "<v.a W>«W» <c.W>«W»</c><00:01.500> <lang as>W</lang>\n«W»\n\n00:03.000 --> 00:04.000\n«W»",
    ],
    "latex": [
        "\\section*[«W»]{«W»}\\cite[W]{W,W}\\includegraphics[alt=W]{W}\\href{W%20}{«W»} % W\n",
        "\\newcommand{\\W}[1]{W}\\def\\W#1{W}\\W \\eqref{W}\\input{W} \\verb|W| «W»\\footnote{«W»}",
        "$W$ $$W$$ \\(W\\) \\[W\\] \\$ «W» \\% «W»\n\\begin{align*}W\\end{align*}«W»",
        "\\begin{tabular}{W}«W»&«W»\\\\«W»\\end{tabular}\\begin{itemize}\\item[«W»] «W»",
        "«ক\\textbf{ন্ঠ»} {\\bf «W»} «কন্\\-ঠ» \\textcolor{W}{«W»} \\mine{‹W›}{বই «W»}",
        "\\foreignlanguage{assamese}{W} \\begin{otherlanguage}{assamese}W\\end{otherlanguage}«W»",
        "$ «W»\n\n\\label{W\n\n\\textbf{«W»\n\n}} «W»",
        "% banan: disable-next-line\nW\n«W»",
    ],
    "typst": [
        '#import "W": W\n#let W = (W: "W", a: [«W»])\n#W.W("W")[«W»] «W» #W; «W»',
        "- «W» // W\n/* W /* W */ W */ $W$ ```\nW\n\nW``` \\# «W» https://a.bd/W @W[«W»]",
        '#figure(image("W", alt: "«W»"), caption: [«W» (বই) [«W»]]) <fig:W> «W»',
        '#if W [«W»] else { W } «W» #link("W")[«W»] «ক#strong[ন্ঠ»] #text(lang: "as")[W]',
        "_«W»_ বই_‹W›",
        "#f(W,\n\n«W» $ «W»\n\n` «W»\n\n] «W»",
    ],
    "rst": [
        "«W»\n=====\n\n.. note:: «W»\n   :name: W\n\n   «W»\n\n.. code:: c\n\n   W\n\n«W»\n",
        ".. figure:: W.png\n   :alt: «W»\n\n   «W»\n\n.. W\n   W\n\n.. |W| replace:: «W»\n",
        ":ref:`W` :ref:`«W» <W>` `«W» <https://a.bd/W>`__ |W| [W]_ `W` **«W»** :math:`W`\n",
        "‹W›\n=====\n\n‹W›_ `‹W›`_ _`বই ‹W›`\n\n.. [W] «W»\n",
        "- «W»::\n\n     W\n\n  «W»\n\n>>> W\nW\n\n:W: «W»\n\n| «W»\n\n::\n\n  W\n",
        "+------+------+\n| «W» | বই   |\n+------+------+\n\n====  ====\n«W»  «W»\n====  ====\n",
        ".. toctree::\n\n   W\n\n.. banan: disable\n\nW\n\n.. banan: enable\n\n`` «W»\n",
    ],
    "notebook": [
        notebook(("markdown", ["বই «W»\n", "```\n", "W\n", "```\n", '[«W»](W) "«W»"']), indent=1),
        notebook(("raw", "W"), ("markdown", "$W$ «W»"), ("code", ["W = '‹W›'\n", "# «W»"])),
        notebook(("code", ["// «W»\n", "W"]), language="C++"),
        notebook(("code", ["# W"]), language="unheard-of"),
    ],
    "python": [
        'def W():\n    """‹W›"""\n    return f"{W}টি বই\\n‹W›", "/W", \'%sটি\'  # «W» `W`\n',
        "a = 'W'  # banan: disable-line\nb = 'banan: disable ‹W›'\n",
    ],
    "javascript": ["/** «W»\n * @param {a} W «W»\n */\nW(/W/, `${W}টি ‹W›`, '// ‹W›') /* «W»"],
    "c": ['#include "W.h"\nint W; /* «W» */ char *a = "‹W›"; // «W»\n'],
    "php": ['<p>W</p><?php $W = "‹W›"; /** «W» */ # «W»\n?>'],
    "rust": ['/// «W»\nlet W = r#"‹W›"#; /* «W» /* বই */ «W» বই। */\n'],
    "shell": ["#!/bin/W\necho W '‹W›' # «W»\n"],
}


def unmarked(text):
    return MARKED.sub(lambda mark: mark[1] or mark[2], text)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"], ids=["LF", "CRLF", "CR"])
@pytest.mark.parametrize(
    ("language", "case"),
    [pytest.param(name, c, id=f"{name}-{n}") for name in CASES for n, c in enumerate(CASES[name])],
)
def test_only_prose_is_checked_and_fixed(language, case, line_end):
    case = re.sub("W(?!EBVTT)", "কন্ঠ", case).replace("\n", line_end)
    case = case if line_end == "\n" else "\ufeff" + case
    text = unmarked(case)
    expected = [
        (len(unmarked(case[: mark.start()])), unmarked(mark[0])) for mark in MARKED.finditer(case)
    ]
    found = [f for f in CHECKER.check(text, language) if f.rule != "punctuation"]
    assert [(f.start, f.word) for f in found] == expected
    fixed = MARKED.sub(lambda mark: mark[2] or mark[1].replace("ন", "ণ"), case)
    assert CHECKER.fix(text, language) == fixed


@pytest.mark.parametrize("language", CASES)
def test_markup_that_is_cut_or_shuffled_is_still_read(language):
    chance = random.Random(1)
    whole = unmarked("\n".join(CASES[language])).replace("W", "কন্ঠ")
    for _ in range(60):
        starts = [chance.randrange(len(whole)) for _ in range(6)]
        text = "".join(whole[start : start + chance.randrange(40)] for start in starts)
        mask = read_prose(text, language).mask
        assert len(mask) == len(text)
        assert all(new == old for new, old in zip(mask, text, strict=True) if "ঀ" <= new <= "৿")
        assert CHECKER.fix(text, language).count("\n") == text.count("\n")


def test_what_a_slow_lexer_leaves_is_checked_but_not_fixed(monkeypatch):
    monkeypatch.setattr("banan.formats.code._GRACE_SECONDS", -1)
    (finding,) = CHECKER.check("# তাঁর কন্ঠ", "python")
    assert (finding.word, finding.fix) == ("কন্ঠ", None)


def test_front_matter_keeps_only_the_chosen_keys():
    text = "---\ntitle: এক\nslug: দুই\ntags:\n- তিন\nx:\n  title: চার\nid: [পাঁচ]\n---\n"
    mask = read_keys(text, ["title", "tags", "id"]).mask
    assert re.findall("[ঀ-৿]+", mask) == ["এক", "তিন", "পাঁচ"]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("html", "এক<blockquote>দুই</blockquote>তিন"),
        ("latex", "এক\\begin{quote}দুই\\end{quote}তিন"),
        ("rst", "- এক\n\n  এক\n\n     দুই\n\nতিন"),
        ("notebook", notebook(("markdown", ["এক\n", "> দুই\n", "\n", "তিন"]))),
    ],
)
def test_block_quotes_are_known(language, text):
    quoted = "".join(text[start:end] for start, end in read_prose(text, language).quotes)
    assert re.findall("[ঀ-৿]+", quoted) == ["দুই"]
