"""Weighing all the uses of each unknown word, and finding slips in the document's own words."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations

from banan.rules.possible_name import HINT, MIN_LENGTH, Change, Reading
from banan.text.tokens import WORD
from banan_encoder import written
from banan_lexicon import loanwords_like, names

# A name with so many uses shows a lone variant to be wrong.
_SETTLED_USES = 3
# A slip that is this near to a common word is a slip for that word.
_COMMON_LEVEL = 5
# How far off, in characters, the listed spelling of a loanword still speaks against another.
_REACH = 20_000

_loanwords_like = lru_cache(maxsize=1 << 13)(loanwords_like)


def weigh(text: str, readings: Sequence[tuple[int, Reading]]) -> Iterator[tuple[int, Change]]:
    """Yield the offset of each word whose finding changes."""
    recurrence = names.model().recurrence
    around: dict[str, list[float]] = {}
    for _, reading in readings:
        for _, stem, _, neighbours, _ in reading.unknown:
            around.setdefault(stem, []).append(neighbours)
    uses = {stem: len(scores) for stem, scores in around.items()}
    # A line that is pasted many times has its slips each time, between the same neighbours.
    places = {stem: len(set(scores)) for stem, scores in around.items()}
    # One title says much, but among many uses one will stand somewhere odd by chance.
    pooled = {stem: (max(scores) + sum(scores) / uses[stem]) / 2 for stem, scores in around.items()}
    judged = [
        (at + start, stem, is_name)
        for at, reading in readings
        for start, stem, letters, _, nearest in reading.unknown
        if (is_name := letters + pooled[stem] + recurrence(places[stem], nearest) > 0)
        or nearest < _COMMON_LEVEL
    ]
    recurring = {stem for _, stem, is_name in judged if is_name and uses[stem] > 1}
    for _, reading in readings:
        for stem, count in reading.rare:
            recurring.add(stem)
            uses[stem] = uses.get(stem, 0) + count
    meant = _slips({stem for _, stem, _ in judged}, recurring, uses)
    for start, stem, is_name in judged:
        if name := meant.get(stem):
            is_slip = uses[stem] == 1 and uses[name] >= _SETTLED_USES
            yield start, (is_name and not is_slip, stem, name)
        elif is_name:
            loanword = _loanword_nearby(text, start, stem)
            yield start, (False, stem, names.bare(loanword)) if loanword else HINT


def _loanword_nearby(text: str, at: int, stem: str) -> str:
    """Return the loanword that a word is like, if the text around has it."""
    for word in _loanwords_like(stem):
        for form in {word, written(word)}:
            found = text.find(form, max(at - _REACH, 0), at + _REACH)
            while found > 0 and WORD.match(text, found - 1):
                found = text.find(form, found + 1, at + _REACH)
            if found >= 0:
                return word
    return ""


def _slips(stems: set[str], recurring: set[str], uses: dict[str, int]) -> dict[str, str]:
    """Return, for each stem that is one slip from a name with twice its uses, that name."""
    index = {
        key: name
        for name in sorted(recurring, key=lambda name: (uses[name], name))
        if len(name) >= MIN_LENGTH
        for key in _keys(name)
    }
    meant = {}
    for stem in stems if index else ():
        if not index.keys().isdisjoint(keys := _keys(stem)):
            near = (index[key] for key in keys if key in index)
            name = max(near, key=uses.__getitem__)
            if uses[name] >= 2 * uses[stem] and _is_one_slip(stem, name):
                meant[stem] = name
    return meant


def _keys(word: str) -> list[tuple[str, ...]]:
    """Return the letters, and them without each but the last, which tells রহিম from রহিমা."""
    keys = list(combinations(whole := tuple(word), len(word) - 1))
    keys[0] = whole
    return keys


def _is_one_slip(word: str, name: str) -> bool:
    """Two words that share a key may also differ in two places."""
    if len(word) != len(name):
        return True
    places = [at for at, letter in enumerate(word) if letter != name[at]]
    return len(places) == 1 or (places[-1] - places[0] == 1 and sorted(word) == sorted(name))
