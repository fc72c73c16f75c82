"""Completing the start of a Bangla word."""

from itertools import islice

from banan_lexicon.lexicon import Lexicon


def completions(lexicon: Lexicon, start: str, limit: int) -> list[str]:
    """Return the commonest listed words that begin with these canonical letters."""
    postings = lexicon.store.table("starts").get(start[:2]).split()
    words = (posting[:-2] for posting in postings if posting.startswith(start))
    return list(islice((w for w in words if w.startswith(start) and w != start), limit))
