import pytest

from banan import Checker, Settings
from test_markdown import RIGHT, WRONG, assert_reads


@pytest.mark.parametrize(
    "template",
    [
        '+++\ntitle = "F \\"F\\"\\tF" # X\nslug = "X"\n"tags" = [\n \'F\', # "X"\n "F",\n]\n+++\nF',
        "+++\ntitle = '''\nF\nslug = F'''\n[X]\ntitle = 'X'\n[tags.a]\nb = {'X' = 'F'}\n+++",
        '+++\ntitle = """F \\\n   F"""\nslug = """\ntitle = "X"\n"""\n+++',
        "---\ntitle: F # X\nslug: X\ntags: [F, 'F']\nb:\n  title: X\n---\nF",
        '\ufeff---\ntitle: >\n  F\n\n  F\ntags:\n- "F\\tF"\n- F\nslug: |\n  title: X\n...\n',
    ],
)
def test_chosen_keys_of_front_matter(template):
    assert_reads(Checker(Settings(front_matter=("title", "tags"))), template)


@pytest.mark.parametrize("template", ['+++\ntitle = "{}"\n+++', '---\ntitle: "{}"\n---'])
def test_front_matter_keeps_its_escapes(template):
    def escaped(word):
        return template.format(word.encode("unicode_escape").decode())

    assert Checker(Settings(front_matter=("title",))).fix(escaped(WRONG)) == escaped(RIGHT)
