"""Errors for the user to read, and making any text safe to show."""

import re

# Controls, line separators, and the marks that reorder text on screen.
CONTROL = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


class BananError(Exception):
    """Bad input. The message is one line that names the cause."""


def file_error(path: str, error: OSError) -> BananError:
    return BananError(f"{path}: {error.strerror or error}")


def visible(text: str) -> str:
    """Return text with each control character written as its escape."""
    if text.isprintable():
        return text
    return CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
