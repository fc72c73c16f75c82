"""Word list files: one word a line, with `#` comments."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from unicodedata import normalize

from banan.errors import BananError, file_error
from banan.project import locations
from banan.project.replacing import replace_file
from banan.project.textfile import TextFile, read_text
from banan.text.lines import split_lines
from banan.text.tokens import WORD
from banan_encoder import canonical
from banan_lexicon import MAX_WORD_LENGTH

_ADDABLE = re.compile(f"[^\\s#\x00-\x1f\x7f-\x9f\ud800-\udfff]{{1,{MAX_WORD_LENGTH}}}")


def words_in(text: str) -> list[str]:
    """Return a list's words. Each part of a hyphenated or quoted entry counts, as in documents."""
    return [word for line in split_lines(text) for word in WORD.findall(line.partition("#")[0])]


def personal_words(text: str) -> dict[str, bool]:
    """Tell for each word of a Hunspell personal list whether it is accepted: `*word` is not."""
    lines = split_lines(text)
    return {canonical(word): not line.startswith("*") for line in lines for word in words_in(line)}


def add_words(path: str, words: Iterable[str]) -> list[str]:
    """Append the words that the list lacks, and return them. All else in the file is kept."""
    new: dict[str, str] = {}
    for word in words:
        if not _ADDABLE.fullmatch(word) or not WORD.search(word):
            raise BananError(f"{word[:MAX_WORD_LENGTH]!r} is not one Bangla word")
        new.setdefault(canonical(word), normalize("NFC", word))
    folder, name = os.path.split(path)
    if name == locations.WORDS_FILE and locations.leads_out(path, folder):
        raise BananError(f"{path}: not changed, as it is a link that leads out of the project")
    with _locked(os.path.dirname(os.path.realpath(path))):
        file = read_text(path) if os.path.exists(path) else TextFile("")
        text = file.whole_text()
        for line in split_lines(text):
            new.pop(canonical(line.partition("#")[0].strip()), None)
        if new:
            line_end = match[0] if (match := re.search("\r\n?|\n", text)) else "\n"
            if text and not text.endswith(("\r", "\n")):
                text += line_end
            text += line_end.join([*new.values(), ""])
            replace_file(path, file.encode(text), was=file.encode(file.text))
    return list(new.values())


def take_back(path: str, word: str) -> None:
    """Remove the line that `add_words` wrote for a word."""
    with _locked(os.path.dirname(os.path.realpath(path))):
        file = read_text(path)
        lines = split_lines(file.whole_text(), keep_ends=True)
        text = "".join(line for line in lines if line.rstrip("\r\n") != word)
        replace_file(path, file.encode(text), was=file.encode(file.text))


@contextmanager
def _locked(folder: str) -> Iterator[None]:
    """Keep other writers out. The system drops the lock if its holder is killed."""
    try:
        os.makedirs(folder, exist_ok=True)
        if sys.platform == "win32":
            from filelock import FileLock

            with FileLock(os.path.join(folder, ".banan.lock")):
                yield
        else:
            import fcntl

            # The list itself is replaced by each writer, so the lock is on its folder.
            handle = os.open(folder, os.O_RDONLY)
            try:
                fcntl.flock(handle, fcntl.LOCK_EX)
                yield
            finally:
                os.close(handle)
    except OSError as error:
        raise file_error(folder, error) from error
