"""Finding the prose in a document: a mask of the same length, with all else blanked out."""

import re

from banan.prose.mask import Prose, blank

LANGUAGES = ("markdown", "text", "git-commit")

_COMMIT_NOTES = re.compile(r"^# -+ >8 -+(?s:.*)|^#.*", re.MULTILINE)


def find_prose(text: str, language: str) -> Prose:
    if language == "markdown":
        # Imported here, so that plain text never loads the parser.
        from banan.prose.markdown import markdown_prose

        return markdown_prose(text)
    if language not in LANGUAGES:
        raise ValueError(f"language must be one of {', '.join(LANGUAGES)}, not {language!r}")
    mask = _COMMIT_NOTES.sub(blank, text) if language == "git-commit" else text
    return Prose(mask, comments=[(0, len(text))], links=[], labels=[])
