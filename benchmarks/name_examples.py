"""Unknown words with their neighbours, each a slip or not, for fitting the model of names.

Those of edited text count as no slips, though some are. Slips are real ones, and ones that are
made by doing to a word of the same texts what the real ones did to theirs.
"""

import lzma
import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from random import Random
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from banan.rules.possible_name.beside import word_after, word_before
from banan_encoder import canonical
from banan_lexicon import (
    EDGE,
    UNKNOWN_WORD,
    Lexicon,
    language_model,
    names,
    read_sections,
    words_of,
)
from banan_lexicon.store import entry
from evaldata import CLEAN_SETS, WORD, Pair, clean_files, read_pairs
from mistakes import KINDS, mistyped

PAIR_SETS = ("classic", "comments", "docs", "ocr", "slips", "typing")
_CORPUS_TEXTS = ("wikipedia", "literature", "everyday")
_DOCUMENT_LENGTH = 100_000
# Made slips for each unknown word of a text, and how many of them have another beside them.
_MADE, _SLOPPY_SHARE = 1.5, 0.08
_RARE_COUNT = 100
# Of the made slips, some are a habit and recur with their word in its document. Of the rest, some
# stand twice, about as in the corrected documentation.
_HABIT_SHARE, _TWICE_SHARE = 0.25, 0.12
_CUES_BEFORE = ("short-titles", "plain-titles", "titles", "roles", "naming-before", "")
_CUES_AFTER = ("plain-family", "family", "address", "speech", "naming-after", "places", "")

Place = tuple[str, str]


class Example(NamedTuple):
    source: str
    is_slip: bool
    word: str
    before: str
    after: str
    uses: int = 1
    # The word that was meant. All the slips for one word are fitted on, or tested on, together.
    meant: str = ""


