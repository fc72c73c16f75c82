"""`style`: what is inconsistent or redundant, but no mistake. Each kind is one module."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

from banan.rules import style_kinds
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot
from banan.rules.style.plurals import Plurals
from banan.rules.style.registers import Registers
from banan.rules.style.variants import Variants
from banan.rules.style.words import Kind, Word, words_in


class Style:
    def __init__(self, judge: Judge) -> None:
        chosen = style_kinds(judge.settings)
        self._kinds: list[Kind[Any]] = []
        if "register" in chosen:
            self._kinds.append(Registers(judge))
        if "plural" in chosen:
            self._kinds.append(Plurals(judge))
        if "variants" in chosen or judge.settings.standard_spelling:
            self._kinds.append(Variants(judge))

    def read(self, block: Block) -> list[list[tuple[Word, Any]]]:
        words = words_in(block.text)
        return [list(kind.notes(block.text, words)) for kind in self._kinds]

    def judge(
        self, document: Document, readings: Sequence[tuple[int, list[list[tuple[Word, Any]]]]]
    ) -> None:
        # Another's words are quoted as they were, and say nothing of the writer's own style.
        edges = [edge for span in document.quotations for edge in span]
        for place, kind in enumerate(self._kinds):
            own = [
                (at + word.start, at + word.end, note)
                for at, notes in readings
                for word, note in notes[place]
                if bisect_right(edges, at + word.start) % 2 == 0
            ]
            verdicts = kind.verdicts([note for _, _, note in own])
            document.add(
                Spot(start, end, verdicts[note]) for start, end, note in own if note in verdicts
            )
