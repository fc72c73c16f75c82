"""Extra dictionaries: Hunspell .dic/.aff pairs, and plain word lists.

spylls applies the affix rules. It is given both files in canonical form, so that entries which
are not NFC, or hold joiners, match; and its slow suggester is left aside for banan's ranking.
"""

import io
import os
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import Any

from banan.errors import BananError, file_error
from banan.project.textfile import read_text
from banan.project.wordlists import words_in
from banan_encoder import canonical
from banan_encoder.script import INVISIBLE
from banan_lexicon import Vocabulary, WordSet

_SYSTEM_FOLDERS = ("/usr/share/hunspell", "/usr/share/myspell", "/Library/Spelling")
# Affixed forms are listed for suggesting up to this number; accepting has no limit.
_MAX_LISTED_FORMS = 500_000
_ONLY_INVISIBLE = re.compile(f"(?<=[ \\t])([{INVISIBLE}]+)(?!\\S)")


def dictionary_files(name: str, folder: str = "") -> list[str]:
    """Return the files meant by a path, with or without .dic, or by a name such as bn_BD."""
    path = os.path.join(folder, os.path.expanduser(name))
    base, extension = os.path.splitext(path)
    if extension.lower() in (".dic", ".aff"):
        return [base + (e.upper() if extension.isupper() else e) for e in (".dic", ".aff")]
    folders = [*filter(None, os.environ.get("DICPATH", "").split(os.pathsep)), *_SYSTEM_FOLDERS]
    for base in (path, *(os.path.join(place, name) for place in folders)):
        if not os.path.isfile(path) and os.path.isfile(base + ".dic"):
            return [base + ".dic", base + ".aff"]
    return [path]


def load_dictionary(name: str) -> Vocabulary:
    files = dictionary_files(name)
    try:
        versions = [(os.stat(file).st_mtime_ns, os.stat(file).st_size) for file in files]
    except OSError as error:
        raise file_error(error.filename, error) from error
    except ValueError as error:
        raise BananError(f"{name}: not a possible file name") from error
    return _load(tuple(files), tuple(versions))


@lru_cache(maxsize=8)
def _load(files: tuple[str, ...], _versions: object) -> Vocabulary:
    if len(files) == 1:
        return WordSet(words_in(read_text(files[0]).whole_text()))
    return HunspellDictionary(*files)


class HunspellDictionary:
    def __init__(self, dic_path: str, aff_path: str) -> None:
        from spylls.hunspell import readers
        from spylls.hunspell.algo.lookup import Lookup

        aff_source, dic_source = _source(aff_path), _source(dic_path)
        try:
            self._aff, context = readers.read_aff(aff_source)
            self._dic = readers.read_dic(dic_source, aff=self._aff, context=context)
            self._lookup = Lookup(self._aff, self._dic)
        except Exception as error:  # spylls has no error type of its own.
            raise BananError(f"{dic_path}: not a readable Hunspell dictionary ({error})") from error
        self._forms: WordSet | None = None

    def accepts(self, word: str) -> bool:
        return bool(self._lookup(word, capitalization=False))

    def near(self, word: str) -> list[str]:
        if self._forms is None:
            forms = (form for entry in self._dic.words for form in self._affixed(entry))
            self._forms = WordSet(islice(forms, _MAX_LISTED_FORMS))
        return [
            form
            for form in self._forms.near(word)
            if self._lookup(form, capitalization=False, allow_nosuggest=False)
        ]

    def _affixed(self, entry: Any) -> Iterator[str]:
        forms = [entry.stem]
        for suffix in (s for flag in sorted(entry.flags) for s in self._aff.SFX.get(flag, ())):
            if suffix.cond_regexp.search(entry.stem):
                forms.append(entry.stem.removesuffix(suffix.strip) + suffix.add)
        yield from forms
        for prefix in (p for flag in sorted(entry.flags) for p in self._aff.PFX.get(flag, ())):
            if prefix.cond_regexp.search(entry.stem):
                yield from (prefix.add + form.removeprefix(prefix.strip) for form in forms)


def _source(path: str) -> Any:
    from spylls.hunspell.readers.file_reader import BaseReader

    class Decoded(BaseReader):  # type: ignore[misc]
        def reset_encoding(self, encoding: str) -> None:
            """The text is decoded already."""

    return Decoded(io.StringIO(_canonical_fields(read_text(path).whole_text()), newline=None))


def _canonical_fields(text: str) -> str:
    """A field of joiners alone, as after IGNORE, must stay, or its line would be one short."""
    pieces = _ONLY_INVISIBLE.split(text)
    pieces[::2] = map(canonical, pieces[::2])
    return "".join(pieces)
