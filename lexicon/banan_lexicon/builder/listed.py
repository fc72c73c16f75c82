"""The forms that need no evidence: headwords, the project's word lists, pronouns and verbs."""

from collections.abc import Container, Iterator, Mapping
from itertools import product

from banan_encoder import canonical
from banan_lexicon.builder.conjugator import VerbForm, conjugate_all
from banan_lexicon.builder.lists import Lists
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.store.entry import HEADWORD, OPEN, STEM

_NOUN, _ADJECTIVE, _VERBAL_NOUN = "বিশেষ্য", "বিশেষণ", canonical("ক্রিয়াবিশেষ্য")
_CONJUNCT_LEAD = 100


def listed_words(
    heads: Mapping[str, set[str]], lists: Lists, counts: Mapping[str, float]
) -> Iterator[tuple[str, int]]:
    """Yield (a word, its flags); a word may come more than once."""
    for word, parts in heads.items():
        # The dictionary runs its phrasal verbs together (গায়েদেওয়া); text does not.
        if parts != {_VERBAL_NOUN} or word in counts:
            is_nominal = not parts.isdisjoint((_NOUN, _ADJECTIVE, _VERBAL_NOUN))
            yield word, HEADWORD | OPEN | STEM * is_nominal
    yield from ((word, HEADWORD | OPEN | STEM) for word in lists.words)
    for first, second in (("pointers", "after-pointers"), ("numbers", "after-numbers")):
        for halves in product(word_class(first), word_class(second)):
            yield "".join(halves), OPEN | STEM
    ends = tuple(word_class("persons"))
    persons = (word for word in heads if word.endswith(ends) and word in counts)
    for person, plural in product(persons, word_class("after-persons")):
        yield f"{person[:-1]}ি{plural}", OPEN | STEM
    yield from ((word, OPEN | STEM) for word in lists.offensive)
    yield from ((word, OPEN) for word in lists.pronouns if word in counts or len(word) > 6)


def verb_forms(
    heads: Mapping[str, set[str]], counts: Mapping[str, float], wrong: Container[str]
) -> Iterator[VerbForm]:
    derived = sorted(
        word.removesuffix("ানো")
        for word, parts in heads.items()
        if _VERBAL_NOUN in parts and word.endswith("ানো") and len(word) < 9
        if word in counts and word not in wrong and "ওয়" not in word
    )
    for form in conjugate_all(derived):
        # A rare form is far likelier a common one with its conjunct broken.
        joined = form.text.replace("চছ", "চ্ছ")
        if counts.get(joined, 0) <= _CONJUNCT_LEAD * counts.get(form.text, 1):
            yield form