class Examples:
    def __init__(self, shared: Path) -> None:
        self._shared = shared
        self._random = Random(0)
        self._lexicon = Lexicon()
        self._unknown: dict[str, bool] = {}
        self._pairs = {name: read_pairs(shared / f"eval/pairs/{name}.tsv") for name in PAIR_SETS}
        self._pairs["listed"] = list(_listed_misspellings(self._lexicon))
        self._edits = _edits([pair for pairs in self._pairs.values() for pair in pairs])
        self._places: dict[str, list[Place]] = defaultdict(list)

    def __iter__(self) -> Iterator[Example]:
        for source, text in self._texts():
            found = list(self._in_edited_text(source, text))
            yield from found
            yield from self._made_slips(source, text, max(round(_MADE * len(found)), 4000))
        yield from self._marked()
        yield from self._people()
        yield from self._real_slips()

    def _texts(self) -> Iterator[tuple[str, str]]:
        for name in CLEAN_SETS:
            texts = (path.read_text("utf-8") for path in clean_files(self._shared / "eval", name))
            yield name.removesuffix(".txt"), "\n\n".join(texts)
        for name in _CORPUS_TEXTS:
            with lzma.open(self._shared / f"corpus/{name}.txt.xz", "rt", encoding="utf-8") as file:
                yield name, file.read().replace("\n", "\n\n")

    def _is_unknown(self, word: str) -> bool:
        if word not in self._unknown:
            fault = self._lexicon.fault(word) if len(word) > 1 else None
            self._unknown[word] = bool(
                fault and fault.rule == UNKNOWN_WORD and not fault.correction
            )
        return self._unknown[word]

    def _in_edited_text(self, source: str, text: str) -> Iterator[Example]:
        words = {word: canonical(word) for word in set(WORD.findall(text))}
        unknown = {typed: word for typed, word in words.items() if self._is_unknown(word)}
        found = [match for match in WORD.finditer(text) if match[0] in unknown]
        keys = [(names.bare(unknown[m[0]]), m.start() // _DOCUMENT_LENGTH) for m in found]
        places = [_place(text, match) for match in found]
        # As in a check, uses between the same neighbours count once.
        uses = Counter(key for key, _ in set(zip(keys, places, strict=True)))
        for match, key, place in zip(found, keys, places, strict=True):
            yield Example(source, False, unknown[match[0]], *place, uses[key])

    def _made_slips(self, source: str, text: str, wanted: int) -> Iterator[Example]:
        random = self._random
        starts = [match.start() for match in WORD.finditer(text)]
        often = Counter((m[0], m.start() // _DOCUMENT_LENGTH) for m in WORD.finditer(text))
        while wanted:
            match = WORD.match(text, random.choice(starts))
            # A longer word has more room for a slip.
            if not match or random.random() * 8 > len(match[0]):
                continue
            if not self._lexicon.knows(word := canonical(match[0])):
                continue
            before, after = _place(text, match)
            self._places[word].append((before, after))
            # The misspelling of a name is somebody else's name.
            if (
                names.bare(word) in names.listed()
                and language_model().count(word) < 10 * _RARE_COUNT
            ):
                continue
            # People misspell a rare word far more often than a common one.
            if random.random() > (_RARE_COUNT / max(language_model().count(word), 1)) ** 0.15:
                continue
            if random.random() < 0.04 and WORD.fullmatch(after):
                slip, after = word + after, EDGE
            else:
                slip = self._slip(word) if random.random() < 0.8 else self._slip(self._slip(word))
            if self._is_unknown(slip):
                before, after = map(self._perhaps_slip, (before, after))
                uses = self._uses(often[match[0], match.start() // _DOCUMENT_LENGTH])
                yield Example(f"made in {source}", True, slip, before, after, uses, word)
                wanted -= 1

    def _uses(self, of_its_word: int) -> int:
        chance = self._random.random
        if chance() < _HABIT_SHARE:
            return round(math.pow(of_its_word, chance()))
        return 1 + (chance() < _TWICE_SHARE)

    def _perhaps_slip(self, word: str) -> str:
        is_sloppy = len(word) > 3 and self._random.random() < _SLOPPY_SHARE
        return self._slip(word) if is_sloppy else word

    def _slip(self, word: str) -> str:
        random = self._random
        spans = [(at, at + size) for at in range(len(word)) for size in (1, 2, 3)]
        spans = [(at, end) for at, end in spans if end <= len(word) and word[at:end] in self._edits]
        if spans and random.random() < 0.7:
            weights = [len(self._edits[word[at:end]]) for at, end in spans]
            ((at, end),) = random.choices(spans, weights)
            return canonical(word[:at] + random.choice(self._edits[word[at:end]]) + word[end:])
        return mistyped(word, random.choice(KINDS), random) if len(word) > 1 else word

    def _marked(self) -> Iterator[Example]:
        pieces = (self._shared / "eval/marked/sentences.txt").read_text("utf-8").split("\n")
        for parts in (line.split("$") for line in pieces):
            text, edges = "".join(parts), list(accumulate(map(len, parts)))
            for match in WORD.finditer(text):
                if self._is_unknown(word := canonical(match[0])):
                    is_slip = sum(edge <= match.start() for edge in edges) % 2 == 1
                    yield Example("marked", is_slip, word, *_place(text, match))

    def _people(self) -> Iterator[Example]:
        """The texts have too few titles, so every other full name is put between cue words."""
        sections = {
            name: words_of(lines) for name, lines in read_sections("names/cues.txt").items()
        }
        sections["short-titles"] = [f"{title}." for title in sections["short-titles"]]
        rows = (self._shared / "corpus/people.tsv").read_text("utf-8").splitlines()
        for row in rows[::2]:
            left, right = (
                self._random.choice(sections.get(self._random.choice(kinds), [EDGE]))
                for kinds in (_CUES_BEFORE, _CUES_AFTER)
            )
            words = [left, *WORD.findall(canonical(row)), right]
            for before, word, after in zip(words, words[1:], words[2:], strict=False):
                if self._is_unknown(word):
                    yield Example("people", False, word, before, after)

    def _real_slips(self) -> Iterator[Example]:
        """Put each in its own sentence if it has one, or else where the right word stood."""
        anywhere = [place for places in self._places.values() for place in places]
        rows = (self._shared / "eval/pairs/docs.tsv").read_text("utf-8").splitlines()
        sentences = {row.split("\t")[0]: row.split("\t")[2] for row in rows}
        uses = Counter(WORD.findall("\n".join(rows)))
        for source, pairs in self._pairs.items():
            for typed, right in pairs:
                word = canonical(typed)
                if WORD.fullmatch(typed) and (source == "listed" or self._is_unknown(word)):
                    place, here = self._random.choice(self._places.get(right) or anywhere), 1
                    if source == "docs" and (match := re.search(typed, sentences[typed])):
                        place, here = _place(sentences[typed], match), max(uses[typed] - 1, 1)
                    yield Example(source, True, word, *place, here, right)


def _listed_misspellings(lexicon: Lexicon) -> Iterator[Pair]:
    for word, packed in lexicon.store.table("words").items():
        if packed[0] != entry.RIGHT and (right := entry.unpack(packed).correction):
            yield word, right


def _place(text: str, match: re.Match[str]) -> Place:
    return word_before(text, match.start()), word_after(text, match.end())


def _edits(pairs: list[Pair]) -> dict[str, list[str]]:
    """Return what was typed for each group of letters. An added letter goes with the one before."""
    edits = defaultdict(list)
    for typed, right in ((canonical(typed), right) for typed, right in pairs):
        if WORD.fullmatch(typed) and Levenshtein.distance(typed, right) <= 2:
            for tag, start, end, first, last in Levenshtein.opcodes(right, typed).as_list():
                kept = tag == "insert" and start > 0
                if tag != "equal":
                    edits[right[start - kept : end]].append(typed[first - kept : last])
    return dict(edits)
