"""Text with no markup."""

import re

from banan.formats.mask import BLANK, Options, Prose, blank


def read(source: str, options: Options) -> Prose:
    return Prose(source, comments=[(0, len(source))])


def read_paragraphs(source: str, options: Options) -> Prose:
    """Each line is a paragraph, as in a word processor: no sentence runs on to the next."""
    return read(source.replace("\n", BLANK), options)


def read_commit(source: str, options: Options) -> Prose:
    mark = re.escape(options.comment_char)
    notes = re.compile(f"^{mark} -+ >8 -+(?s:.*)|^{mark}.*", re.MULTILINE)
    return read(notes.sub(blank, source), options)
