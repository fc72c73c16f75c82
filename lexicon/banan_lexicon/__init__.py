"""Which Bangla words exist, and which are near. Internal to banan: use `banan.Checker`.

These names are all that `banan` may import from this package.
"""

from banan_lexicon import names
from banan_lexicon.context.ngrams import language_model
from banan_lexicon.context.rivals import HABIT, HABIT_ALONE, Rival
from banan_lexicon.context.senses import sense
from banan_lexicon.context.tokens import COMMA, EDGE, LATIN, NUMBER, model_tokens
from banan_lexicon.context.wrong_words import wrong_words
from banan_lexicon.export import hunspell_dictionary
from banan_lexicon.latin import latin_matcher
from banan_lexicon.lexicon import (
    MALFORMED,
    MAX_WORD_LENGTH,
    MISSPELLING,
    OLD_SPELLING,
    SPACING,
    UNKNOWN_WORD,
    Fault,
    Lexicon,
)
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import word_class
from banan_lexicon.morphology.roots import roots_by_class, shapes
from banan_lexicon.names.loanwords import loanwords_like
from banan_lexicon.store import entry
from banan_lexicon.store.datafiles import read_lines, read_sections, words_of
from banan_lexicon.store.tables import LexiconError
from banan_lexicon.suggest.completion import completions
from banan_lexicon.suggest.suggester import RANKINGS, Suggester, load_ranking
from banan_lexicon.vocabulary import Vocabulary, WordSet

__all__ = [
    "COMMA",
    "EDGE",
    "HABIT",
    "HABIT_ALONE",
    "LATIN",
    "MALFORMED",
    "MAX_WORD_LENGTH",
    "MISSPELLING",
    "NUMBER",
    "OLD_SPELLING",
    "RANKINGS",
    "SPACING",
    "UNKNOWN_WORD",
    "Fault",
    "Lexicon",
    "LexiconError",
    "Rival",
    "Suggester",
    "Vocabulary",
    "WordSet",
    "completions",
    "endings",
    "entry",
    "hunspell_dictionary",
    "language_model",
    "latin_matcher",
    "load_ranking",
    "loanwords_like",
    "model_tokens",
    "names",
    "read_lines",
    "read_sections",
    "roots_by_class",
    "sense",
    "shapes",
    "word_class",
    "words_of",
    "wrong_words",
]
