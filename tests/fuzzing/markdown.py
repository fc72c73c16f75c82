"""The Markdown reader, with the marks that the other documents lack."""

from banan.formats import markdown
from banan.formats.mask import Options

PIECES = [
    *"ক খ । {{ }} {% %} {{< >}} /> {/* */} [[ ]] ]( ![ [^ ]: <!-- --> \\u0995".split(),
    *("<code>", "</code>"),
    *("+++\n", "---\n", "title = ", "title: ", '"""', "!!! a ", '=== "', "    ", "\n\n", "\r\n"),
    *("{% comment %}", "{% endcomment %}", "import ", "```", "|-|", "&#2453;", "> ", "- ", "# "),
]


def one_input(data):
    text = "".join(chr(b) if b < 128 else PIECES[b % len(PIECES)] for b in data)
    for read in (markdown.read, markdown.read_mdx):
        prose = read(text, Options(front_matter=("title",)))
        assert len(prose.mask) == len(text)
        for start, end in (*prose.comments, *prose.links, *prose.protected, *prose.quotes):
            assert 0 <= start <= end <= len(text)
        for at, char in enumerate(prose.mask):
            if char == "খ":
                assert text[at] in "খ&\\"
                assert prose.escape("গ", text[at], at) is not None
                prose.accepts("।", at, at + 1)
