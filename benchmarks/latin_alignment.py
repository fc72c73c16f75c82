"""Aligning a Latin spelling with its Bangla word: each letter writes one piece, perhaps empty."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from random import Random

from banan_encoder import roman
from banan_encoder.script import HASANTA, VOWEL_SIGNS
from evaldata import Pair

Aligned = list[tuple[str, str]]
Chances = dict[str, dict[str, float]]

_MAX_PIECE = 5
_ROUNDS = 6
_NEGLIGIBLE = 2e-5
_VOWELS = "aeiou"
# Habits of chat: these letters, when they write this, may be typed so, and how often.
_HABITS = (
    ("ch", "ছ", "s", 0.4), ("ch", "ছ|চ", "c", 0.5), ("bh", "ভ", "v", 0.8), ("sh", ".*", "s", 0.5),
    ("ph", "ফ", "f", 0.7), ("j", ".*", "z", 0.1), ("e", "এ", "a", 0.5), ("e", "ে", "a", 0.12),
    ("y", "\u09df", "i", 0.4), ("o", "ো", "u", 0.1), ("u", "ু", "o", 0.1), ("i", "ি", "e", 0.06),
    ("cch", "চ্ছ", "ss", 0.3), ("a", "া", "e", 0.03),
)  # fmt: skip


def _steps(word: str) -> list[list[tuple[int, str]]]:
    """Return the pieces that begin at each place. A hasanta goes with what follows it."""
    return [
        [
            (end, word[start:end])
            for end in range(start, min(start + _MAX_PIECE, len(word)) + 1)
            if not word[start:end].endswith(HASANTA)
        ]
        for start in range(len(word) + 1)
    ]


def _first_guess(letter: str, piece: str) -> float:
    if not piece:
        return 0.3 if letter in "aoh" else 0.03
    core = piece.lstrip(HASANTA)
    is_vowel = core[0] in VOWEL_SIGNS or "অ" <= core[0] <= "ঔ"
    alike = letter in _VOWELS if is_vowel else roman(core[0])[0].lower().startswith(letter)
    return (1 if alike else 0.05) * 0.08 ** (len(core) - 1)


def fit_chances(pairs: Sequence[Pair]) -> Chances:
    """Return the chance of each piece for each letter, by expectation maximisation."""
    chances: Chances = defaultdict(dict)
    for latin, word in pairs:
        for piece in {piece for steps in _steps(word) for _, piece in steps}:
            for letter in latin:
                if piece not in chances[letter]:
                    chances[letter][piece] = _first_guess(letter, piece)
    for _ in range(_ROUNDS):
        counts: Chances = defaultdict(lambda: defaultdict(float))
        for latin, word in pairs:
            for letter, piece, share in _expected(latin, word, chances):
                counts[letter][piece] += share
        for letter, row in counts.items():
            total = sum(row.values())
            chances[letter] = {p: n / total for p, n in row.items() if n / total > _NEGLIGIBLE}
    return chances


def _expected(latin: str, word: str, chances: Chances) -> Iterator[tuple[str, str, float]]:
    steps, forward, arcs = _steps(word), {0: 1.0}, []
    for letter in latin:
        row, after, taken = chances[letter], defaultdict[int, float](float), []
        for start, so_far in forward.items():
            for end, piece in steps[start]:
                if chance := row.get(piece):
                    after[end] += so_far * chance
                    taken.append((start, end, piece, so_far, chance))
        forward = after
        arcs.append(taken)
    if not (total := forward.get(len(word))):
        return
    backward = {len(word): 1 / total}
    for letter, taken in zip(reversed(latin), reversed(arcs), strict=True):
        before = defaultdict[int, float](float)
        for start, end, piece, so_far, chance in taken:
            if rest := backward.get(end):
                before[start] += chance * rest
                yield letter, piece, so_far * chance * rest
        backward = before


def align(latin: str, word: str, chances: Chances) -> Aligned:
    """Return the likeliest alignment, or an empty one."""
    steps = _steps(word)
    best: dict[int, tuple[float, tuple[str, ...]]] = {0: (1.0, ())}
    for letter in latin:
        row, before, best = chances[letter], best, {}
        for start, (so_far, pieces) in before.items():
            for end, piece in steps[start]:
                if piece in row:
                    chance = so_far * row[piece]
                    if end not in best or chance > best[end][0]:
                        best[end] = chance, (*pieces, piece)
    return list(zip(latin, best[len(word)][1], strict=True)) if len(word) in best else []


def as_in_chat(aligned: Aligned, random: Random) -> Aligned:
    """Return the word as it might be typed in haste, with vowels left out."""
    latin, typed, at = "".join(letter for letter, _ in aligned), Aligned(), 0
    haste = random.choice((0, 0.3, 0.8))
    while at < len(aligned):
        letter, piece = aligned[at]
        for usual, writes, instead, rate in _HABITS:
            if latin.startswith(usual, at):
                written = "".join(piece for _, piece in aligned[at : at + len(usual)])
                if re.fullmatch(writes, written) and random.random() < rate:
                    typed += zip(instead, (written[0], written[1:]) if instead[1:] else (written,))  # noqa: B905
                    at += len(usual)
                    break
        else:
            at += 1
            rate = haste * (1 if letter in "ao" else 0.6) * (1 if at < len(aligned) else 0.25)
            if letter in _VOWELS and typed and len(piece) < 2 and random.random() < rate:
                typed[-1] = typed[-1][0], typed[-1][1] + piece
            else:
                typed.append((letter, piece))
    return typed
