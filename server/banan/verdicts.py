"""The verdict on one word under the user's settings, shared by all of that word's occurrences."""

from functools import cached_property, lru_cache

from banan.settings import DEFAULT_SEVERITIES, FORBIDDEN_WORD, Settings
from banan_encoder import canonical, written
from banan_lexicon import endings
from banan_lexicon.lexicon import (
    MALFORMED,
    MAX_WORD_LENGTH,
    MISSPELLING,
    OLD_SPELLING,
    SPACING,
    UNKNOWN_WORD,
    Fault,
    Lexicon,
)
from banan_lexicon.suggester import Suggester, load_ranking

_TOO_LONG = Fault(UNKNOWN_WORD, reason=f"over {MAX_WORD_LENGTH} letters, too long to check")
_SUMMARIES = {
    UNKNOWN_WORD: "is not in the dictionary",
    MISSPELLING: "is a misspelling",
    MALFORMED: "is encoded wrongly",
    OLD_SPELLING: "is an old spelling",
    SPACING: "is spaced wrongly",
    FORBIDDEN_WORD: "is against the house style",
}


class Verdict:
    """A wrong word. Its message and suggestions cost time, so they wait until asked for."""

    def __init__(self, judge: "Judge", word: str, fault: Fault) -> None:
        self._judge = judge
        self.word = word
        self.fault = fault
        self.severity = judge.severities[fault.rule]

    @cached_property
    def spelling(self) -> str:
        return written(self.word)

    @property
    def sure_spelling(self) -> str:
        is_asked_for = self.fault.rule != OLD_SPELLING or self._judge.settings.fix_old_spelling
        correction = self.fault.correction if self.fault.sure and is_asked_for else ""
        return correction and written(self._judge.in_house_style(correction))

    @cached_property
    def message(self) -> str:
        fault = self.fault
        message = f"“{self.spelling}” {_SUMMARIES[fault.rule]}"
        if fault.correction and (fault.sure or fault.rule == SPACING):
            message += f"; write “{written(self._judge.in_house_style(fault.correction))}”"
        reason = self._judge.lexicon.reason(self.word, fault)
        return f"{message} ({written(reason)})" if reason else message

    @property
    def suggestions(self) -> list[str]:
        return self._judge.suggestions(self.word, self.fault)


class Judge:
    def __init__(self, lexicon: Lexicon, settings: Settings) -> None:
        self.lexicon = lexicon
        self.settings = settings
        self.severities = {**DEFAULT_SEVERITIES, **settings.rules}
        self.forbidden = {canonical(w): canonical(right) for w, right in settings.forbidden.items()}
        if self.severities[FORBIDDEN_WORD] == "off":
            self.forbidden = {}
        self.verdict = lru_cache(maxsize=1 << 14)(self._verdict)
        self.suggestions = lru_cache(maxsize=1 << 12)(self._suggestions)

    def _verdict(self, letters: str) -> Verdict | None:
        # Normalising an endless run of signs takes quadratic time, so length comes first.
        if len(letters) > 4 * MAX_WORD_LENGTH or len(word := canonical(letters)) > MAX_WORD_LENGTH:
            return Verdict(self, letters[:20] + "…", _TOO_LONG)
        fault = (self.forbidden and self._house_fault(word)) or self.lexicon.fault(word)
        return Verdict(self, word, fault) if fault else None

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

    def _suggestions(self, word: str, fault: Fault) -> list[str]:
        limit = self.settings.max_suggestions
        if fault.rule == FORBIDDEN_WORD or " " in word or fault is _TOO_LONG:
            found = [fault.correction]
        else:
            ranked = self._suggester.suggest(word.replace(":", "ঃ"), fault, limit)
            is_repair = fault.rule == MALFORMED and fault.sure
            found = [*map(self.in_house_style, [fault.correction] * is_repair + ranked)]
        return [written(spelling) for spelling in dict.fromkeys(found) if spelling][:limit]
