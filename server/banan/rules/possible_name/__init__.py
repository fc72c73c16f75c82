"""`possible-name`: turning the findings that are likelier names than slips into quiet hints.

An unknown word is scored by its letters, by the neighbours of all its uses in the document, and
by their number. A known misspelling needs a title or a family name beside it, here or elsewhere.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import compress, count
from operator import itemgetter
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


# A word's offset and stem, the scores of its letters and of its neighbours, and the level of the
# commonest word that is a slip away.
Unknown = tuple[int, str, float, float, int]
# A word's offset and stem, and whether its neighbours show it to be a name.
Misspelt = tuple[int, str, bool]

# Whether a word is a hint; and its stem and the name that this may be a slip for, if there is one.
Change = tuple[bool, str, str]
HINT: Change = True, "", ""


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
        changes = dict.fromkeys(_named_misspellings(readings), HINT)
        if any(reading.unknown for _, reading in readings):
            from banan.rules.possible_name.uses import weigh

            changes.update(weigh(document.text, readings))
        spots, revised = document.spots, self._revised
        for at in compress(count(), map(changes.__contains__, map(itemgetter(0), spots))):
            start, end, verdict = spots[at]
            spots[at] = Spot(start, end, revised(verdict, changes[start]))

    def _revise(self, verdict: Verdict, change: Change) -> Verdict:
        if verdict.rule not in (UNKNOWN_WORD, *RESPELLING):
            return verdict
        is_hint, stem, name = change
        rule = POSSIBLE_NAME if is_hint else verdict.rule
        if not name:
            return Verdict(rule, verdict.word, verdict.fault)
        word, fix = written(verdict.word), written(name + verdict.word[len(stem) :])
        say = self._judge.say
        message = say("“{word}” is spelt “{name}” elsewhere in this text", word=word, name=fix)
        return Verdict(rule, verdict.word, verdict.fault, message, (fix,))


def _named_misspellings(readings: Sequence[tuple[int, Reading]]) -> Iterator[int]:
    words = [(at, word) for at, reading in readings for word in reading.misspelt]
    if shown := Counter(stem for _, (_, stem, is_shown) in words if is_shown):
        uses = Counter(stem for _, (_, stem, _) in words)
        named = {stem for stem, times in shown.items() if times >= _MIN_SHOWN_SHARE * uses[stem]}
        yield from (at + start for at, (start, stem, shows) in words if shows or stem in named)
