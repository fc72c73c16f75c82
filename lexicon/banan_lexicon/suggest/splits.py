"""Candidates of two or three words, for words that were run together."""

from collections.abc import Iterator

from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings

_MIN_ZIPF, _MIN_ZIPF_OF_THREE = 2.5, 3.5
# A word of one or two letters starts or ends too many others.
_MIN_ZIPF_OF_SHORT = 4.5
_MIN_THREE = 9


def splits(lexicon: Lexicon, word: str) -> Iterator[tuple[str, float]]:
    """Yield (the words with spaces between, the zipf of the rarest)."""

    def zipf_of(part: str) -> float:
        zipf = lexicon.zipf(part)
        is_rare = zipf < (_MIN_ZIPF if len(part) > 2 else _MIN_ZIPF_OF_SHORT)
        return 0 if is_rare or part in endings.stacks() else zipf

    for cut in range(2, len(word) - 1):
        left, rest = word[:cut], word[cut:]
        if not (first := zipf_of(left)):
            continue
        if last := zipf_of(rest):
            yield f"{left} {rest}", min(first, last)
        elif len(word) >= _MIN_THREE and first >= _MIN_ZIPF_OF_THREE:
            for again in range(2, len(rest) - 1):
                if (middle := zipf_of(rest[:again])) >= _MIN_ZIPF_OF_THREE:
                    if (last := zipf_of(rest[again:])) >= _MIN_ZIPF_OF_THREE:
                        yield f"{left} {rest[:again]} {rest[again:]}", min(first, middle, last)
