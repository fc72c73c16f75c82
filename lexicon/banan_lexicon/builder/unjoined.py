"""Wrong forms that would pass as compounds: a word's parts with no sandhi between them."""

from collections.abc import Iterator, Mapping

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.store.datafiles import read_rewrites
from banan_lexicon.store.entry import HEADWORD, NAME

_MIN_LENGTH = 6
# A form with so many uses in the corpus is a variant in print: পশ্চাৎগামী.
_MIN_USES = 4


def unjoined_forms(flags: Mapping[str, int]) -> Iterator[tuple[str, str]]:
    """Yield (a form that is not listed, the headword that it stands for), by `sandhi.txt`."""
    headwords = sorted(word for word, own in flags.items() if own & HEADWORD and not own & NAME)
    parts = word_class("prefixes").union(
        headwords, word_class("weak-prefixes"), word_class("suffixes")
    )
    for joined, apart in read_rewrites("sandhi.txt"):
        (end, start), search = apart.split("+"), joined.search
        for word in filter(search, headwords):
            if len(word) >= _MIN_LENGTH and (joint := search(word)):
                first, last = word[: joint.start()] + end, start + word[joint.end() :]
                if first in parts and last in parts and first + last not in flags:
                    if language_model().count(first + last) < _MIN_USES:
                        yield first + last, word
