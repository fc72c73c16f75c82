"""Completing the start of a Bangla word."""

from itertools import islice
from math import log

from banan_lexicon.context.ngrams import language_model
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.store import entry

# So many of the commonest words are weighed against the words before them.
_WEIGHED = 300


def completions(
    lexicon: Lexicon, start: str, limit: int, before: tuple[str, ...] = ()
) -> list[str]:
    """Return the listed words that begin with these canonical letters, likeliest first."""
    postings = lexicon.store.table("starts").get(start[:2]).split()
    found = (entry.unpack_posting(posting) for posting in postings if posting.startswith(start))
    longer = ((word, zipf) for word, _, zipf in found if word.startswith(start) and word != start)
    zipfs = dict(islice(longer, max(limit, _WEIGHED) if before else limit))
    if not before:
        return list(zipfs)
    fit = language_model().fit
    return sorted(zipfs, key=lambda word: -zipfs[word] * log(10) - fit(word, before))[:limit]
