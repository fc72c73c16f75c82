"""Checking the keys and values of settings, from a file, an editor or a program."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from banan.formats import FORMAT_NAMES
from banan.rules import RULE_NAMES
from banan.settings import (
    COMPLETION_MODES,
    MAX_SUGGESTIONS,
    MESSAGE_LANGUAGES,
    QUOTATION_MODES,
    SEVERITIES,
    STYLE_KINDS,
    Settings,
)
from banan_lexicon import RANKINGS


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


def _some_of(choices: tuple[str, ...]) -> Callable[[object], object]:
    def parse(value: object) -> object:
        if value in ("all", ["all"], ("all",)):
            return choices
        if not isinstance(value, list | tuple) or not all(name in choices for name in value):
            raise ValueError(f'must be "all", or a list of some of {", ".join(choices)}')
        return tuple(value)

    return parse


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
    "quotations": _one_of(QUOTATION_MODES),
    "front_matter": _strings,
    "formats": _some_of(FORMAT_NAMES),
    "style_checks": _some_of(STYLE_KINDS),
    "standard_spelling": _switch,
    "message_language": _one_of(MESSAGE_LANGUAGES),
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
                is_known = field != "rules" or name in RULE_NAMES
                parse = _TABLE_PARSERS[field] if is_known else None
                store(values.setdefault(field, {}), name, f"{key}.{name}", parse, item)
        elif value not in (None, []):  # Lua cannot tell an empty table from an empty list.
            problems.append(f"{key!r} must be a table")
    return values, problems


def validated(settings: Settings) -> Settings:
    values, problems = parse_settings(settings._asdict())
    if problems:
        raise ValueError(problems[0])
    return Settings(**values)


def merge_values(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Merge parsed values key by key; later layers win."""
    merged: dict[str, Any] = {}
    for layer in layers:
        for field, value in layer.items():
            merged[field] = merged.get(field, {}) | value if field in _TABLE_PARSERS else value
    return merged
