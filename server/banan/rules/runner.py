"""Running the rules over a document, reading again only the blocks that have changed."""

from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from typing import Any

from banan.rules import RULES
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Rule
from banan.text.sentences import blocks

# The characters of the blocks that are remembered; as many again are on their way out.
_MAX_REMEMBERED = 3_000_000
# A rule that reads several blocks in a row stays in the processor's caches, and is a fifth quicker.
_BATCH = 16

Readings = tuple[Any, ...]
# Maps a function over batches of blocks, lazily and in order, perhaps in several processes.
Spread = Callable[
    [Callable[[list[str]], list[Readings]], Sequence[list[str]]], Iterator[list[Readings]]
]


class Runner:
    def __init__(self, judge: Judge) -> None:
        # A rule that follows another takes over some of its findings, so it runs even when off.
        wanted = [row for row in RULES if judge.severities[row.name] != "off" or row.follows]
        finders = dict.fromkeys(row.finder for row in (RULES[0], *wanted))
        self._rules = [_load(finder, judge) for finder in finders]
        self._recent: dict[str, Readings] = {}
        self._older: dict[str, Readings] = {}
        self._remembered = 0
        self._workload = 0

    def run(self, document: Document, spread: Spread = map) -> Iterator[float]:
        """Fill in the document's spots, yielding the share done after each piece of work."""
        text = document.text
        placed = [(start, text[start:end]) for start, end in blocks(text)]
        known = {block: self._recall(block) for _, block in placed}
        unread = [block for block, readings in known.items() if not readings]
        self._workload += sum(map(len, unread))
        batches = [unread[at : at + _BATCH] for at in range(0, len(unread), _BATCH)]
        for done, batch in enumerate(spread(self._read, batches)):
            for block, readings in zip(batches[done], batch, strict=True):
                known[block] = readings
                self._remember(block, readings)
            yield (done + 1) / len(batches)
        read = [(start, known[block]) for start, block in placed]
        for place, rule in enumerate(self._rules):
            rule.judge(document, [(start, readings[place]) for start, readings in read])
            yield 1

    def spell(self, document: Document) -> None:
        """Fill in only what the spelling rules find, which judge a word without its sentence."""
        spelling = self._rules[0]
        spelling.judge(document, [(0, spelling.read(Block(document.text)))])

    def _read(self, texts: list[str]) -> list[Readings]:
        batch = [Block(text, self._workload) for text in texts]
        return list(zip(*(list(map(rule.read, batch)) for rule in self._rules), strict=True))

    def _recall(self, block: str) -> Readings:
        if block not in self._recent and (readings := self._older.get(block)):
            self._remember(block, readings)
        return self._recent.get(block, ())

    def _remember(self, block: str, readings: Readings) -> None:
        self._remembered += len(block) + 100
        if self._remembered > _MAX_REMEMBERED:
            self._older, self._recent, self._remembered = self._recent, {}, len(block)
        self._recent[block] = readings


def _load(finder: str, judge: Judge) -> Rule[Any]:
    module, _, name = finder.partition(":")
    rule: Rule[Any] = getattr(import_module(f"banan.rules.{module}"), name)(judge)
    return rule
