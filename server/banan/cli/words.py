"""The commands that work on single words: `suggest`, `encode` and `add`."""

import os
from argparse import Namespace

from banan.cli.inputs import Inputs, input_lines
from banan.cli.output import CLEAN, as_json
from banan.errors import visible
from banan.messages import Say
from banan.project import locations
from banan.project.projects import Overrides
from banan.project.wordlists import add_words
from banan.text.tokens import WORD
from banan_encoder import SCHEMES


def suggest(args: Namespace) -> int:
    inputs = Inputs(Overrides({"ranking": args.ranking} if args.ranking else {}, words_only=True))
    checker, say = inputs.project().checker, inputs.say
    for word in input_lines(args.words):
        is_right = checker.knows(word)
        suggestions = [] if is_right else checker.suggest(word)
        if args.format == "json":
            print(as_json({"word": word, "correct": is_right, "suggestions": suggestions}))
        else:
            answer = ", ".join(suggestions) or say("✗ no suggestions")
            if is_right:
                answer = "✓" if WORD.search(word) else _not_bangla(say, word.strip())
            print(visible(f"{word}\t{answer}"))
    return inputs.status(CLEAN)


def _not_bangla(say: Say, word: str) -> str:
    """Nothing was found wrong only because there was nothing to check."""
    if word.isascii() and word.isalpha():
        from banan.sound.transliteration import Transliterator

        if candidates := Transliterator().candidates(word):
            return say("– not Bangla; in Bangla letters: {words}", words=", ".join(candidates))
    return word and say("– not Bangla")


def encode(args: Namespace) -> int:
    for word in input_lines(args.words):
        codes = SCHEMES[args.scheme](word)
        if args.format == "json":
            print(as_json({"word": word, "codes": codes}))
        else:
            print(visible(f"{word}\t{' '.join(codes)}"))
    return CLEAN


def add(args: Namespace) -> int:
    path = locations.user_words() if args.user else locations.project_words(os.getcwd())
    words = (line.partition("#")[0].strip() for line in input_lines(args.words))
    added = add_words(path, filter(None, words))
    print(visible(f"Added {', '.join(added)} to {path}" if added else f"Nothing new for {path}"))
    return CLEAN
