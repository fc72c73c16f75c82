"""What is read in Markdown, and what a fix may touch."""

import random
import re

import pytest

from banan.formats import markdown
from banan.formats.mask import Options
from commonmark import ours, theirs
from test_markdown_commonmark import blocks, paragraph

WRONG, RIGHT = "পুরষ্কার", "পুরস্কার"


def written(template, fixed=False):
    """F is a wrong word that is fixed, K one that is only reported, and X one that is not read."""
    return template.translate({ord("F"): RIGHT if fixed else WRONG, **dict.fromkeys(b"KX", WRONG)})


def assert_reads(checker, template, language="markdown"):
    for each in (template, template.replace("\n", "\r\n"), template.replace("\n", "\r")):
        expected = [len(written(each[:at])) for at, char in enumerate(each) if char in "FK"]
        found = checker.check(written(each), language)
        assert [finding.start for finding in found if finding.rule != "punctuation"] == expected
        assert checker.fix(written(each), language) == written(each, fixed=True)


@pytest.mark.parametrize(
    ("text", "seen"),
    [
        ("> ক \n> খ\nগ\n>\n> - ঘ\r\n>   ঙ\n> - চ", "ক\nখ\nগ¶ঘ\nঙ¶চ"),
        ("ক  \nখ\\\nগ<br>ঘ\n# ঙ {#চ}\nছ", "ক¶খ¶গ¶ঘ¶ঙ¶ছ"),
        ("ক\nখ|গ\n-|-\nঘ|{{ ঙ | চ }}|ছ", "ক¶খ¶গ¶ঘ"),
        ("ক {{ খ }} গ\n{% if ঘ %}\nঙ", "ক ▪ গ¶ঙ"),
        ("*ক*{: .খ } গ[^ঘ] [[ঙ]] [[১]](u)", "ক গ▪ ▪ [১]"),
        ("> [!NOTE]\n> ক\n\n:::tip খ\nগ\n:::", "ক¶খ¶গ"),
        ("!!! ক খ\n\n??? গ", "!!! ক খ¶??? গ"),
    ],
)
def test_where_sentences_end(text, seen):
    assert ours(text) == seen


def test_block_quotes_are_listed():
    text = "ক\n> খ\n> > গ\nঘ\n\n- > ঙ\n\n> [!TIP]\n> চ\n\n```\n> ছ\n```\n> জ"
    quotes = markdown.read(text, Options()).quotes
    assert [text[start:end] for start, end in quotes] == ["> খ\n> > গ\nঘ\n", "> ঙ\n", "> জ"]


@pytest.mark.parametrize(
    "template",
    [
        '{{< figure\n  src="X"\n\n  alt="X" >}}\nF',
        '{{% note title="X" %}}\nF\n{{% /note %}}',
        "{{< tabs >}}\n\n    K\n\n{{< /tabs >}}\n\n    X",
        "{{< highlight go >}}\nX\n\n# X\n{{< /highlight >}}\nF",
        "F {% comment %} X {% endcomment %} F {# X #} {{ page.X | a: 'X' }}",
        "{% raw %}\n\n    X\n\n{% endraw %}",
        '[F]({{< ref "X" >}}) [F]({{ site.url }}/X "F")\n\n[a]: {{ site.url }}/X',
        "`{{` F `}}`",
        "{{ F\n\n```\n{a: {b: 1}} X\n```\nF",
        "```\n{{\n```\nF\n```\n}} X\n```",
        "<div>{{ X }} F</div>",
        '!!! note "F"\n    F\n\n    F\n\n        X\n\n    ```\n    X\n    ```\nF\n\n    X',
        '???+ tip inline end\n\n\tF\n\n\t=== "F"\n\n\t\tF',
        '- F\n\n    !!! note ""\n\n        F',
        'F\n{: #X title="X" }\n\n![F](a.png){ title="X" .X }',
        "<textarea>\nX\n\nX\n</Textarea>\nF <textarea>X</textarea>",
        "[[X]] ![[X.png]] [[X#X|K]]",
        "[K] [K][] [F][X] [F][K বই]\n\n[X]: /X",
    ],
)
def test_what_site_generators_add(checker, template):
    assert_reads(checker, template)


