"""Words that name something else, in any format: paths, hashtags, mentions and identifiers."""

import re

_REACH = 100
_CHUNK_START, _CHUNK_END = re.compile(r"(?<!\S)\S*\Z"), re.compile(r"\S*")
_NAMES_SOMETHING = re.compile(r"^[#@/]|_|\.[A-Za-z][A-Za-z0-9]{0,4}\b")


def is_reference(text: str, start: int, end: int) -> bool:
    """Tell whether the chunk around these letters is one."""
    before = _CHUNK_START.search(text[max(start - _REACH, 0) : start])
    after = _CHUNK_END.match(text, end, end + _REACH)
    assert before and after
    return _NAMES_SOMETHING.search(before[0] + text[start:end] + after[0]) is not None
