"""Source to prose. A format is one module with a `read` function, and one row of this table."""

import os
from importlib import import_module
from typing import NamedTuple

from banan.formats.mask import Options, Prose


class Format(NamedTuple):
    name: str
    # `module:function` in this package, imported only when a document needs it.
    reader: str
    # Extensions in small letters, with their dot, and whole file names.
    files: tuple[str, ...] = ()
    editor_ids: tuple[str, ...] = ()
    # Whether a folder's walk takes it when the `formats` setting is not given.
    is_default: bool = False
    # Whether the file is an archive, whose text must be taken out before it is read.
    is_archive: bool = False


FORMATS = {
    row.name: row
    for row in (
        Format(
            "markdown",
            "markdown:read",
            (".md", ".markdown", ".mdx", ".mdown", ".mkd"),
            ("markdown", "mdx", "markdown.mdx", "gfm", "rmd", "quarto"),
            is_default=True,
        ),
        Format("text", "plain:read", (".txt", ".text"), ("plaintext", "text"), is_default=True),
        Format(
            "git-commit",
            "plain:read_commit",
            ("COMMIT_EDITMSG", "MERGE_MSG", "TAG_EDITMSG"),
            ("git-commit", "gitcommit", "scminput"),
        ),
        Format("paragraphs", "plain:read_paragraphs"),
        Format("docx", "plain:read_paragraphs", (".docx",), is_archive=True),
        Format("odt", "plain:read_paragraphs", (".odt",), is_archive=True),
    )
}
LANGUAGES = tuple(FORMATS)

_BY_FILE = {file: row for row in FORMATS.values() for file in row.files}
_BY_EDITOR_ID = {name: row for row in FORMATS.values() for name in row.editor_ids}
_NO_OPTIONS = Options()


def format_of(path: str) -> Format | None:
    name = os.path.basename(path)
    return _BY_FILE.get(name) or _BY_FILE.get(os.path.splitext(name)[1].lower())


def language_of(path: str, editor_id: str = "") -> str:
    """Return the format to read a document in: what the editor says, else what its name says."""
    row = _BY_EDITOR_ID.get(editor_id) or format_of(path)
    return row.name if row else "text"


def read_prose(source: str, language: str, options: Options = _NO_OPTIONS) -> Prose:
    if language not in FORMATS:
        raise ValueError(f"language must be one of {', '.join(LANGUAGES)}, not {language!r}")
    module, _, function = FORMATS[language].reader.partition(":")
    prose: Prose = getattr(import_module(f"banan.formats.{module}"), function)(source, options)
    return prose
