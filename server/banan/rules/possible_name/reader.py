"""What one block says of its wrong words."""

from banan.rules.judge import Judge
from banan.rules.possible_name import RESPELLING, Misspelt, Reading, Unknown
from banan.rules.possible_name.beside import word_after, word_before
from banan.rules.possible_name.signs import Sign, Signs
from banan.rules.rule import Block
from banan_lexicon import UNKNOWN_WORD, names

# No name is longer, nor has anything but Bangla letters.
_MAX_LENGTH = 30


class Reader:
    def __init__(self, judge: Judge) -> None:
        self._signs = Signs(judge)
        self._rules = [rule for rule in RESPELLING if judge.severities[rule] != "off"]

    def read(self, block: Block) -> Reading:
        unknown, misspelt, text = [], [], block.text
        for spot in block.wrong_words:
            start, end, verdict = spot
            rule, word, fault = verdict[:3]
            if not fault or end - start > _MAX_LENGTH or min(word) < "\u0980":
                continue
            if rule == UNKNOWN_WORD and not fault.correction:
                model = names.model()
                score, stem, nearest = model.letters(word)
                around = model.before(word_before(text, start)) + model.after(word_after(text, end))
                unknown.append(Unknown(start, stem, score, around, nearest))
            elif rule == UNKNOWN_WORD or rule in self._rules:
                if (found := self._signs.word(word)).bearing:
                    is_shown = self._signs.of_cues(text, spot) == Sign.SHOWS
                    misspelt.append(Misspelt(start, found.stem, is_shown))
        return Reading(unknown, misspelt)
