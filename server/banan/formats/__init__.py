"""Source to prose. A format is one module with a `read` function, and one row of this table."""

import os
from collections.abc import Collection
from importlib import import_module
from typing import NamedTuple

from banan.formats.mask import Options, Prose


class Format(NamedTuple):
    name: str
    # `module:function` in this package, imported only when a document needs it.
    reader: str
    # Extensions in small letters, with their dot, and whole file names.
    files: tuple[str, ...] = ()
    # The language ids of VS Code, and the file types of Neovim.
    editor_ids: tuple[str, ...] = ()
    # Whether a folder's walk takes it when the `formats` setting is not given.
    is_default: bool = False
    # Whether the file is an archive, whose text must be taken out before it is read.
    is_archive: bool = False
    # A name for several formats at once, in the `formats` setting.
    family: str = ""


def _row(
    name: str,
    reader: str,
    files: str = "",
    editor_ids: str = "",
    is_default: bool = False,
    is_archive: bool = False,
) -> Format:
    return Format(name, reader, (*files.split(),), (*editor_ids.split(),), is_default, is_archive)


def _code(name: str, files: str, other_ids: str = "") -> Format:
    """A programming language, by its name in Pygments."""
    return _row(name, "code:read", files, f"{name} {other_ids}")._replace(family="code")


FORMATS = {
    row.name: row
    for row in (
        _row(
            "markdown",
            "markdown:read",
            ".md .markdown .mdown .mkd",
            "markdown gfm rmd quarto",
            is_default=True,
        ),
        _row("mdx", "markdown:read_mdx", ".mdx", "mdx markdown.mdx", is_default=True),
        _row("text", "plain:read", ".txt .text", "plaintext text", is_default=True),
        _row(
            "git-commit",
            "plain:read_commit",
            "COMMIT_EDITMSG MERGE_MSG TAG_EDITMSG",
            "git-commit gitcommit scminput",
        ),
        _row("paragraphs", "plain:read_paragraphs"),
        _row("docx", "plain:read_paragraphs", ".docx", is_archive=True),
        _row("odt", "plain:read_paragraphs", ".odt", is_archive=True),
        _row(
            "html",
            "markup:read_html",
            ".html .htm .xhtml .vue .hbs",
            "html xhtml vue handlebars htmldjango django-html jinja-html",
        ),
        _row("xml", "markup:read_xml", ".xml .svg .xlf .xliff .resx .rss .atom", "xml svg"),
        _row("latex", "latex:read", ".tex .ltx", "latex tex plaintex"),
        _row("typst", "typst:read", ".typ", "typst"),
        _row("rst", "rst:read", ".rst .rest", "restructuredtext rst"),
        _row("po", "po:read", ".po .pot", "po gettext"),
        _row("json", "json:read", ".json .jsonc .jsonl .arb", "json jsonc jsonl"),
        _row("yaml", "yaml:read", ".yaml .yml", "yaml"),
        _row("srt", "subtitles:read_srt", ".srt", "srt"),
        _row("vtt", "subtitles:read_vtt", ".vtt", "vtt webvtt"),
        _row("notebook", "notebook:read", ".ipynb"),
        _code("python", ".py .pyi .pyw"),
        _code("javascript", ".js .mjs .cjs .jsx", "javascriptreact"),
        _code("typescript", ".ts .mts .cts .tsx", "typescriptreact"),
        _code("java", ".java"),
        _code("kotlin", ".kt .kts"),
        _code("dart", ".dart"),
        _code("swift", ".swift"),
        _code("c", ".c .h"),
        _code("cpp", ".cpp .cc .cxx .hpp .hh"),
        _code("csharp", ".cs", "cs"),
        _code("go", ".go"),
        _code("rust", ".rs"),
        _code("php", ".php"),
        _code("ruby", ".rb"),
        _code("lua", ".lua"),
        _code("r", ".r"),
        _code("shell", ".sh .bash .zsh", "shellscript sh bash zsh"),
        _code("sql", ".sql"),
        _code("css", ".css"),
    )
}
LANGUAGES = tuple(FORMATS)
# What the `formats` setting may list.
FORMAT_NAMES = (*LANGUAGES, *sorted({row.family for row in FORMATS.values()} - {""}))

_BY_FILE = {file: row for row in FORMATS.values() for file in row.files}
_BY_EDITOR_ID = {name: row for row in FORMATS.values() for name in row.editor_ids}
_NO_OPTIONS = Options()


def format_of(path: str) -> Format | None:
    name = os.path.basename(path)
    return _BY_FILE.get(name) or _BY_FILE.get(os.path.splitext(name)[1].lower())


def language_of(path: str, editor_id: str = "") -> str:
    """Return the format to read a document in: what the editor says, else what its name says."""
    said, named = _BY_EDITOR_ID.get(editor_id), format_of(path)
    # An editor calls what it does not know plain text, and a notebook JSON.
    if named and not named.is_default and not named.is_archive:
        if said and (said.name == "text" or (said.name, named.name) == ("json", "notebook")):
            return named.name
    row = said or named
    return row.name if row else "text"


def walked(names: Collection[str] | None) -> frozenset[str]:
    """Return the formats that a folder's walk takes, given the `formats` setting."""
    if names is None:
        return frozenset(row.name for row in FORMATS.values() if row.is_default)
    # Markdown takes MDX with it.
    wanted = {*names, "mdx"} if "markdown" in names else {*names}
    return frozenset(row.name for row in FORMATS.values() if wanted & {"all", row.name, row.family})


def read_prose(source: str, language: str, options: Options = _NO_OPTIONS) -> Prose:
    if language not in FORMATS:
        raise ValueError(f"language must be one of {', '.join(LANGUAGES)}, not {language!r}")
    row = FORMATS[language]
    module, _, function = row.reader.partition(":")
    read = getattr(import_module(f"banan.formats.{module}"), function)
    prose: Prose = read(source, language if row.family == "code" else options)
    return prose
