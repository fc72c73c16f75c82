"""The formats in which `check` reports its findings."""

import sys
from argparse import Namespace
from collections import Counter
from functools import lru_cache
from typing import Protocol

from banan.cli.output import Painter, as_json
from banan.errors import visible
from banan.findings import Finding
from banan.rules import POSSIBLE_NAME
from banan.text.lines import Lines
from banan_lexicon import MAX_WORD_LENGTH, UNKNOWN_WORD

_GITHUB_LEVELS = {"error": "error", "warning": "warning"}
_UNKNOWN = (UNKNOWN_WORD, POSSIBLE_NAME)
_json_string = lru_cache(maxsize=1 << 12)(as_json)


class Report(Protocol):
    def entry(self, path: str, lines: Lines, finding: Finding) -> str:
        """Return what is to be added for a finding. This may run in another process."""

    def add(self, entries: list[str]) -> None: ...

    def close(self) -> None: ...


def choose_report(args: Namespace) -> Report:
    if args.list_unknown:
        return UnknownWords(args)
    return {"text": Readable, "json": JsonLines, "github": GitHub}[args.format](args)


class _Streamed:
    def __init__(self, args: Namespace) -> None:
        self._with_suggestions = not args.no_suggestions
        self._paint = Painter(args.color)

    def entry(self, path: str, lines: Lines, finding: Finding) -> str:
        suggestions = finding.suggestions if self._with_suggestions else []
        return self._format(path, lines, finding, suggestions)

    def add(self, entries: list[str]) -> None:
        sys.stdout.write("".join(entries))

    def close(self) -> None:
        sys.stdout.flush()

    def _format(self, path: str, lines: Lines, finding: Finding, suggestions: list[str]) -> str:
        raise NotImplementedError


class Readable(_Streamed):
    def __init__(self, args: Namespace) -> None:
        super().__init__(args)
        self._headline = lru_cache(maxsize=1 << 12)(self._paint_headline)

    def _format(self, path: str, lines: Lines, finding: Finding, suggestions: list[str]) -> str:
        paint = self._paint
        line, column = lines.locate(finding.start)
        text = (
            f"{paint('place', f'{path}:{line + 1}:{column + 1}')}: "
            f"{self._headline(finding.severity, finding.message, finding.rule)}\n"
            f"  | {paint.excerpt(lines.text, lines.span(line), finding.start, finding.end)}\n"
        )
        return text + f"  → {paint('fix', ', '.join(suggestions))}\n" if suggestions else text

    def _paint_headline(self, severity: str, message: str, rule: str) -> str:
        paint = self._paint
        return f"{paint(severity, severity)}: {visible(message)} {paint('faint', f'[{rule}]')}"


class JsonLines(_Streamed):
    def _format(self, path: str, lines: Lines, finding: Finding, suggestions: list[str]) -> str:
        line, column = lines.locate(finding.start)
        return (
            f'{{"path": {_json_string(path)}, "line": {line + 1}, "column": {column + 1}, '
            f'"word": {_json_string(finding.word)}, "rule": "{finding.rule}", '
            f'"suggestions": {as_json(suggestions) if suggestions else "[]"}, '
            f'"severity": "{finding.severity}", "message": {_json_string(finding.message)}}}\n'
        )


class GitHub(_Streamed):
    def _format(self, path: str, lines: Lines, finding: Finding, suggestions: list[str]) -> str:
        line, column = lines.locate(finding.start)
        file = _github_escaped(path).replace(":", "%3A").replace(",", "%2C")
        message = finding.message + (f" → {', '.join(suggestions)}" if suggestions else "")
        return (
            f"::{_GITHUB_LEVELS.get(finding.severity, 'notice')} file={file},line={line + 1},"
            f"col={column + 1},endColumn={column + len(finding.word)},"
            f"title=banan {finding.rule}::{_github_escaped(message)}\n"
        )


def _github_escaped(text: str) -> str:
    return visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))


class UnknownWords:
    """The text form is itself a word list, with each count in a comment."""

    def __init__(self, args: Namespace) -> None:
        self._is_json = args.format == "json"
        self._counts = Counter[str]()

    def entry(self, path: str, lines: Lines, finding: Finding) -> str:
        is_listed = finding.rule in _UNKNOWN and len(finding.word) <= MAX_WORD_LENGTH
        return finding.spelling if is_listed else ""

    def add(self, entries: list[str]) -> None:
        self._counts.update(filter(None, entries))

    def close(self) -> None:
        for word, count in self._counts.most_common():
            print(
                as_json({"word": word, "count": count}) if self._is_json else f"{word}  # {count}"
            )
        sys.stdout.flush()