@pytest.mark.parametrize(
    "template",
    [
        "# F\n\n## K\n\nK\n---\n\n# K\n\n[বই](#বই)",
        "## F {#a}\n\n[F](#a)",
        "# বই *K*!\n\n[বই](#বই-X-1)",
        "# K\n\n(<a href='#X'>বই</a>)",
        "# K\n\n[বই][a]\n\n[a]: a.md#" + "".join(f"%{byte:02x}" for byte in WRONG.encode()),
        "# K\n\n[বই](#পরষকর)",
        "# বই K\n\n[[#বই X]]",
        "## K {#a}\n\n[[বই#X|বই]]",
        "# K\n\n[K][]",
        "# K\n\n[F][K]",
    ],
)
def test_a_heading_that_may_be_linked_is_not_fixed(checker, template):
    assert_reads(checker, template)


@pytest.mark.parametrize("language", ["text", "markdown"])
@pytest.mark.parametrize(
    "template",
    [
        "বই/K/ ./K ~/K-বই বই\\K F",
        "D:\\আমার K বই\\a F",
        "K.pdf K-১.tar.gz K (১).png “আমার K বই.docx” F",
        "#K #বই-K (@K) বই_K K_2 $K a?q=K :K: {K} page.K F",
        "“F” (F), F-বই F।",
    ],
)
def test_a_name_for_something_is_not_fixed(checker, template, language):
    assert_reads(checker, template, language)


def test_wiki_links_and_templates_in_plain_text(checker):
    assert_reads(checker, "[[বই K বই]] F {{ a\n K }} F {% a K %} <%= a K %> F {{ F", "text")


@pytest.mark.parametrize(
    ("before", "old", "after", "new", "is_accepted"),
    [
        ("> - *ক* খ", " |", "\n>   গ", "।", True),
        ("|ক|\n|-|\n|খ", "\\|", "|", "।", True),
        ("[ক]", " (", "খ)", "(", False),
        ("[ক]", " :", " খ", ":", False),
        ("1", " .", " ক", ".", False),
        ("ক |খ ", "|", " গ\n-|-", "।", False),
        ("**ক", "খ", "**গ", "।", False),
        ("ক **খ।**", " গ", "", "গ", False),
        ('[ক](u "খ', "”", '")', '"', False),
        ("*" + "ক " * 2000 + "ক", "খ", "*গ", "।", False),
    ],
)
def test_a_fix_that_would_change_the_structure(before, old, after, new, is_accepted):
    prose = markdown.read(before + old + after, Options())
    assert prose.accepts(new, len(before), len(before + old)) == is_accepted


@pytest.mark.parametrize(
    ("text", "fixed"),
    [("|ক|\n|-|\n|ভুলপ|", "ক\\|\\*\\<খ"), ("<div>ভুলপ</div>", "ক|*&lt;খ")],
)
def test_marks_in_a_fix_are_escaped(checker, text, fixed):
    assert checker.check(text)[0].replacement("ক|*<খ") == fixed


@pytest.mark.parametrize("document", [paragraph, blocks])
def test_an_accepted_fix_changes_only_its_own_letters(document):
    def skeleton(text):
        return re.sub(r"([¶▪])\1+", r"\1", re.sub("[ \n।,.!|]", "", theirs(text))).strip("¶")

    chance, accepted = random.Random(0), 0
    for _ in range(1500):
        text = document(chance)
        prose = markdown.read(text, Options())
        places = [at for at, char in enumerate(prose.mask) if char in " ।,!|"]
        if places and ours(text) == theirs(text):
            at, new = chance.choice(places), chance.choice(["", "।", "। ", " ,", ".", "!"])
            if prose.accepts(new, at, at + 1):
                accepted += 1
                assert skeleton(text[:at] + new + text[at + 1 :]) == skeleton(text), (text, at, new)
    assert accepted > 300
