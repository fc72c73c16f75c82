"""`possible-name`: turning the findings that are likelier names than slips into quiet hints.

An unknown word is scored by its letters, by the neighbours of all its uses in the document, and
by their number. A known misspelling needs a title or a family name beside it, here or elsewhere.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from banan.rules import POSSIBLE_NAME
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, Verdict
from banan_encoder import written
from banan_lexicon import MISSPELLING, OLD_SPELLING, UNKNOWN_WORD

if TYPE_CHECKING:
    from banan.rules.possible_name.reader import Reader

# The other rules mend a word's encoding, or do what the user's settings ask.
RESPELLING = (MISSPELLING, OLD_SPELLING)
# Shorter names often differ by one letter, so none is taken for a slip in another.
MIN_LENGTH = 5
# A misspelling is a name throughout a document when this share of its uses show it to be one.
_MIN_SHOWN_SHARE = 0.04


class Unknown(NamedTuple):
    start: int
    stem: str
    letters: float
    neighbours: float
    # The level of the commonest word that is a slip away.
    nearest: int


class Misspelt(NamedTuple):
    start: int
    stem: str
    is_shown: bool


class Reading(NamedTuple):
    unknown: Sequence[Unknown] = ()
    misspelt: Sequence[Misspelt] = ()
    # The stems and counts of repeated words that are right, but as rare as names.
    rare: Sequence[tuple[str, int]] = ()


class PossibleName:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._revised = lru_cache(maxsize=1 << 13)(self._revise)

    @cached_property
    def _reader(self) -> "Reader":
        from banan.rules.possible_name.reader import Reader

        return Reader(self._judge)

    def read(self, block: Block) -> Reading:
        return self._reader.read(block) if block.wrong_words else Reading()

    def judge(self, document: Document, readings: Sequence[tuple[int, Reading]]) -> None:
        # For each spot that changes: whether it is a hint, and the name that it may be a slip for.
        changes = dict.fromkeys(_named_misspellings(readings), (True, "", ""))
        if any(reading.unknown for _, reading in readings):
            from banan.rules.possible_name.uses import weigh

            changes.update(weigh(readings))
        if changes:
            document.spots = [
                Spot(spot.start, spot.end, self._revised(spot.verdict, *changes[spot.start]))
                if spot.start in changes
                else spot
                for spot in document.spots
            ]

    def _revise(self, verdict: Verdict, is_hint: bool, stem: str, name: str) -> Verdict:
        fault, word, say = verdict.fault, written(verdict.word), self._judge.say
        if not fault or verdict.rule not in (UNKNOWN_WORD, *RESPELLING):
            return verdict
        rule = POSSIBLE_NAME if is_hint else verdict.rule
        if name:
            fix = written(name + verdict.word[len(stem) :])
            message = say("“{word}” is spelt “{name}” elsewhere in this text", word=word, name=fix)
            return verdict._replace(rule=rule, message=message, fixes=(fix,))
        if fault.correction:
            right = written(fault.correction)
            message = say("“{word}” may be a name; if not, write “{right}”", word=word, right=right)
        else:
            message = say(
                "“{word}” is not a known word; it may be a name or a borrowing", word=word
            )
        return verdict._replace(rule=rule, message=message)


def _named_misspellings(readings: Sequence[tuple[int, Reading]]) -> Iterator[int]:
    words = [(at, word) for at, reading in readings for word in reading.misspelt]
    if shown := Counter(word.stem for _, word in words if word.is_shown):
        uses = Counter(word.stem for _, word in words)
        named = {stem for stem, count in shown.items() if count >= _MIN_SHOWN_SHARE * uses[stem]}
        yield from (at + word.start for at, word in words if word.is_shown or word.stem in named)
