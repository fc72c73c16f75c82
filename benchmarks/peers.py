"""Other checkers, asked through their libraries: their programs would cut words at vowel signs."""

import ctypes
from ctypes import POINTER, byref, c_char_p, c_int, c_void_p
from ctypes.util import find_library
from typing import Any, Protocol

from symspellpy import SymSpell, Verbosity

from banan_encoder import canonical, written
from banan_lexicon.builder.sources import web_counts

_DICTIONARY = b"/usr/share/hunspell/bn_BD"


class Speller(Protocol):
    def knows(self, word: str) -> bool: ...

    def suggest(self, word: str) -> list[str]: ...


def _function(library: str, name: str, result: Any, *arguments: Any) -> Any:
    if not (path := find_library(library)):
        raise SystemExit("install Debian's hunspell, hunspell-bn, aspell and aspell-bn")
    return ctypes.CFUNCTYPE(result, *arguments)((name, ctypes.CDLL(path)))


class Hunspell:
    """Its dictionary has ড় ঢ় য় precomposed, as the canonical form does."""

    def __init__(self) -> None:
        create = _function("hunspell-1.7", "Hunspell_create", c_void_p, c_char_p, c_char_p)
        self._handle = create(_DICTIONARY + b".aff", _DICTIONARY + b".dic")
        self._spell = _function("hunspell-1.7", "Hunspell_spell", c_int, c_void_p, c_char_p)
        self._suggest = _function(
            "hunspell-1.7", "Hunspell_suggest", c_int, c_void_p, c_void_p, c_char_p
        )

    def knows(self, word: str) -> bool:
        return any(self._spell(self._handle, form.encode()) for form in (canonical(word), word))

    def suggest(self, word: str) -> list[str]:
        found = POINTER(c_char_p)()
        count = self._suggest(self._handle, byref(found), canonical(word).encode())
        return [found[at].decode() for at in range(count)]


class Aspell:
    def __init__(self) -> None:
        def call(name: str, result: Any, *arguments: Any) -> Any:
            return _function("aspell", name, result, *arguments)

        config = call("new_aspell_config", c_void_p)()
        for key, value in ((b"lang", b"bn"), (b"encoding", b"utf-8")):
            call("aspell_config_replace", c_int, c_void_p, c_char_p, c_char_p)(config, key, value)
        outcome = call("new_aspell_speller", c_void_p, c_void_p)(config)
        if call("aspell_error_number", c_int, c_void_p)(outcome):
            raise SystemExit("install Debian's aspell-bn")
        self._handle = call("to_aspell_speller", c_void_p, c_void_p)(outcome)
        self._check = call("aspell_speller_check", c_int, c_void_p, c_char_p, c_int)
        self._suggest = call("aspell_speller_suggest", c_void_p, c_void_p, c_char_p, c_int)
        self._elements = call("aspell_word_list_elements", c_void_p, c_void_p)
        self._next = call("aspell_string_enumeration_next", c_char_p, c_void_p)

    def knows(self, word: str) -> bool:
        forms = (canonical(word), written(word), word)
        return any(self._check(self._handle, form.encode(), -1) == 1 for form in forms)

    def suggest(self, word: str) -> list[str]:
        if not (found := self._suggest(self._handle, canonical(word).encode(), -1)):
            return []
        elements = self._elements(found)
        return [suggestion.decode() for suggestion in iter(lambda: self._next(elements), None)]


class SymSpellWithWordfreq:
    def __init__(self) -> None:
        self._speller = SymSpell(max_dictionary_edit_distance=2)
        for word, count in web_counts().items():
            self._speller.create_dictionary_entry(word, round(count))

    def knows(self, word: str) -> bool:
        return canonical(word) in self._speller.words

    def suggest(self, word: str) -> list[str]:
        return [item.term for item in self._speller.lookup(canonical(word), Verbosity.ALL)[:5]]
