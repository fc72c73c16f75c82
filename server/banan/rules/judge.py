"""What every rule consults: the verdict on one word under the user's settings, and its fixes."""

from functools import cached_property, lru_cache

from banan.messages import phrase, speaker
from banan.rules import FORBIDDEN_WORD, POSSIBLE_NAME, severities
from banan.rules.rule import Verdict
from banan.settings import Settings
from banan.text.sentences import Neighbours
from banan_encoder import canonical, written
from banan_encoder.script import HASANTA, ZWNJ
from banan_lexicon import (
    MALFORMED,
    MAX_WORD_LENGTH,
    MISSPELLING,
    OLD_SPELLING,
    SPACING,
    UNKNOWN_WORD,
    Fault,
    Lexicon,
    Suggester,
    endings,
    load_ranking,
)

_MIN_RANKED = 7
_SHOWN_HASANTA = HASANTA + ZWNJ
_TOO_LONG = Fault(UNKNOWN_WORD, reason=phrase("over 100 letters, too long to check"))
_NAME = phrase("“{word}” is not a known word; it may be a name or a borrowing")
_NAME_OR_SLIP = phrase("“{word}” may be a name; if not, write “{right}”")
_SUMMARIES = {
    UNKNOWN_WORD: phrase("“{word}” is not a known word"),
    MISSPELLING: phrase("“{word}” is a misspelling"),
    MALFORMED: phrase("“{word}” is encoded wrongly"),
    OLD_SPELLING: phrase("“{word}” is an old spelling"),
    SPACING: phrase("“{word}” is spaced wrongly"),
    FORBIDDEN_WORD: phrase("“{word}” is against the house style"),
}


class Judge:
    def __init__(self, lexicon: Lexicon, settings: Settings) -> None:
        self.lexicon = lexicon
        self.settings = settings
        self.severities = severities(settings)
        self.say = speaker(settings.message_language)
        self.forbidden = {canonical(w): canonical(right) for w, right in settings.forbidden.items()}
        if self.severities[FORBIDDEN_WORD] == "off":
            self.forbidden = {}
        self.verdict = lru_cache(maxsize=1 << 14)(self._verdict)
        self.message = lru_cache(maxsize=1 << 14)(self._message)
        self._scored = lru_cache(maxsize=1 << 12)(self._score)

    def plain_verdict(self, letters: str) -> tuple[Verdict | None, float]:
        """Return the verdict on letters with no joiner among them, and a right word's zipf."""
        zipf = self.lexicon.zipf(letters)
        return None if zipf and not self.forbidden else self.verdict(letters), zipf

    def sure_spelling(self, verdict: Verdict) -> str:
        """Return the one right way to write the letters, or nothing if there could be another."""
        fault = verdict.fault
        if not fault or fault.rule != verdict.rule:
            return verdict.fixes[0] if verdict.is_sure else ""
        is_asked_for = fault.rule != OLD_SPELLING or self.settings.fix_old_spelling
        correction = fault.correction if fault.sure and is_asked_for else ""
        return correction and written(self.in_house_style(correction))

    def suggestions(self, verdict: Verdict, neighbours: Neighbours) -> list[str]:
        ranked = self._ranked(verdict.word, verdict.fault, neighbours) if verdict.fault else []
        found = [*verdict.fixes, *map(written, filter(None, ranked))]
        return list(dict.fromkeys(found))[: self.settings.max_suggestions]

    def _message(self, verdict: Verdict) -> str:
        fault, say = verdict.fault, self.say
        if verdict.message or not fault:
            return verdict.message
        word = written(verdict.word)
        if verdict.rule == POSSIBLE_NAME:
            right = written(fault.correction)
            return say(_NAME_OR_SLIP if right else _NAME, word=word, right=right)
        message = say(_SUMMARIES[fault.rule], word=word)
        if fault.correction and (fault.sure or fault.rule == SPACING):
            right = written(self.in_house_style(fault.correction))
            message = say("{message}; write “{right}”", message=message, right=right)
        reason = self.lexicon.reason(verdict.word, fault)
        return f"{message} ({say(written(reason))})" if reason else message

    def _verdict(self, letters: str) -> Verdict | None:
        # Normalising an endless run of signs takes quadratic time, so length comes first.
        if len(letters) > 4 * MAX_WORD_LENGTH or len(word := canonical(letters)) > MAX_WORD_LENGTH:
            return Verdict(UNKNOWN_WORD, letters[:20] + "…", _TOO_LONG)
        fault = (self.forbidden and self._house_fault(word)) or self.lexicon.fault(word)
        if fault and _SHOWN_HASANTA in letters and fault.rule != FORBIDDEN_WORD:
            # Older print shows a hasanta wherever a vowel is silent: টপ্‌টপ্, কোন্‌খানে.
            if self.lexicon.knows(canonical(letters.replace(_SHOWN_HASANTA, "")).rstrip(HASANTA)):
                return None
        return Verdict(fault.rule, word, fault) if fault else None

    def in_house_style(self, word: str) -> str:
        fault = self._house_fault(word)
        return fault.correction if fault else word

    def _house_fault(self, word: str) -> Fault | None:
        if not self.forbidden:
            return None
        if word in self.forbidden:
            return self._forbid(self.forbidden[word], is_certain=True)
        # A headword only looks inflected: forbidding মা must not touch মাটি.
        if self.lexicon.is_headword(word):
            return None
        for stem, stack in endings.splits(word):
            if (right := self.forbidden.get(stem)) is not None:
                return self._forbid((right and endings.attach(right, stack)) or "", len(stem) > 1)
        return None

    def _forbid(self, replacement: str, is_certain: bool) -> Fault:
        # A replacement that is itself forbidden would make each `--fix` change the file again.
        stems = [replacement, *(stem for stem, _ in endings.splits(replacement))]
        is_final = self.forbidden.keys().isdisjoint(stems)
        return Fault(FORBIDDEN_WORD, replacement, is_certain and is_final and bool(replacement))

    @cached_property
    def _suggester(self) -> Suggester:
        return Suggester(self.lexicon, load_ranking(self.settings.ranking, self.lexicon))

    def _ranked(self, word: str, fault: Fault, neighbours: Neighbours) -> list[str]:
        has_one_answer = fault.rule == FORBIDDEN_WORD or " " in word or fault.correction == word
        if has_one_answer or fault is _TOO_LONG:
            return [fault.correction]
        ranked = self._suggester.between(self._scored(word, fault), *neighbours)
        is_repair = fault.rule == MALFORMED and fault.sure
        return [*map(self.in_house_style, [fault.correction] * is_repair + ranked)]

    def _score(self, word: str, fault: Fault) -> list[tuple[str, float]]:
        # The first suggestion must not depend on how many are asked for.
        limit = max(self.settings.max_suggestions, _MIN_RANKED)
        return self._suggester.scored(word.replace(":", "ঃ"), fault, limit)
