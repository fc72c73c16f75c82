"""Noun endings: which stacks are legal, and which stems they fit.

`data/endings.txt` is expanded once into every legal stack, so taking endings off a word is a few
dictionary look-ups, and an endless chain of endings is simply not in the table.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from banan_encoder.script import CONSONANTS, HASANTA, VOWEL_SIGNS
from banan_lexicon.store.datafiles import read_sections

_ANY_SOUND = frozenset("caigso")
_HEARD_IN_ENDINGS = str.maketrans("টণূী", "তনুি")
_EMPHASIS_BY_EAR = {"ও": "\u09cbঅ", "ই": "ি"}
_LAST_SOUND = (
    dict.fromkeys(CONSONANTS + "ৎ", "c") | dict.fromkeys("াে\u09cb", "a") | dict.fromkeys("িীুূৃ", "i")
)


class Stack(NamedTuple):
    """One or more endings in their legal order."""

    text: str
    fits: frozenset[str]
    first_slot: str
    # The same endings with the first in each of its forms, for a stem with another last sound.
    variants: tuple[str, ...]


class _Form(NamedTuple):
    text: str
    fits: frozenset[str]
    siblings: tuple[str, ...]
    next_cases: list[str] | None


def last_sounds(stem: str) -> str:
    """Return the classes of `data/endings.txt` that a stem's end belongs to."""
    stem = stem.rstrip("ঁ")
    sound = _LAST_SOUND.get(stem[-1:], "g")
    if sound == "c":
        return "co" if stem[-2:-1] == HASANTA else "c"
    is_one_syllable = len(stem) == 2 or (len(stem) == 4 and stem[1] == HASANTA)
    return sound + "s" if is_one_syllable and sound != "g" else sound


def join(stem: str, ending: str) -> str:
    if stem.endswith("ৎ") and ending and ending[0] in VOWEL_SIGNS:
        return stem[:-1] + "ত" + ending
    return stem + ending


def _forms(lines: list[str]) -> Iterator[_Form]:
    for line in lines:
        listed, limited, cases = line.partition(">")
        parts = [form.partition(":") for form in listed.split()]
        siblings = tuple(text for text, _, _ in parts)
        for text, _, sounds in parts:
            fits = frozenset(sounds.split(",")) if sounds else _ANY_SOUND
            yield _Form(text, fits, siblings, cases.split() if limited else None)


@cache
def stacks() -> dict[str, Stack]:
    """Return every legal stack of endings by its spelling."""
    table: dict[str, Stack] = {}
    # From the last slot to the first, so that all that may follow a form is already there.
    for slot, lines in reversed(read_sections("endings.txt").items()):
        later = list(table.values())
        for form in _forms(lines):
            sounds = last_sounds("ক" + form.text)
            tails = [""] + [
                tail.text
                for tail in later
                if not tail.fits.isdisjoint(sounds[0])
                and (
                    form.next_cases is None
                    or tail.first_slot == "emphasis"
                    or tail.text.rstrip("ইও") in form.next_cases
                )
            ]
            for tail in tails:
                text = form.text + tail
                fits = form.fits | table[text].fits if text in table else form.fits
                table[text] = Stack(text, fits, slot, tuple(s + tail for s in form.siblings))
    return table


@cache
def _tails() -> dict[str, Stack | None]:
    """Return every end of a stack, with the stack that it is by itself."""
    table = stacks()
    return {text[cut:]: table.get(text[cut:]) for text in table for cut in range(len(text))}


def fits(stem: str, stack: Stack) -> bool:
    return not stack.fits.isdisjoint(last_sounds(stem))


def cuts(word: str) -> Iterator[tuple[str, Stack]]:
    """Yield each (stem, endings) that spells the word, longest stem first, fitting or not."""
    tails = _tails()
    for cut in range(len(word) - 1, 0, -1):
        tail = word[cut:]
        if tail not in tails:
            return
        if (stack := tails[tail]) and word[cut - 1] != HASANTA:
            yield word[:cut], stack


def splits(word: str) -> Iterator[tuple[str, Stack]]:
    """Yield each legal reading of a word as (stem, endings), longest stem first."""
    return iter(split_list(word))


# Each step of a verdict asks about the same word.
@lru_cache(maxsize=16)
def split_list(word: str) -> Sequence[tuple[str, Stack]]:
    found, tails = [], _tails()
    for cut in range(len(word) - 1, 0, -1):
        if (tail := word[cut:]) not in tails:
            break
        if (stack := tails[tail]) and word[cut - 1] != HASANTA:
            stem = word[:cut]
            if stack.fits is _ANY_SOUND or not stack.fits.isdisjoint(last_sounds(stem)):
                found.append((stem, stack))
                if stem[-1] == "ত" and tail[0] in VOWEL_SIGNS:
                    found.append((stem[:-1] + "ৎ", stack))
    return found


@lru_cache(maxsize=1 << 12)
def are_endings(text: str) -> bool:
    """Tell whether a text is nothing but endings, in any order, legal or not."""
    tails, places = _tails(), [len(text)]
    for end in places:
        for cut in range(end - 1, -1, -1):
            if (tail := text[cut:end]) not in tails:
                break
            if tails[tail] and cut not in places:
                places.append(cut)
    return 0 in places


def attach(stem: str, stack: Stack) -> str | None:
    """Put endings on a stem, in the form that its last sound calls for."""
    table = stacks()
    for text in (stack.text, *stack.variants):
        if text in table and fits(stem, table[text]):
            return join(stem, text)
    return None


def by_ear(word: str) -> Iterator[tuple[str, Stack]]:
    """Yield (stem, endings) where the endings may be misspelt too: গুল for গুলো, তা for টা."""
    table = _stacks_by_ear()
    heard = word.translate(_HEARD_IN_ENDINGS)
    for cut in range(max(2, len(word) - 10), len(word)):
        if stack := table.get(heard[cut:]):
            yield word[:cut].removesuffix(HASANTA), stacks().get(word[cut:], stack)


@cache
def _stacks_by_ear() -> dict[str, Stack]:
    table = {text.translate(_HEARD_IN_ENDINGS): stack for text, stack in stacks().items()}
    # A last ও or ই is typed as a sign, or as অ.
    loose = {
        text[:-1] + typed: stack
        for text, stack in table.items()
        for typed in _EMPHASIS_BY_EAR.get(text[-1], "")
    }
    return loose | {text.replace("\u09cb", ""): stack for text, stack in table.items()} | table
