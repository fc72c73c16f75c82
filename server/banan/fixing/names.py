"""Names, which are spelt as their bearers spell them and so are never respelt unasked.

A word is left alone where a neighbour suggests a name. Where a neighbour shows one, or the word
keeps speaking as a person does, it is left alone throughout the document, with any endings.
This asks for less proof than the rule does that turns such a finding into a hint.
"""

from collections.abc import Sequence
from functools import cache, cached_property

from banan.rules.judge import Judge
from banan.rules.possible_name import RESPELLING
from banan.rules.possible_name.signs import Sign, Signs
from banan.rules.rule import Spot

# A character speaks this often; a thing is followed by বলল only by chance.
_MIN_SPEECHES, _MIN_SPEECH_SHARE = 2, 0.04


class Names:
    def __init__(self, text: str, spots: Sequence[Spot], judge: Judge) -> None:
        self._text = text
        self._spots = spots
        self._signs = Signs(judge)
        self._is_name_throughout = cache(self._read_every_use)

    def holds(self, spot: Spot) -> bool:
        """Tell whether a sure fix here might respell a name."""
        if spot.verdict.rule not in RESPELLING:
            return False
        text, signs = self._text, self._signs
        if signs.of_cues(text, spot) or signs.is_among_names(text, spot):
            return True
        return self._is_name_throughout(signs.word(spot.verdict.word).stem)

    def _read_every_use(self, stem: str) -> bool:
        text, signs, uses = self._text, self._signs, self._uses.get(stem, ())
        if any(signs.of_cues(text, spot) == Sign.SHOWS for spot in uses):
            return True
        speeches = sum(signs.speaks(text, spot) for spot in uses)
        is_speaker = speeches >= max(_MIN_SPEECHES, _MIN_SPEECH_SHARE * len(uses))
        return is_speaker and signs.word(stem).is_noun

    @cached_property
    def _uses(self) -> dict[str, list[Spot]]:
        uses: dict[str, list[Spot]] = {}
        for spot in self._spots:
            fault = spot.verdict.fault
            if fault and fault.rule in RESPELLING:
                uses.setdefault(self._signs.word(spot.verdict.word).stem, []).append(spot)
        return uses
