"""Patterns in the .gitignore syntax."""

from collections.abc import Iterable

from pathspec import GitIgnoreSpec


def compile_patterns(lines: Iterable[str]) -> GitIgnoreSpec:
    """Compile the patterns, passing over any that is invalid, as git does."""
    return GitIgnoreSpec.from_lines(filter(_is_valid, lines))


def _is_valid(line: str) -> bool:
    try:
        GitIgnoreSpec.from_lines([line])
    except Exception:  # pathspec lets the errors of its regular-expression engine through.
        return False
    return True
