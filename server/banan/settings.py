"""The settings and their defaults. docs/settings.md is the reference."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

SEVERITIES = ("error", "warning", "information", "hint", "off")
COMPLETION_MODES = ("on-request", "as-you-type", "off")
QUOTATION_MODES = ("check", "no-fix", "skip")
MESSAGE_LANGUAGES = ("auto", "bn", "en")
STYLE_KINDS = ("register", "plural", "variants")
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
    quotations: str = "check"
    front_matter: tuple[str, ...] = ()
    # The formats that a folder's walk takes; None for those that the table takes by default.
    formats: tuple[str, ...] | None = None
    message_language: str = "auto"
    # The kinds of the style rule to report; None for all, when that rule is turned on.
    style_checks: tuple[str, ...] | None = None
    standard_spelling: bool = False
