"""The settings, and the checking of their keys and values. docs/settings.md is the reference."""

import re
from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from banan_lexicon.lexicon import MALFORMED, MISSPELLING, OLD_SPELLING, SPACING, UNKNOWN_WORD
from banan_lexicon.suggester import RANKINGS

FORBIDDEN_WORD = "forbidden-word"
DEFAULT_SEVERITIES = {
    UNKNOWN_WORD: "error",
    MISSPELLING: "error",
    MALFORMED: "error",
    OLD_SPELLING: "information",
    SPACING: "warning",
    FORBIDDEN_WORD: "warning",
}
SEVERITIES = ("error", "warning", "information", "hint", "off")
COMPLETION_MODES = ("on-request", "as-you-type", "off")
MAX_SUGGESTIONS = 50


class Settings(NamedTuple):
    """Give the fields by name: later releases may add more."""

    rules: Mapping[str, str] = MappingProxyType({})
    words: tuple[str, ...] = ()
    forbidden: Mapping[str, str] = MappingProxyType({})
    ignore_paths: tuple[str, ...] = ()
    ignore_patterns: tuple[str, ...] = ()
    dictionaries: tuple[str, ...] = ()
    max_suggestions: int = 7
    ranking: str = "tuned"
    fix_old_spelling: bool = False
    completion: str = "on-request"


def _one_of(choices: tuple[str, ...]) -> Callable[[object], object]:
    def parse(value: object) -> object:
        if value not in choices:
            raise ValueError(f"must be one of {', '.join(choices)}")
        return value

    return parse


def _strings(value: object) -> tuple[str, ...]:
    if not isinstance(value, list | tuple) or not all(isinstance(item, str) for item in value):
        raise ValueError("must be a list of strings")
    return tuple(value)


def _patterns(value: object) -> tuple[str, ...]:
    for pattern in _strings(value):
        try:
            re.compile(pattern)
        except (re.error, OverflowError, RecursionError) as error:
            raise ValueError(f"has a bad regular expression, {pattern!r}: {error}") from None
    return _strings(value)


def _count(value: object) -> object:
    if type(value) is not int or not 0 <= value <= MAX_SUGGESTIONS:
        raise ValueError(f"must be a whole number from 0 to {MAX_SUGGESTIONS}")
    return value


def _switch(value: object) -> object:
    if not isinstance(value, bool):
        raise ValueError("must be true or false")
    return value


def _replacement(value: object) -> object:
    if not isinstance(value, str) or not value.replace("\u200d", "").isprintable():
        raise ValueError('must be the replacement on one line, or "" for none')
    return value


_PARSERS: dict[str, Callable[[object], object]] = {
    "words": _strings,
    "ignore_paths": _strings,
    "ignore_patterns": _patterns,
    "dictionaries": _strings,
    "max_suggestions": _count,
    "ranking": _one_of(RANKINGS),
    "fix_old_spelling": _switch,
    "completion": _one_of(COMPLETION_MODES),
}
_TABLE_PARSERS = {"rules": _one_of(SEVERITIES), "forbidden": _replacement}


def parse_settings(raw: object) -> tuple[dict[str, Any], list[str]]:
    """Return the good values by field name, and a message for each bad key."""
    if not isinstance(raw, Mapping):
        return {}, ["the settings must be a table of keys and values"]
    values: dict[str, Any] = {}
    problems: list[str] = []

    def store(table: dict[str, Any], name: str, key: str, parse: Any, value: object) -> None:
        if parse is None:
            problems.append(f"unknown key {key!r}")
        elif value is not None:
            try:
                table[name] = parse(value)
            except ValueError as error:
                problems.append(f"{key!r} {error}")

    for key, value in raw.items():
        # Editors write max-suggestions as maxSuggestions.
        field = re.sub("(?<=[a-z])(?=[A-Z])|-", "_", key).lower()
        if field not in _TABLE_PARSERS:
            store(values, field, key, _PARSERS.get(field), value)
        elif isinstance(value, Mapping):
            for name, item in value.items():
                is_known = field != "rules" or name in DEFAULT_SEVERITIES
                parse = _TABLE_PARSERS[field] if is_known else None
                store(values.setdefault(field, {}), name, f"{key}.{name}", parse, item)
        elif value not in (None, []):  # Lua cannot tell an empty table from an empty list.
            problems.append(f"{key!r} must be a table")
    return values, problems


def merge_values(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Merge parsed values key by key; later layers win."""
    merged: dict[str, Any] = {}
    for layer in layers:
        for field, value in layer.items():
            merged[field] = merged.get(field, {}) | value if field in _TABLE_PARSERS else value
    return merged
