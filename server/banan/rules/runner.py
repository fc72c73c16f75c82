"""Running the rules over a document, reading again only the blocks that have changed."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from banan.rules import RULES
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Rule
from banan.text.sentences import blocks

# The characters of the blocks that are remembered; as many again are on their way out.
_MAX_REMEMBERED = 3_000_000

Readings = tuple[Any, ...]


class Runner:
    def __init__(self, judge: Judge) -> None:
        # A rule that follows another takes over some of its findings, so it runs even when off.
        wanted = [row for row in RULES if judge.severities[row.name] != "off" or row.follows]
        finders = dict.fromkeys(row.finder for row in (RULES[0], *wanted))
        self._rules = [_load(finder, judge) for finder in finders]
        self._recent: dict[str, Readings] = {}
        self._older: dict[str, Readings] = {}
        self._remembered = 0

    def run(self, document: Document) -> Iterator[float]:
        """Fill in the document's spots, yielding the share done after each piece of work."""
        text = document.text
        read: list[tuple[int, Readings]] = []
        for start, end in blocks(text):
            block = text[start:end]
            if (readings := self._recent.get(block)) is None:
                readings = self._older.get(block) or self._read(block)
                self._remember(block, readings)
                yield end / len(text)
            read.append((start, readings))
        for place, rule in enumerate(self._rules):
            rule.judge(document, [(start, readings[place]) for start, readings in read])
            yield 1

    def spell(self, document: Document) -> None:
        """Fill in only what the spelling rules find, which judge a word without its sentence."""
        spelling = self._rules[0]
        spelling.judge(document, [(0, spelling.read(Block(document.text)))])

    def _read(self, text: str) -> Readings:
        block = Block(text)
        return tuple(rule.read(block) for rule in self._rules)

    def _remember(self, block: str, readings: Readings) -> None:
        self._remembered += len(block) + 100
        if self._remembered > _MAX_REMEMBERED:
            self._older, self._recent, self._remembered = self._recent, {}, len(block)
        self._recent[block] = readings


def _load(finder: str, judge: Judge) -> Rule[Any]:
    module, _, name = finder.partition(":")
    rule: Rule[Any] = getattr(import_module(f"banan.rules.{module}"), name)(judge)
    return rule
