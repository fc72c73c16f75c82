"""The dictionary's words, each with the flags that say what may be built on it.

Hunspell has rules where banan has scores. So a word gets the rules that its scores make safe, the
lexicon is asked about the doubtful ones, and the slips that still get through are forbidden.
"""

from collections.abc import Callable, Iterable

from banan_lexicon.export import affixes
from banan_lexicon.export.affixes import BEGINS, ENDS, FORBIDDEN, NO_SUGGEST
from banan_lexicon.lexicon import Lexicon
from banan_lexicon.morphology import endings
from banan_lexicon.morphology.parts import BARRED, SCORES
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry

# Below this score, or up to this length, the lexicon is asked about each short ending of a word.
_SAFE_STEM, _SHORT_WORD = 1.0, 4
# Hunspell joins any first part to any last one, so both must be long and combine readily.
MIN_PART = 3
_MIN_LAST = 4
_SAFE_FIRST, _SAFE_LAST, _MIN_PART_ZIPF = -0.75, 0.5, 3.0
# Hunspell cannot rank by frequency: a rare word would as often come first as a common one.
_MIN_SUGGESTED_ZIPF = 2.0
_MIN_SLIP_ZIPF = 3.0


class Words:
    def __init__(self, lexicon: Lexicon, entries: dict[str, Entry]) -> None:
        self._lexicon, self._entries = lexicon, entries
        lexicon.store.keep_in_memory("parts")
        self._roles = lexicon.store.rows("parts").get
        self._corrections = {w for found in entries.values() for w in found.correction.split()}
        self.flags: dict[str, str] = {}

    def add_listed(self, report: Callable[[float], None]) -> None:
        """Add the right forms, but for those that the rules make of a shorter one."""
        right = [word for word, found in self._entries.items() if found.kind == entry.RIGHT]
        # A ৎ may turn into ত, but an ending still makes the word longer.
        for done, word in enumerate(sorted(right, key=len)):
            flags = self._flags_of(word, self._entries[word])
            if not self._is_implied(word, flags):
                self.flags[word] = flags
            if done % 1000 == 0:
                report(done / len(right))

    def forbid_wrong(self) -> None:
        """Forbid the known wrong forms, and the slips for common words that the rules let in."""
        wrong = [word for word, found in self._entries.items() if found.kind != entry.RIGHT]
        for slip, source in self._lexicon.store.table("slips").items():
            if entry.unpack_zipf(source[1]) >= _MIN_SLIP_ZIPF and self._is_built(slip):
                if not self._lexicon.knows(slip):
                    wrong.append(slip)
        self.forbid(wrong)

    def forbid(self, words: Iterable[str]) -> None:
        self.flags |= dict.fromkeys(words, FORBIDDEN)

    def add_own(self, words: Iterable[str]) -> None:
        """Add a user's words, which take every ending that fits."""
        own = set(words)
        for word, flags in list(self.flags.items()) if own else ():
            if flags == FORBIDDEN and any(stem in own for stem, _ in endings.split_list(word)):
                del self.flags[word]
        for word in own:
            kept = [flag for flag in self.flags.get(word, "") if flag in BEGINS + ENDS]
            if (found := self._entries.get(word)) and found.flags & entry.OFFENSIVE:
                kept.append(NO_SUGGEST)
            self.flags[word] = "".join([group.flag for group in affixes.fitting(word)] + kept)

    def _flags_of(self, word: str, found: Entry) -> str:
        stem, first, last = map(SCORES.get, self._roles(word) or BARRED * 3)
        is_doubtful = len(word) <= _SHORT_WORD or (stem is not None and stem < _SAFE_STEM)
        flags = ""
        for group in affixes.fitting(word):
            if found.flags & entry.OPEN if group.is_emphasis else stem is not None:
                asks = is_doubtful and group.short
                if not asks or self._lexicon.knows(endings.join(word, group.short)):
                    flags += group.flag
        if found.flags & entry.OFFENSIVE:
            return flags + NO_SUGGEST
        if found.zipf >= _MIN_PART_ZIPF:
            if first is not None and first >= _SAFE_FIRST and len(word) >= MIN_PART:
                flags += BEGINS
            if last is not None and last >= _SAFE_LAST and len(word) >= _MIN_LAST:
                flags += ENDS
        if found.zipf < _MIN_SUGGESTED_ZIPF and word not in self._corrections:
            flags += NO_SUGGEST
        return flags

    def _is_implied(self, word: str, flags: str) -> bool:
        """Tell whether a stem's rules give the word, and all that its own flags would."""
        if self._entries[word].flags & entry.OFFENSIVE or BEGINS in flags or ENDS in flags:
            return False
        if (roles := self._roles(word)) and roles[0] in SCORES:
            return False
        stems = self._stems(word)
        is_offered = NO_SUGGEST not in flags
        return bool(stems) and not (is_offered and any(NO_SUGGEST in stem for stem in stems))

    def _stems(self, word: str) -> list[str]:
        """Return the flags of each stem whose rules make the word."""
        flag_of = affixes.flag_of_ending()
        return [
            flags
            for stem, stack in endings.split_list(word)
            if flag_of[stack.text] in (flags := self.flags.get(stem, ""))
        ]

    def _is_built(self, word: str) -> bool:
        """Tell whether Hunspell would take an unlisted word for an inflection or a compound."""
        flags = self.flags.get
        return bool(self._stems(word)) or any(
            ENDS in stem
            for cut in range(MIN_PART, len(word) - _MIN_LAST + 1)
            if BEGINS in flags(word[:cut], "")
            for stem in (flags(word[cut:], ""), *self._stems(word[cut:]))
        )
