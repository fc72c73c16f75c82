"""Messages in the reader's language. bn.po is the gettext catalogue for Bangla.

A message is an English template with named fields, given as a literal to `say` or `phrase`.
"""

import os
from functools import cache
from typing import NamedTuple, Protocol

CATALOGUE = os.path.join(os.path.dirname(__file__), "bn.po")


class Say(Protocol):
    def __call__(self, template: str, /, **fields: object) -> str: ...


class Notice(NamedTuple):
    """Something to say once about a document, with the offset where it first applies."""

    kind: str
    offset: int
    message: str


def phrase(template: str) -> str:
    """Mark a template that is said elsewhere, so that the catalogue's test finds it."""
    return template


def speaker(language: str = "auto", locale: str = "") -> Say:
    """Return `say` for a `message-language`. `auto` follows the locale, or else the system's."""
    if language == "auto":
        language = (locale or _system_locale()).lower()
    return _in_bangla if language.startswith(("bn", "bangla", "bengali")) else _in_english


def _in_english(template: str, /, **fields: object) -> str:
    return template.format(**fields) if fields else template


def _in_bangla(template: str, /, **fields: object) -> str:
    return _in_english(_translations().get(template, template), **fields)


@cache
def _translations() -> dict[str, str]:
    import polib

    return {entry.msgid: entry.msgstr for entry in polib.pofile(CATALOGUE).translated_entries()}


def _system_locale() -> str:
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(name):
            return value
    # Windows sets none of those.
    import locale

    return (locale.getlocale()[0] or "") if os.name == "nt" else ""
