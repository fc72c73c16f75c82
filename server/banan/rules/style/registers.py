"""A sadhu verb or pronoun in a cholito text, and the reverse."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.rules.style.verbs import verb_pairs
from banan.rules.style.words import Word, pairs_of, verdict, without_emphasis
from banan_lexicon import endings, language_model, read_sections, words_of


class Form(NamedTuple):
    word: str
    is_sadhu: bool
    other: str


class Registers:
    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        sections = read_sections("marks/registers.txt")
        both, one_way = pairs_of(sections["words"]), pairs_of(sections["sadhu-only"])
        self._listed = {sadhu: Form(sadhu, True, cholito) for sadhu, cholito in both + one_way}
        self._listed |= {cholito: Form(cholito, False, sadhu) for sadhu, cholito in both}
        verbs = verb_pairs()[::-1]
        sadhu = {pair.sadhu: Form(pair.sadhu, True, pair.cholito) for pair in verbs}
        cholito = {pair.cholito: Form(pair.cholito, False, pair.sadhu) for pair in verbs}
        neutral = {*words_of(sections["neither"]), *(sadhu.keys() & cholito.keys())}
        neutral |= {pair.cholito for pair in verbs if pair.is_shared}
        self._verbs = {word: f for word, f in (sadhu | cholito).items() if word not in neutral}
        self._form = lru_cache(maxsize=1 << 15)(self._find_form)

    def notes(self, text: str, words: list[Word]) -> Iterator[tuple[Word, Form]]:
        return ((word, form) for word in words if (form := self._form(word.letters)))

    def verdicts(self, notes: Sequence[Form]) -> dict[Form, Verdict]:
        is_sadhu = 2 * sum(form.is_sadhu for form in notes) > len(notes)
        strays = {form for form in notes if form.is_sadhu != is_sadhu}
        return {form: verdict(form.word, self._message(form), form.other) for form in strays}

    def _message(self, form: Form) -> str:
        say = self._judge.say
        if form.is_sadhu:
            return say("“{word}” is sadhu, in a text that is mostly cholito", word=form.word)
        return say("“{word}” is cholito, in a text that is mostly sadhu", word=form.word)

    def _find_form(self, word: str) -> Form | None:
        for bare, emphasis in without_emphasis(word):
            if emphasis and self._judge.lexicon.is_headword(word):
                break
            form = self._listed.get(bare) or self._verbs.get(bare)
            if form and (bare in self._listed or not self._is_noun(bare, form.other)):
                return Form(word, form.is_sadhu, form.other + emphasis)
        return None

    def _is_noun(self, word: str, other: str) -> bool:
        """Tell whether a verb form is likelier a noun or an adjective: লিখিত, বাড়িতে."""
        lexicon, count = self._judge.lexicon, language_model().count
        if not any(map(lexicon.is_headword, (word, *(stem for stem, _ in endings.splits(word))))):
            return False
        # Sadhu is rare today, so a sadhu verb that is about as common as its cholito is no verb.
        if self._verbs[word].is_sadhu:
            return 3 * count(word) > count(other)
        return not count(other)
