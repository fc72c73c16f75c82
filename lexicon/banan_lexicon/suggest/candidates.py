"""The words that a wrong word could stand for, found through the compiled sound index.

Each kind of mistake has one generator. They are generous; a quick estimate (route, spelling
distance, frequency) then keeps the few that are worth pricing exactly.
"""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from rapidfuzz.distance import OSA

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.lexicon import Fault, Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.formation import takes
from banan_lexicon.store import entry
from banan_lexicon.store.entry import NUMBER_BASE, ZIPF_STEPS
from banan_lexicon.store.sound import deletions, sound_key
from banan_lexicon.suggest.respellings import respellings
from banan_lexicon.suggest.splits import splits

_KEPT_WORDS = 20
_KEPT_STEMS = 4
_OWN_WORD_ZIPF, _MIN_HALF_ZIPF, _COMMON_ZIPF = 4.0, 2.5, 3.0
_ZIPF_GAIN = 0.55
# What it costs that the sound key had to change: one letter, or perhaps two.
_ONE_SOUND_COST, _TWO_SOUNDS_COST = 1.5, 2.0


class Candidate(NamedTuple):
    word: str
    flags: int
    zipf: float
    route: str


def sounding_like(lexicon: Lexicon, key: str, wide: bool = True) -> list[tuple[float, list[str]]]:
    """Return the postings of the words whose sound key is this one or near it, with a cost."""
    same, near = lexicon.store.table("sounds").get, lexicon.store.table("near").get
    shorter = deletions(key)
    groups = [(0.0, same(key)), (_ONE_SOUND_COST, " ".join([near(key), *map(same, shorter)]))]
    if wide:
        groups.append((_TWO_SOUNDS_COST, " ".join(map(near, shorter))))
    return [(cost, postings.split()) for cost, postings in groups]


def _closest(word: str, groups: list[tuple[float, list[str]]], count: int) -> list[Candidate]:
    distance, gain, size = OSA.distance, _ZIPF_GAIN / ZIPF_STEPS, len(word) + 2
    estimates: dict[str, float] = {}
    worst = inf
    for cost, postings in groups:
        base = cost + gain * NUMBER_BASE
        for posting in postings:
            least = base - gain * ord(posting[-1])
            # The distance is slow in WebAssembly, and never less than the difference in length.
            if least + (abs(len(posting) - size) or 1) < worst and posting not in estimates:
                estimates[posting] = least + distance(word, posting[:-2])
        if len(estimates) >= count:
            worst = sorted(estimates.values())[count - 1]
    best = sorted(estimates, key=estimates.__getitem__)[:count]
    return [Candidate(*entry.unpack_posting(posting), "word") for posting in best]


def _whole_words(lexicon: Lexicon, word: str) -> list[Candidate]:
    key = sound_key(word)
    groups = sounding_like(lexicon, key)
    if len(key) > 4 and sum(len(postings) for _, postings in groups) < _KEPT_WORDS:
        twice_shorter = {again: None for once in deletions(key) for again in deletions(once)}
        for table in ("sounds", "near"):
            postings = " ".join(map(lexicon.store.table(table).get, twice_shorter))
            groups.append((2 * _ONE_SOUND_COST, postings.split()))
    return _closest(word, groups, _KEPT_WORDS)


def _own_words(lexicon: Lexicon, word: str) -> Iterator[Candidate]:
    flags = entry.STEM | entry.OPEN | entry.HEADWORD
    for vocabulary in lexicon.extra:
        for near in vocabulary.near(word):
            yield as_listed(lexicon, Candidate(near, flags, _OWN_WORD_ZIPF, "word"))


def _other_stems(lexicon: Lexicon, word: str) -> Iterator[Candidate]:
    """Correct the stem and keep the ending, whether or not a list has the result."""
    for typed_stem, stack in endings.by_ear(word):
        groups = sounding_like(lexicon, sound_key(typed_stem), wide=len(typed_stem) > 5)
        for stem in (*_closest(typed_stem, groups, _KEPT_STEMS), *_own_words(lexicon, typed_stem)):
            is_legal = takes(stem.word, stem.flags, stem.zipf, stack)
            if is_legal and (form := endings.attach(stem.word, stack)):
                yield as_listed(lexicon, Candidate(form, stem.flags, stem.zipf, "stem"))


def _respelt(lexicon: Lexicon, word: str, are_few: bool) -> Iterator[Candidate]:
    spellings = dict.fromkeys(respellings(word, is_thorough=are_few))
    listed = list(filter(lexicon.is_listed, spellings))
    for spelling in listed:
        yield as_listed(lexicon, Candidate(spelling, 0, 0, "word"))
    # Judging a built word takes ten times as long as finding a listed one.
    if are_few and not listed:
        count, letters = language_model().count, sorted(word)
        for spelling in spellings:
            is_plain_slip = len(spelling) < len(word) or sorted(spelling) == letters
            if (is_plain_slip or count(spelling)) and lexicon.knows(spelling):
                yield Candidate(spelling, 0, 0, "built")


def _several_words(lexicon: Lexicon, word: str) -> Iterator[Candidate]:
    for words, zipf in splits(lexicon, word):
        yield Candidate(words, 0, zipf, "split" if words.count(" ") == 1 else "three")


def _negated_verbs(lexicon: Lexicon, word: str) -> Iterator[Candidate]:
    """Correct a verb and part it from its না."""
    if word.endswith("না") and len(verb := word[:-2]) > 2:
        for found in _closest(verb, sounding_like(lexicon, sound_key(verb), False), _KEPT_STEMS):
            if found.flags & entry.VERB:
                yield Candidate(f"{found.word} না", 0, found.zipf, "negated")


def _other_compounds(lexicon: Lexicon, word: str) -> Iterator[Candidate]:
    """Correct one half of a compound by its sound."""
    same = lexicon.store.table("sounds").get
    for cut in range(3, len(word) - 2):
        halves = word[:cut], word[cut:]
        for kept in (0, 1):
            found = lexicon.look_up(halves[kept])
            if found and found.flags & entry.STEM and found.zipf >= _MIN_HALF_ZIPF:
                for posting in same(sound_key(halves[1 - kept])).split(" ", 2)[:2]:
                    if posting:
                        other, _, zipf = entry.unpack_posting(posting)
                        form = other + halves[1] if kept else halves[0] + other
                        if not lexicon.look_up(form) and lexicon.knows(form):
                            yield Candidate(form, 0, min(zipf, found.zipf), "compound")


def as_listed(lexicon: Lexicon, candidate: Candidate) -> Candidate:
    found = lexicon.look_up(candidate.word)
    if found and found.kind == entry.RIGHT:
        return Candidate(candidate.word, found.flags, found.zipf, "word")
    return candidate


def candidates(lexicon: Lexicon, word: str, fault: Fault) -> list[Candidate]:
    found = _whole_words(lexicon, word)
    found += _own_words(lexicon, word)
    found += _other_stems(lexicon, word)
    are_few = all(c.zipf < _COMMON_ZIPF or OSA.distance(word, c.word) > 1 for c in found)
    found += _respelt(lexicon, word, are_few)
    found += _several_words(lexicon, word)
    found += _negated_verbs(lexicon, word)
    found += _other_compounds(lexicon, word)
    if fault.correction:
        route = "split" if " " in fault.correction else "stem"
        found.append(as_listed(lexicon, Candidate(fault.correction, 0, 3.0, route)))
    unique = {candidate.word: candidate for candidate in reversed(found)}
    unique.pop(word, None)
    return list(unique.values())
