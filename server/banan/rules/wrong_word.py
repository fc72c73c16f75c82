"""`wrong-word`: a valid word where the sentence needs another, as in বই পরতে."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from banan.formats.mask import OPAQUE
from banan.rules import WRONG_WORD
from banan.rules.judge import Judge
from banan.rules.rule import Block, Document, Spot, Verdict
from banan.text.running import running_tokens, word_spans
from banan.text.sentences import may_ask
from banan.text.tokens import without_addresses
from banan_encoder import written
from banan_lexicon import (
    HABIT,
    HABIT_ALONE,
    OLD_SPELLING,
    Rival,
    WordSet,
    language_model,
    read_sections,
    sense,
    word_class,
    words_of,
    wrong_words,
)

# Joined to these, the letters are an ending, an abbreviation or half of a compound.
_JOINED = re.compile(f"[\\w{OPAQUE}\u0980-\u09ff][-‐‑'’.]?\\Z")
_JOINS = re.compile(f"[-‐‑'’.]?[\\w{OPAQUE}\u0980-\u09ff]")
_OPENING_QUOTES, _CLOSING_QUOTES = frozenset("‘“'\"«"), frozenset("’”'\"»")
# An older spelling is a slip in a document that has the newer this many times as often.
_HABIT = 3
# With so many that a cue shows, a document keeps to the older spelling, and needs no more cues.
_MIN_OLDER = 3
# With so many, a word that older print has in both senses is no slip either.
_MIN_KEPT_TO = 8


class Suspicion(NamedTuple):
    spot: Spot
    # As `Rival.needs`.
    needs: str


class WrongWord:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._verdict = lru_cache(maxsize=1 << 8)(self._make_verdict)
        self._own = [words for words in judge.lexicon.extra if isinstance(words, WordSet)]
        self._titles = frozenset(words_of(read_sections("titles.txt")["titles"]))

    def read(self, block: Block) -> list[Suspicion]:
        text = without_addresses(block.text)
        tokens = running_tokens(text)
        wrong = [
            (at, rival)
            for at, rival in wrong_words().find(tokens)
            if not self._is_in_a_name(tokens[at - 1], tokens[at + 1])
            and self._may_replace(tokens[at], rival.word)
        ]
        spans = word_spans(text, tokens, [at for at, _ in wrong])
        return [
            Suspicion(Spot(*spans[at], self._verdict(tokens[at], rival)), rival.needs)
            for at, rival in wrong
            if _stands_alone(text, *spans[at]) and not may_ask(text, *spans[at])
        ]

    def _is_in_a_name(self, left: str, right: str) -> bool:
        """Tell whether a title precedes, or a neighbour is a word that nobody has seen."""
        is_seen, knows = language_model().count, self._judge.lexicon.knows
        return left in self._titles or not all(is_seen(w) or knows(w) for w in (left, right))

    def _may_replace(self, word: str, rival: str) -> bool:
        if any(words.accepts(word) for words in self._own):
            return False
        return self._judge.lexicon.may_offer(rival) and self._judge.in_house_style(rival) == rival

    def judge(self, document: Document, readings: Sequence[tuple[int, list[Suspicion]]]) -> None:
        found = _with_older_print([(at, one) for at, listed in readings for one in listed])
        newer = Counter(spot.verdict.fixes[0] for _, (spot, needs) in found if needs == HABIT)
        habits = {new for new, n in newer.items() if document.text.count(f" {new} ") >= _HABIT * n}
        is_told = self._judge.severities[OLD_SPELLING] != "off"
        spots = []
        for at, ((start, end, verdict), needs) in found:
            right = verdict.fixes[0]
            if needs == HABIT_ALONE and (right in habits or newer[right] < _MIN_OLDER):
                continue
            if needs not in (HABIT, HABIT_ALONE) or right in habits:
                spots.append(Spot(at + start, at + end, verdict))
            elif is_told:
                spots.append(Spot(at + start, at + end, self._as_old_spelling(verdict)))
        document.add(spots)

    def _as_old_spelling(self, verdict: Verdict) -> Verdict:
        message = self._judge.say(
            "in this sense, “{word}” is now spelt “{right}”",
            word=written(verdict.word),
            right=verdict.fixes[0],
        )
        return verdict._replace(rule=OLD_SPELLING, message=message)

    def _make_verdict(self, word: str, rival: Rival) -> Verdict:
        say, right = self._judge.say, written(rival.word)
        # The catalogue's template takes {bangla} where this one takes {english}.
        meant, seen = (
            say("{name}: {english}", name=written(name), english=english, bangla=written(bangla))
            for name, english, bangla in (sense(rival.sense), sense(rival.written_sense))
        )
        message = say(
            "“{word}” does not fit here; did you mean “{right}”? ({meant}; {seen})",
            word=written(word),
            right=right,
            meant=meant,
            seen=seen,
        )
        return Verdict(WRONG_WORD, word, message=message, fixes=(right,))


def _with_older_print(found: list[tuple[int, Suspicion]]) -> list[tuple[int, Suspicion]]:
    """Leave it to the document's habit where it has কি for কী throughout."""
    older = word_class("older-for-both")
    uses = Counter(word for _, (spot, _) in found if (word := spot.verdict.word) in older)
    kept_to = {word for word, count in uses.items() if count >= _MIN_KEPT_TO}
    return [
        (at, Suspicion(one.spot, HABIT) if one.spot.verdict.word in kept_to else one)
        for at, one in found
    ]


def _stands_alone(text: str, start: int, end: int) -> bool:
    """Tell whether the letters are a whole word that is used, not merely quoted."""
    if text[start - 1 : start] in _OPENING_QUOTES and text[end : end + 1] in _CLOSING_QUOTES:
        return False
    return not (_JOINED.search(text, max(start - 2, 0), start) or _JOINS.match(text, end))
