"""The Markdown reader against pyromark, on seeded random documents."""

import random
import re

import pytest

from commonmark import ours, theirs

INLINE = [
    *"ক খগ ঘ । , * ** *** _ __ ~~ক~~ ` `` [ ] ![ ](u) ](a(b)) ( ) [র] [] \\ \\* $ $$ ! |".split(),
    *'&amp; &#2453; &no; <b> </b> <br> < > <!-- --> <? ?> <http://a.b/জ> <a@b.c> "'.split(),
    *(" ", " ", " ", '](u "চ")', "](<a b>)", '<a href="ছ">', "\nক", "  \nক", " \n  ক"),
]
PREFIXES = ["", "", "", "", " ", "  ", "   ", "    ", "\t", "> ", ">", "- ", "* ", "1. ", "2) "]
PREFIXES += ["-   ", "+\t", "10.      "]
LINES = [
    *"ক ঙ\\ #চ --- === *** - ``` ~~~ ```` <div> </div> <b> <!-- --> [র] *ক খ* `ক খ`".split(),
    *("", "", "", "খ গ", "ঘ  ", "# চ", "## চ ##", "``` ছ", "[র]: /u", '"জ"', "<?", "?>"),
]
CELLS = ["ক", " খ গ ", "", " ", "\\|", "*ক*", "`খ`", "*", "`", "[ক](u)", "<br>", "|", "|", "|"]
DEPARTURES = re.compile(
    r"""
      \[\[            # A wiki link, to us.
    | \]\\\[          # pyromark takes an escaped bracket for a label's,
    | \]\[\s+\]       # and a blank label for none;
    | \t[ ]*>         # it lets a quote go on after a tab,
    | \t[ ]*\r?\n     # and counts a tab at a line's end as a hard break.
    """,
    re.VERBOSE,
)


def paragraph(chance):
    return "".join(["ক ", *chance.choices(INLINE, k=chance.randint(1, 14)), "ক\n\n[র]: /u"])


def blocks(chance):
    lines = (
        "".join([*chance.choices(PREFIXES, k=chance.randint(0, 2)), chance.choice(LINES)])
        for _ in range(chance.randint(1, 7))
    )
    return "\n".join(["", *lines, ""])


def table(chance):
    columns, edge = chance.randint(1, 3), chance.choice(["|", ""])
    first, later = chance.choice([("", ""), ("> ", "> "), ("- ", "  "), ("> 1. ", ">    ")])
    rows = [
        edge + "|".join(chance.choices(["---", " :-: ", "--:"], k=chance.randint(2, 3))) + edge,
        *("ঘ" + "".join(chance.choices(CELLS, k=chance.randint(0, 6))) for _ in range(2)),
        chance.choice(["# চ", "> ছ", "", "জ", "```"]),
    ]
    header = edge + "|".join("ক" * columns) + edge
    return first + header + "".join(f"\n{later}{row}" for row in rows) + "\nঝ\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("document", [paragraph, blocks, table])
def test_a_reader_sees_the_same(document, line_end):
    chance = random.Random(line_end)
    texts = (document(chance).replace("\n", line_end) for _ in range(2000))
    compared = [text for text in texts if not DEPARTURES.search(text)]
    assert len(compared) > 1500
    for text in compared:
        assert ours(text) == theirs(text), text


@pytest.mark.parametrize(
    "text",
    [
        "- [x] ক\n- [ ] খ\n  গ",
        "ক[^১] খ\n[^১]: গ\nঘ\n\n    ঙ\n\n        চ\n\nছ",
        "ক $\\text{যদি $x$} \\frac{a^{2}}{b}$ খ",
        "[ক][] [খ  গ] ![ঘ][SS]\n\n[ক]:\n  <a b>\n  'ঙ'\n[খ\nগ]: u\n[ß]: u (চ) \nছ",
        '[ক](u "খ \\" &amp;") [গ]( u\n(ঘ) )',
        "<pre>\n\nক\n</pre>\nখ\n\n<textarea>\n\n*গ*\n</textarea>\n*ঘ*",
    ],
)
def test_rarer_syntax(text):
    assert ours(text) == theirs(text)
