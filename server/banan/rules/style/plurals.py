"""A plural said twice: সকল ছাত্রগণ."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.rules.style.words import Word, pairs_of, verdict
from banan_encoder import written
from banan_lexicon import endings, entry, read_sections, words_of


class Plurals:
    def __init__(self, judge: Judge) -> None:
        self._judge, self._lexicon = judge, judge.lexicon
        sections = read_sections("marks/plurals.txt")
        self._quantifiers = frozenset(words_of(sections["quantifiers"]))
        self._plurals = sorted(pairs_of(sections["plurals"]), key=lambda pair: -len(pair[0]))
        pronouns = read_sections("pronouns.txt")
        self._pronouns = frozenset(words_of(pronouns["whole"] + pronouns["oblique"]))

    def notes(self, text: str, words: list[Word]) -> Iterator[tuple[Word, Verdict]]:
        for first, second in pairwise(words):
            many, noun = first.letters, second.letters
            if many in self._quantifiers and text[first.end : second.start] == " ":
                if singular := self._singular(noun):
                    message = self._judge.say(
                        "“{many}” already makes “{word}” plural",
                        many=written(many),
                        word=written(singular),
                    )
                    pair = Word(first.start, second.end, f"{many} {noun}")
                    yield pair, verdict(pair.letters, message, f"{many} {singular}", noun)

    def verdicts(self, notes: Sequence[Verdict]) -> dict[Verdict, Verdict]:
        return {note: note for note in notes}

    def _singular(self, word: str) -> str | None:
        readings = list(endings.splits(word))
        if word in self._pronouns or self._lexicon.is_headword(word):
            return None
        for stem, stack in readings:
            plural, left = next((p for p in self._plurals if stack.text.startswith(p[0])), ("", ""))
            found = self._lexicon.look_up(stem)
            if not plural or not found or not found.flags & entry.STEM:
                # শহিদের is শহিদ with a case ending, and its stem comes first.
                if found and found.flags & entry.HEADWORD and len(stem) > 2:
                    if not stem.endswith(tuple(dict(self._plurals))):
                        return None
                continue
            if stem in self._pronouns:
                return None
            rest = left + stack.text.removeprefix(plural)
            return (
                endings.attach(stem, endings.stacks()[rest]) if rest in endings.stacks() else stem
            )
        return None
