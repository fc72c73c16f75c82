"""The keys of a word, remembered: deciding and indexing ask for the same ones."""

from functools import cache

import banan_encoder
from banan_lexicon.store import sound

metaphone = cache(banan_encoder.metaphone)
sound_key = cache(sound.sound_key)
