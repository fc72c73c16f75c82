"""Words that no list has, but that are built of listed ones: by endings, affixes or compounding.

Many typos parse by accident, so a reading counts only if no commoner word sounds the same.
"""

from banan_encoder.script import HASANTA, VOWEL_SIGNS
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.derivation import Deriver, LookUp
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.sound import sound_key
from banan_lexicon.store.tables import Store

# How much commoner than a form's stem, in zipf, a word of the same sound must be to count as what
# the writer meant. An unlisted form is far rarer than its stem, so the rival may be rarer too.
_RIVAL_LEAD, _RIVAL_LEAD_OVER_HEADWORD = -0.5, 1.0
_COMMON_ZIPF = 3.0


class Formation:
    def __init__(self, store: Store, look_up: LookUp) -> None:
        self._store = store
        self._look_up = look_up
        self._deriver = Deriver(look_up)

    def builds(self, word: str) -> bool:
        """Tell whether an unlisted word is built of listed ones, and not by accident."""
        # Older print marks a silent last vowel: থাক্.
        if word.endswith(HASANTA):
            plain = self._look_up(word[:-1])
            return len(word) > 2 and plain is not None and plain.kind == entry.RIGHT
        unlisted = [word]
        for stem, stack in endings.splits(word):
            found = self._look_up(stem)
            if not found:
                unlisted.append(stem)
            elif found.kind != entry.RIGHT:
                if len(stem) > 3:
                    return False
            elif takes(stem, found.flags, found.zipf, stack):
                is_plain = found.flags & entry.HEADWORD or stack.first_slot == "emphasis"
                if is_plain or not self._is_overloaded(word, stem, found.zipf):
                    return self._is_no_accident(word, stem, found)
        for stem in unlisted:
            if self._deriver.derives(stem):
                is_beaten = self.has_rival(stem, 0) or self.has_rival(word, 0)
                return not (is_beaten or self._is_overloaded(word, stem, _COMMON_ZIPF))
        return False

    def _is_overloaded(self, word: str, stem: str, min_zipf: float) -> bool:
        """Tell whether a stem is only a commoner word with endings, and has been given more."""
        shorter = (self._look_up(word[:cut]) for cut in endings.runs(word) if 1 < cut < len(stem))
        return any(found and found.zipf >= min_zipf for found in shorter)

    def _is_no_accident(self, word: str, stem: str, found: Entry) -> bool:
        """Tell whether a stem with endings is meant, and not a commoner word of the same sound."""
        is_headword = bool(found.flags & entry.HEADWORD)
        if len(stem) > 5 or (is_headword and found.zipf >= 3.5):
            return True
        lead = _RIVAL_LEAD_OVER_HEADWORD if is_headword and len(stem) > 3 else _RIVAL_LEAD
        # The key has no ও, but only after a consonant can ও be a slip for ো.
        itself = stem if stem[-1] in VOWEL_SIGNS else ""
        return not self.has_rival(word, found.zipf + lead, itself)

    def has_rival(self, word: str, min_zipf: float, except_for: str = "") -> bool:
        """Tell whether a common enough word sounds the same and is spelt nearly the same."""
        from_sound = self._store.table("sounds").get(sound_key(word))
        for posting in from_sound.split(" ", 3)[:3] if from_sound else ():
            rival, _, zipf = entry.unpack_posting(posting)
            if zipf >= min_zipf and abs(len(rival) - len(word)) <= 2 and rival != except_for:
                return True
        return False


def takes(stem: str, flags: int, zipf: float, stack: endings.Stack) -> bool:
    """Tell whether a right form takes these endings even where the web list lacks the result."""
    if not flags & (entry.OPEN if stack.first_slot == "emphasis" else entry.STEM):
        return False
    # Nearly any string is some rare short word with an ending.
    if len(stem) <= 3 and len(stack.text) <= 2:
        return len(stem) > 1 and zipf >= (3.0 if len(stem) == 3 else 4.0)
    return len(stem) > 1
