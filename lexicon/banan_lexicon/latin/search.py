"""The Bangla spellings that the letter model finds for a Latin word, by a beam search.

One beam follows the lexicon's words, with any ending or second word after them. A narrower one is
free, for names and other words that the lexicon lacks.
"""

from bisect import bisect_left
from functools import cache, lru_cache
from typing import NamedTuple

from banan_lexicon.latin.letters import last_letter, letter_model
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.store import entry

_GUIDED_BEAM, _FREE_BEAM = 26, 6
# In natural logarithms: how far below the best a spelling may fall, and what a zipf is worth.
_MARGIN = 12.0
_ZIPF_GAIN = 2.0
# In zipfs: how much rarer than its stem an unlisted form is taken to be.
_ENDING_COST, _COMPOUND_COST = 2.0, 4.0
_MIN_STEM = 3


class Path(NamedTuple):
    # The sums over its pieces.
    chance: float
    typing: float
    # The length and zipf of the longest listed word that it has passed through.
    stem: int = 0
    stem_zipf: float = 0.0


# A path as a plain tuple, which is made several times faster.
_Paths = dict[str, tuple[float, float, int, float]]


class Search:
    def __init__(self, lexicon: Lexicon) -> None:
        self._starts = lexicon.store.table("starts").get
        self._group = cache(self._sorted_group)
        self._begun = lru_cache(maxsize=1 << 16)(self._look_ahead)
        self._tails = {text[:end] for text in endings.stacks() for end in range(1, len(text) + 1)}

    def spellings(self, latin: str) -> dict[str, Path]:
        """Return what small Latin letters may spell, the letter model's favourite first."""
        paths: _Paths = {"": Path(0.0, 0.0)}
        for choose in letter_model().read(latin):
            longer: _Paths = {}
            least = -1e9
            for start, (so_far, typed, stem, stem_zipf) in paths.items():
                if len(start) >= _MIN_STEM and (zipf := self._begun(start)[1]) >= 0:
                    stem, stem_zipf = len(start), zipf
                for chance, piece, typing in choose(last_letter(start)):
                    if (chance := so_far + chance) < least:
                        break
                    if chance - _MARGIN > least:
                        least = chance - _MARGIN
                    text = start + piece
                    if text not in longer or chance > longer[text][0]:
                        longer[text] = chance, typed + typing, stem, stem_zipf
            paths = self._kept(longer)
        return {text: Path(*path) for text, path in paths.items()}

    def _kept(self, paths: _Paths) -> _Paths:
        guided = []
        for text, (chance, _, stem, stem_zipf) in paths.items():
            if (zipf := self._begun(text)[0]) < 0:
                if not stem:
                    continue
                if text[stem:] in self._tails:
                    zipf = stem_zipf - _ENDING_COST
                elif (second := self._begun(text[stem:])[0]) >= 0:
                    zipf = min(stem_zipf, second) - _COMPOUND_COST
                else:
                    continue
            guided.append((chance + _ZIPF_GAIN * zipf, text))
        kept = sorted(paths, key=paths.__getitem__, reverse=True)[:_FREE_BEAM]
        kept += [text for _, text in sorted(guided, reverse=True)[:_GUIDED_BEAM]]
        return {text: paths[text] for text in kept}

    def _look_ahead(self, start: str) -> tuple[float, float]:
        """Return the zipf of the commonest word that begins so, and of this very word; or -1."""
        words, zipfs = self._group(start[:2])
        first = bisect_left(words, start)
        last = bisect_left(words, start + "\uffff", first)
        if first == last:
            return -1.0, -1.0
        return max(zipfs[first:last]), zipfs[first] if words[first] == start else -1.0

    def _sorted_group(self, start: str) -> tuple[list[str], list[float]]:
        postings = sorted(self._starts(start).split(), key=lambda posting: posting[:-2])
        zipfs = {mark: entry.unpack_posting(mark * 2)[2] for mark in {p[-1] for p in postings}}
        return [posting[:-2] for posting in postings], [zipfs[posting[-1]] for posting in postings]
