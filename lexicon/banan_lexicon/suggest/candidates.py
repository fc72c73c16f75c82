"""The words that a wrong word could stand for, found through the compiled sound index.

Each kind of mistake has one generator. They are generous; a quick estimate (route, spelling
distance, frequency) then keeps the few that are worth pricing exactly.
"""

from collections.abc import Iterator
from math import inf
from operator import itemgetter
from typing import NamedTuple

from rapidfuzz.distance import OSA

from banan_encoder.script import FIRST_LETTERS, HASANTA
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.lexicon import Fault, Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.formation import takes
from banan_lexicon.store import entry
from banan_lexicon.store.entry import COMMON_ZIPF, NUMBER_BASE, ZIPF_STEPS
from banan_lexicon.store.sound import deletions, skeleton, sound_key
from banan_lexicon.suggest.edits import alike, outline
from banan_lexicon.suggest.respellings import respellings
from banan_lexicon.suggest.rewrites import as_heard
from banan_lexicon.suggest.splits import splits

_KEPT_WORDS = 18
_KEPT_STEMS = 4
_OWN_WORD_ZIPF, _MIN_HALF_ZIPF = 4.0, 2.5
_ZIPF_GAIN = 0.55
# In letters of distance, as a logistic fit on the real mistakes gave them.
_HEARD_COST, _ONE_SOUND_COST, _SKELETON_COST, _TWO_SOUNDS_COST, _FAR_COST = 0.25, 0.9, 1.1, 1.4, 2


class Candidate(NamedTuple):
    word: str
    flags: int
    zipf: float
    route: str


# Postings of words, and what it costs that they were found by so loose a search.
Group = tuple[float, list[str]]


def sounding_like(lexicon: Lexicon, key: str, wide: bool = True) -> list[Group]:
    """Return the words whose sound key is this one or near it."""
    same, near = lexicon.store.table("sounds").get, lexicon.store.table("near").get
    shorter = deletions(key)
    groups = [(0.0, same(key)), (_ONE_SOUND_COST, " ".join([near(key), *map(same, shorter)]))]
    if wide:
        groups.append((_SKELETON_COST, lexicon.store.table("skeletons").get(skeleton(key))))
        groups.append((_TWO_SOUNDS_COST, " ".join(map(near, shorter))))
    return [(cost, postings.split()) for cost, postings in groups]


def _closest(word: str, groups: list[Group], count: int) -> list[Candidate]:
    distance, gain, outlined = OSA.distance, _ZIPF_GAIN / ZIPF_STEPS, outline(word)
    estimates: dict[str, float] = {}
    worst = inf
    for cost, postings in sorted(groups, key=itemgetter(0)):
        base = cost + gain * NUMBER_BASE
        for posting in postings:
            # The distance is slow in WebAssembly.
            if (least := base - gain * ord(posting[-1])) < worst and posting not in estimates:
                other = outline(posting[:-2])
                if least + abs(len(other) - len(outlined)) < worst:
                    estimates[posting] = least + distance(outlined, other)
        if len(estimates) >= count:
            worst = sorted(estimates.values())[count - 1]
    best = sorted(estimates, key=estimates.__getitem__)[:count]
    return [Candidate(*entry.unpack_posting(posting), "word") for posting in best]


def _whole_words(lexicon: Lexicon, word: str) -> list[Candidate]:
    key, table = sound_key(word), lexicon.store.table
    groups = sounding_like(lexicon, key)
    if len(key) > 4 and sum(len(postings) for _, postings in groups) < _KEPT_WORDS:
        twice_shorter = {again: None for once in deletions(key) for again in deletions(once)}
        for name in ("sounds", "near"):
            groups.append((_FAR_COST, " ".join(map(table(name).get, twice_shorter)).split()))
    heard = list(map(sound_key, as_heard(word)))
    groups.append((_HEARD_COST, " ".join(map(table("sounds").get, heard)).split()))
    skeletons = dict.fromkeys(map(skeleton, heard))
    groups.append((_TWO_SOUNDS_COST, " ".join(map(table("skeletons").get, skeletons)).split()))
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
    found = [as_listed(lexicon, Candidate(spelling, 0, 0, "word")) for spelling in listed]
    yield from found
    # Judging a built word takes ten times as long as finding a listed one.
    if are_few and all(candidate.zipf < COMMON_ZIPF for candidate in found):
        count, letters = language_model().count, sorted(alike(word))
        for spelling in spellings:
            is_plain_slip = len(spelling) < len(word) or (
                len(spelling) == len(word) and sorted(alike(spelling)) == letters
            )
            if ((is_plain_slip and not listed) or count(spelling)) and spelling not in listed:
                if lexicon.knows(spelling):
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


def _other_compounds(lexicon: Lexicon, word: str, are_few: bool) -> Iterator[Candidate]:
    """Correct one half of a compound by its sound, or both where little else is found."""
    same = lexicon.store.table("sounds").get

    def readings(half: str) -> dict[str, float]:
        postings = map(entry.unpack_posting, same(sound_key(half)).split(None, 2)[:2])
        found = {other: zipf for other, _, zipf in postings}
        return found | {half: zipf} if (zipf := lexicon.zipf(half)) >= _MIN_HALF_ZIPF else found

    for cut in range(3, len(word) - 2):
        left, right = word[:cut].removesuffix(HASANTA), word[cut:]
        if right[0] not in FIRST_LETTERS:
            continue
        if not are_few and max(lexicon.zipf(left), lexicon.zipf(right)) < _MIN_HALF_ZIPF:
            continue
        firsts = readings(left)
        for last, zipf in readings(right).items() if firsts else ():
            for first in firsts:
                if are_few or first == left or last == right:
                    if not lexicon.look_up(form := first + last) and lexicon.knows(form):
                        yield Candidate(form, 0, min(zipf, firsts[first]), "compound")


def as_listed(lexicon: Lexicon, candidate: Candidate) -> Candidate:
    found = lexicon.look_up(candidate.word)
    if found and found.kind == entry.RIGHT:
        return Candidate(candidate.word, found.flags, found.zipf, "word")
    return candidate


def candidates(lexicon: Lexicon, word: str, fault: Fault) -> list[Candidate]:
    found = _whole_words(lexicon, word)
    found += _own_words(lexicon, word)
    found += _other_stems(lexicon, word)
    are_few = all(c.zipf < COMMON_ZIPF or OSA.distance(word, c.word) > 1 for c in found)
    found += _respelt(lexicon, word, are_few)
    found += _several_words(lexicon, word)
    found += _negated_verbs(lexicon, word)
    found += _other_compounds(lexicon, word, are_few)
    if fault.correction:
        route = "split" if " " in fault.correction else "stem"
        found.append(as_listed(lexicon, Candidate(fault.correction, 0, 3.0, route)))
    unique = {candidate.word: candidate for candidate in reversed(found)}
    unique.pop(word, None)
    return list(unique.values())
