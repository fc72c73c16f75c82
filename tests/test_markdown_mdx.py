import pytest

from test_markdown import assert_reads


@pytest.mark.parametrize(
    "template",
    [
        "import {a} from './X'\nexport const b = {\n  c: 'X',\n\n  d: `\n\nX`,\n}\n\nF",
        "F\nimport F",
        "F {a['X}'] + {b: 'X'}} F {/* X's */}",
        "{a.map(b => (\n\n  <i>X</i>\n\n))}\n\nF",
        '<T>\n    <Tab label="X" a={{b: "X" > 1}}>\n        F\n\n        - F\n    </Tab>\n</T>',
        "<A.b\n\n  c='X'\n/>\n<>F</> <code>X</code>",
        "<div>\n      ```\n      X\n      ```\n**F**\n</div>",
        "{/* banan: disable-next-line */}\nX\n\n<!-- banan: disable-next-line -->\nX\nF",
        "export const a = {\n\nF { F <A b=",
    ],
)
def test_mdx(checker, template):
    assert_reads(checker, template, "mdx")
