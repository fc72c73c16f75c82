"""Fit the weights that rank a Latin word's readings, and print the accuracy on roman/.

They are fitted on the training words that the letter model has not seen, and on the two sets of
sentences. Each half of the sentences is scored with the weights of the other half.

usage: python benchmarks/fit_transliteration.py DATA_DIR [--write]
"""

import argparse
import re
import time
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from banan import Transliterator
from banan_encoder import canonical
from banan_lexicon import EDGE, Lexicon, language_model, model_tokens
from banan_lexicon.latin.decoder import Decoder, place_of
from banan_lexicon.latin.matcher import LatinMatcher, placed
from banan_lexicon.store.weights import weights_path
from evaldata import WORD, Pair, read_pairs
from fit_latin_letters import is_held_out
from softmax import Example, fit, write_weights

PENALTY = 1.0
MIN_SUPPORT = 25
SETS = ("prose", "sentences")
HALVES = (0, 1)
# A typed word's Bangla is looked for this many words from where it should be.
_DRIFT = 3


def word_examples(matcher: LatinMatcher, pairs: list[Pair]) -> Iterator[Example]:
    for latin, right in pairs:
        if is_held_out(right) and right in (found := matcher.described(latin)):
            yield Example(list(found.values()), list(found).index(right), 1)


def sentence_examples(matcher: LatinMatcher, latin: str, bangla: str) -> Iterator[Example]:
    phrase = [(letters, False) for letters in re.findall("[A-Za-z]+", latin)]
    tokens, model = (EDGE, *model_tokens(bangla), EDGE), language_model()
    places = [at for at, token in enumerate(tokens) if WORD.match(token)]
    for at, (letters, _) in enumerate(phrase):
        found, expected = matcher.described(letters), at * len(places) / len(phrase)
        near = [
            (abs(n - expected) - dict(found[tokens[p]])["letters"], p)
            for n, p in enumerate(places)
            if tokens[p] in found and abs(n - expected) <= _DRIFT
        ]
        if near:
            p = min(near)[1]
            sides = tokens[max(p - 2, 0) : p], tokens[p + 1 : p + 3]
            rows = [
                [*placed(features, place_of(phrase, at)), ("context", model.fit(word, *sides))]
                for word, features in found.items()
            ]
            yield Example(rows, list(found).index(tokens[p]), 1)


def transliterator(weights: dict[str, float]) -> Transliterator:
    made = Transliterator()
    made._decoder = cache(lambda: Decoder(LatinMatcher(Lexicon(), weights)))
    return made


def words_right(writer: Transliterator, pairs: list[Pair]) -> int:
    answers = ((canonical(writer.transliterate(latin)), bangla) for latin, bangla in pairs)
    return sum((Counter(WORD.findall(a)) & Counter(WORD.findall(b))).total() for a, b in answers)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    args = parser.parse_args()
    matcher = LatinMatcher(Lexicon(), weights={})
    sets = {name: read_pairs(args.data / f"roman/{name}.tsv") for name in SETS}
    alone = list(word_examples(matcher, read_pairs(args.data / "roman/train.tsv")))
    halves = [
        [e for s in SETS for pair in sets[s][half::2] for e in sentence_examples(matcher, *pair)]
        for half in HALVES
    ]
    weights = fit([*alone, *halves[0], *halves[1]], PENALTY, MIN_SUPPORT)
    if args.write:
        comment = "Fitted by benchmarks/fit_transliteration.py."
        write_weights(weights_path("transliteration"), comment, weights)

    others = [transliterator(fit(alone + halves[1 - h], PENALTY, MIN_SUPPORT)) for h in HALVES]
    del alone, halves
    for name, pairs in sets.items():
        right = sum(words_right(others[half], pairs[half::2]) for half in HALVES)
        print(f"{name} {right / sum(len(WORD.findall(b)) for _, b in pairs):.1%}", flush=True)
    writer, pairs = transliterator(weights), read_pairs(args.data / "roman/words.tsv")
    started = time.process_time()
    answers = [([*map(canonical, writer.candidates(latin))], right) for latin, right in pairs]
    milliseconds = 1000 * (time.process_time() - started) / len(pairs)
    for name, depth in (("first", 1), ("top5", 5)):
        print(f"{name} {sum(right in found[:depth] for found, right in answers) / len(pairs):.1%}")
    print(f"{milliseconds:.1f} ms a word")


if __name__ == "__main__":
    main()
