"""Words that name something: a file, a tag, a page or a variable. A fix would break the tie.

They are looked for in the text as a reader sees it, so they are the same in every format.
"""

import re

from banan.formats.mask import BLANK

_LETTER = "\\w\u0980-\u09ff"
_EXTENSION = r"\.(?:[0-9]?[A-Za-z][A-Za-z0-9]{0,9})(?![A-Za-z0-9])"
# A run of text that may be one name.
_CHUNK = re.compile(r'[^\s।"“”‘’<>|]+')
_SIGN = re.compile(
    rf"""
      [/\\]                                          # a path, though it may only mean "or"
    | [{_LETTER})\]]{_EXTENSION}                     # a file's name
    | (?:^|[A-Za-z])\.[{_LETTER}]                    # a hidden file, or a field: page.নাম
    | \.(?:বাংলা|ভারত)(?![{_LETTER}])                # a domain
    | [#@][{_LETTER}]                                # a hashtag or a mention
    | [{_LETTER}]_|_[{_LETTER}]                      # an identifier
    | [A-Za-z]=[{_LETTER}]                           # a parameter
    | [$%]\(?(?!\d)[{_LETTER}](?<!\d%.)              # a variable, but not ৫%এর
    | ^:[{_LETTER}-]+:                               # an emoji's name
    """,
    re.VERBOSE,
)
_WITH_SPACES = re.compile(
    rf"""
      ["“‘'][^"“”‘’'।\n{BLANK}]{{1,120}}{_EXTENSION}["”’']        # a file's name in quotes
    | (?:[A-Za-z]:|(?<!\S)[~.]*)[/\\](?=\S)[^।,\n{BLANK}]{{1,120}}(?:\S[/\\]|{_EXTENSION})  # a path
    | (?<!\S)\S+[ ]\(\d+\){_EXTENSION}                            # a copy: ছবি (১).png
    """,
    re.VERBOSE,
)
# None holds another's opening, so that the search for a missing end stops at the next.
_ENCLOSED = re.compile(
    r"""
      \[\[[^\[\]\n]*+\]\]                            # a wiki link
    | \{\{(?:[^{}]++|\{(?!\{)|\}(?!\}))*+\}\}        # template tags
    | \{%(?:[^{%]++|\{(?!%)|%(?!\}))*+%\}
    | <%(?:[^<%]++|<(?!%)|%(?!>))*+%>
    | \{[^\s{}]++\}                                  # a placeholder
    """,
    re.VERBOSE,
)
# How far from a word its name, or the brackets around it, may reach.
_NAME_REACH, _BRACKET_REACH = 255, 2000


def is_reference(text: str, start: int, end: int) -> bool:
    """Tell whether some letters of the text are part of a name for something."""

    def around(pattern: re.Pattern[str], reach: int) -> list[str]:
        matches = pattern.finditer(text, max(start - reach, 0), end + reach)
        return [match[0] for match in matches if match.start() < end and start < match.end()]

    return bool(
        any(map(_SIGN.search, around(_CHUNK, _NAME_REACH)))
        or around(_WITH_SPACES, _NAME_REACH)
        or around(_ENCLOSED, _BRACKET_REACH)
    )
