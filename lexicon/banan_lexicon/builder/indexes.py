"""The tables of the compiled file, made from the decided entries."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from banan_lexicon.builder import loanwords
from banan_lexicon.builder.halves import halves_table
from banan_lexicon.builder.keys import metaphone, sound_key
from banan_lexicon.builder.parts import Parts
from banan_lexicon.builder.slips import slip_table
from banan_lexicon.morphology.parser import Parser
from banan_lexicon.morphology.spelling_rules import fold
from banan_lexicon.store import entry
from banan_lexicon.store.entry import Entry
from banan_lexicon.store.nearness import nearness_table
from banan_lexicon.store.sound import deletions, skeleton
from banan_lexicon.store.weights import load_weights

# Each list keeps its commonest words: a rare word among so many would not be ranked first.
_MAX_SAME_SOUND = 60
_MAX_NEAR_SOUND = 20

_MIN_TWIN_ZIPF, _MIN_NEAR_ZIPF = 1.5, 2.0
_MIN_SKELETON_ZIPF = 2.4
_MIN_MEANT_ZIPF = 2.7
# A slip whose best parse scores this low is refused without the help of its rival.
_HOPELESS = -1.0


def build_tables(entries: dict[str, Entry]) -> dict[str, dict[str, str]]:
    right = [word for word, found in entries.items() if found.kind == entry.RIGHT]
    right.sort(key=lambda word: (-entries[word].zipf, word))
    offered = [word for word in right if not entries[word].flags & entry.OFFENSIVE]
    postings = {word: word + entry.pack_numbers(entries[word]) for word in offered}
    keys = {word: sound_key(word) for word in offered}
    near = [word for word in offered if _is_worth_a_wide_search(entries[word])]
    trusted = [w for w in offered if entries[w].flags & (entry.HEADWORD | entry.VERB)]

    def index(
        words: list[str], keys_of: Callable[[str], Iterable[str]], limit: int | None = None
    ) -> dict[str, str]:
        groups = defaultdict(list)
        for word in words:
            for key in keys_of(word):
                groups[key].append(postings[word])
        return {key: " ".join(group[:limit]) for key, group in groups.items()}

    twins = defaultdict(list)
    for word in trusted:
        twins[fold(word)].append(word)
    weights = load_weights("formation")
    parts = {"parts": Parts(entries).table(weights)}
    parser = Parser(entries.get, parts.__getitem__, weights)
    return parts | {
        "slips": slip_table(entries, lambda slip: parser.best_parse(slip)[0] > _HOPELESS),
        "words": {word: entry.pack(found) for word, found in entries.items()},
        "common": {"words": " ".join(w for w in right if entries[w].zipf >= entry.COMMON_ZIPF)},
        "halves": halves_table(entries),
        "loanwords": loanwords.loanword_table(),
        "nearness": nearness_table(_likely_meant(entries, right)),
        # A rule corrects to a word only if it is the one such word, and in real use.
        "twins": {
            key: word
            for key, (word, *others) in twins.items()
            if not others and not entries[word].flags & entry.NAME
            if entries[word].zipf >= _MIN_TWIN_ZIPF
        },
        "sounds": index(offered, lambda word: [keys[word]], _MAX_SAME_SOUND),
        "near": index(near, lambda word: deletions(keys[word]), _MAX_NEAR_SOUND),
        "skeletons": index(
            [word for word in near if entries[word].zipf >= _MIN_SKELETON_ZIPF],
            lambda word: [skeleton(keys[word])],
            _MAX_NEAR_SOUND,
        ),
        "starts": index(offered, lambda word: [word[:2]])
        | index(offered, lambda word: [word[0]], _MAX_SAME_SOUND),
        # For the published method, which scans everything: commonest first, a pair for each code.
        "scan": {"pairs": " ".join(f"{w} {code}" for w in offered for code in metaphone(w))},
    }


def _likely_meant(entries: dict[str, Entry], right: list[str]) -> list[tuple[str, float]]:
    common = [(w, entries[w].zipf) for w in right if entries[w].zipf >= _MIN_MEANT_ZIPF]
    return common + loanwords.as_meant()


def _is_worth_a_wide_search(found: Entry) -> bool:
    """A rare inflected form is found through its stem."""
    is_trusted_stem = found.flags & (entry.STEM | entry.VERB) and not found.flags & entry.UNREAD
    return found.zipf >= (1 if is_trusted_stem else _MIN_NEAR_ZIPF)
