"""One word spelt two ways in a document, or otherwise than the Bangla Academy's standard."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from banan.rules.judge import Judge
from banan.rules.rule import Verdict
from banan.rules.style.verbs import verb_pairs
from banan.rules.style.words import Word, pairs_of, verdict, without_emphasis
from banan.text.sentences import may_ask, neighbours
from banan_encoder import written
from banan_lexicon import endings, language_model, read_sections

# How much worse than the written word its variant may fit the sentence, as a log.
_MAX_MISFIT = 1.0


class Spelling(NamedTuple):
    word: str
    # Without endings: the standard spelling, and the one that is written.
    standard: str
    stem: str
    ending: str


class Variants:
    def __init__(self, judge: Judge) -> None:
        self._judge, self._lexicon = judge, judge.lexicon
        self._is_standard = judge.settings.standard_spelling
        pairs = {name: pairs_of(ls) for name, ls in read_sections("marks/variants.txt").items()}
        self._by_sense = {other for _, other in pairs["by-sense"]}
        self._stems = _standard_of(pairs["stems"])
        self._words = _standard_of(pairs["words"] + pairs["by-sense"])
        verbs = {"ছিল", "গেল", *(pair.cholito for pair in verb_pairs())}
        self._verbs = _standard_of([(v, v + "\u09cb") for v in verbs if v.endswith(tuple("লবতছ"))])
        self._spelling = lru_cache(maxsize=1 << 15)(self._find_spelling)

    def notes(self, text: str, words: list[Word]) -> Iterator[tuple[Word, Spelling]]:
        for word in words:
            if spelling := self._spelling(word.letters):
                if spelling.stem not in self._by_sense or _has_its_sense(text, word, spelling):
                    yield word, spelling

    def verdicts(self, notes: Sequence[Spelling]) -> dict[Spelling, Verdict]:
        counts = Counter((note.standard, note.stem) for note in notes)
        # The commonest spelling comes last and so is kept; the standard one wins a tie.
        usual = dict(sorted(counts, key=lambda key: (counts[key], key[0] == key[1])))
        verdicts, say = {}, self._judge.say
        for note in set(notes):
            stem = note.standard if self._is_standard else usual[note.standard]
            if stem != note.stem and (right := _with_ending(stem, note.ending)):
                words = {"word": written(note.word), "right": written(right)}
                if self._is_standard:
                    message = say("the standard spelling of “{word}” is “{right}”", **words)
                else:
                    message = say("“{word}” is spelt “{right}” elsewhere in this text", **words)
                verdicts[note] = verdict(note.word, message, right)
        return verdicts

    def _find_spelling(self, word: str) -> Spelling | None:
        is_headword = self._lexicon.is_headword
        for bare, emphasis in without_emphasis(word):
            if standard := self._words.get(bare) or self._stems.get(bare):
                return Spelling(word, standard, bare, emphasis)
            if is_headword(word):
                return None
            # গুলো and মানত only look like verbs.
            standard = self._verbs.get(bare)
            if standard and not is_headword(standard) and not is_headword(standard + "\u09cb"):
                return Spelling(word, standard, bare, emphasis)
        for stem, stack in endings.splits(word):
            if standard := self._stems.get(stem):
                return Spelling(word, standard, stem, stack.text)
        return None


def _standard_of(pairs: list[tuple[str, str]]) -> dict[str, str]:
    return {spelling: pair[0] for pair in pairs for spelling in pair}


def _with_ending(stem: str, ending: str) -> str | None:
    # রং keeps its ঙ before a vowel sign: রঙের.
    if stem.endswith("ং") and ending.startswith("ে"):
        return None
    return endings.attach(stem, endings.stacks()[ending]) if ending else stem


def _has_its_sense(text: str, word: Word, spelling: Spelling) -> bool:
    """Tell whether কোন means কোনো here, and not "which"."""
    if spelling.ending or may_ask(text, word.start, word.end, in_one_line=True):
        return False
    around, fit = neighbours(text, word.start, word.end), language_model().fit
    return fit(spelling.standard, *around) > fit(spelling.stem, *around) - _MAX_MISFIT
