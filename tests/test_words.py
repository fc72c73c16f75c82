"""Verdicts on single words: morphology, the word list and the spelling rules."""

import pytest

from banan import Checker, Settings
from banan_encoder import canonical
from banan_lexicon.builder.lists import read_lists
from banan_lexicon.lexicon import Lexicon
from helpers import nfc

RIGHT = {
    "endings by last sound": "মায়ের বইয়ের শরতের নদীর ঘরের মাথায় ছেলেগুলোকেও বইটিতেই ছাত্রদেরকে",
    "endings on loanwords and names": "সার্ভারগুলোতেও কম্পাইলারটির রবীন্দ্রনাথকেই ময়মনসিংহের",
    "common inflections near a commoner word": "সামনের ডালে ছায়ায় তাঁরাও চললেও ওঠার নড়তেও গ্রাহকেরাই",
    "pronouns": "তাঁহাদিগকে আমাদেরও তোমারটা তারি",
    "cholito verbs": "করব করবো জমেছিল লেখেন শোনো কেটেছিলাম খেয়েছ গেলুম দেবে শুয়েছি এগোচ্ছে করেননি",
    "causatives": "শিখিয়েছিলেন দেখিয়েছি খাইয়ে ঘোরাচ্ছিলাম দাঁড়াইয়াছিলেন",
    "sadhu verbs": "করিতেছিলাম যাইতেছে হইয়াছিল কহিলেন লইয়া গাহিতেছে",
    "compounds": "পোলিওমুক্ত নির্বাচনকেন্দ্রিক প্রতিরক্ষাসচিব উপমহাব্যবস্থাপকের সমুদ্রোপকূল",
    "Sanskrit joints": "প্রতিবেশিগণের শিক্ষার্থিবৃন্দ পুনর্গণনায় রক্তিমচ্ছটায় অন্তরালবর্তিনী",
    "a negation beside its commoner word": "অন্যায্যতা",
    "headwords that their list has damaged": "লব্ধকাম শব্দেন্দ্রিয় ন্যুব্জদেহ",
    "homophones": "যাঁরা যারা পোপ ভ্যাট পরা পড়া",
    "both spellings in good use": "শহিদ শহীদ ডেটা ডাটা হল হলো",
    "a final hasanta": "থাক্",
    "hasantas of older print": "ঝক্\u200cমক্ কোন্\u200cদিকে",
    "emphasis near a commoner word": "করিলেও বলারও মন্দিরেরও",
    "verse, and verbs of two syllables": "বলিনু চলিছে চমকিয়া হড়কে",
    "abbreviations": "কি.মি. কিঃমিঃ খ্রিঃপূঃ (রাদি.)",
    "places": "দেবিদ্বারে বড়বাইশদিয়া",
    "Latin letters between words": "ভিটামিনAযুক্ত",
    "ra with ya-phala": "র\u200d্যাঙ্কিং র\u200c্যাব",
}


@pytest.mark.parametrize("word", " ".join(RIGHT.values()).split())
def test_right_words(checker, word):
    assert checker.check(word) == []


@pytest.mark.parametrize(
    "word",
    "বইগুলোগুলো মানুষেরগুলোদের ছেলেরাদের বইটাটি ঘরকেতে দেশতে করেছিলামগুলো আমিওই মাথাের "
    "পরিমানগুলোতে কলমমটির আমদের অপনার কেদে জিলপিক পাসানভিত্তিক "
    "দেশেগুলো ঘরেরের বাংলাদেশকের প্রথমওকে শেষগুলোগুলো".split(),
)
def test_impossible_stacks_and_wrong_stems(checker, word):
    assert not checker.knows(word)


@pytest.mark.parametrize(
    ("word", "rule", "right", "reason"),
    [
        ("কন্ঠ", "misspelling", "কণ্ঠ", "ণত্ব"),
        ("পুরষ্কারগুলোতেও", "misspelling", "পুরস্কারগুলোতেও", "ষত্ব"),
        ("প্রতিযোগীতা", "misspelling", "প্রতিযোগিতা", "-তা"),
        ("ব্যাবহার", "misspelling", "ব্যবহার", "sandhi"),
        ("নিদিষ্ট", "misspelling", "নির্দিষ্ট", "reph"),
        ("পৌছে", "misspelling", "পৌঁছে", "ঁ"),
        ("অামি", "malformed", "আমি", "অ + া"),
        ("চঁাদ", "malformed", "চাঁদ", "before the vowel sign"),
        ("বলেে", "malformed", "বলে", "twice"),
        ("দু:খিত", "malformed", "দুঃখিত", "colon"),
    ],
)
def test_sure_corrections(checker, word, rule, right, reason):
    (finding,) = checker.check(word)
    assert (finding.rule, finding.fix, finding.suggestions[0]) == (rule, nfc(right), nfc(right))
    assert reason in finding.message


@pytest.mark.parametrize(
    ("text", "rule", "severity", "first"),
    [
        ("বাড়ীটির", "old-spelling", "information", "বাড়িটির"),
        ("কর্ম্মচারী", "old-spelling", "information", "কর্মচারী"),
        ("যাবেনা", "spacing", "warning", "যাবে না"),
        ("ভাই দের", "spacing", "warning", "ভাইদের"),
        ("বিশ্ববি দ্যালয়", "spacing", "warning", "বিশ্ববিদ্যালয়"),
        ("ঘরটিটি", "unknown-word", "error", "ঘরটি"),
        ("কলমম", "unknown-word", "error", "কলম"),
        ("উদাহরণঃ", "malformed", "error", "উদাহরণ:"),
    ],
)
def test_corrections_that_are_never_made_unasked(checker, text, rule, severity, first):
    (finding,) = checker.check(text)
    assert (finding.word, finding.rule, finding.severity) == (text, rule, severity)
    assert (finding.fix, finding.suggestions[0]) == (None, nfc(first))


@pytest.mark.parametrize(
    ("word", "first", "is_sure"),
    [("রৰণাবেৰণ", "রক্ষণাবেক্ষণ", True), ("পৰে", "পক্ষে", False), ("তোমাৰ", "তোমার", False)],
)
def test_an_assamese_ra_mostly_stands_for_ksha(checker, word, first, is_sure):
    (finding,) = checker.check(word)
    assert (finding.suggestions[0], finding.fix) == (first, first if is_sure else None)


def test_a_rule_gives_no_sure_fix_beside_another_likely_word(checker):
    (finding,) = checker.check("ষোষিতের")
    assert finding.fix is None
    assert "শোষিতের" in finding.suggestions


@pytest.mark.parametrize(
    "word", "সাংবাদকি মহাপরিচালকক বিশ্ববিদ্যলয় জনসাধরণ সমাবেশশের আরওও ঘরটাটা শাস্তিচুক্তি".split()
)
def test_slips_that_happen_to_parse(checker, word):
    assert not checker.knows(word)


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("মানুxষ", "মানুষ"),
        ("সক৹াল", "সকাল"),
        ("র্যাঙ্কিং", "র\u200d্যাঙ্কিং"),
        ("কার\u200d্যালয়", "কার্যালয়"),
        ("ধৈর\u200d্য", "ধৈর্য"),
        ("েছেল", "ছেলে"),
        ("এঁতিহ্য", "ঐতিহ্য"),
        ("দুর্দাস্ত", "দুর্দান্ত"),
        ("আমরাসবাইমিলে", "আমরা সবাই মিলে"),
        ("উত্সবমুখরতা", "উৎসবমুখরতা"),
        ("বলচি", "বলছি"),
        ("কাব্যাঞ্জলী", "কাব্যাঞ্জলি"),
    ],
)
def test_what_keyboards_scanners_and_old_print_leave(checker, text, first):
    (finding,) = checker.check(text)
    assert (finding.word, finding.suggestions[0]) == (text, first)


@pytest.mark.parametrize(
    ("word", "fix"),
    [("পরিবর্তীতে", None), ("যাত্রিগণের", None), ("রোগিগণের", None), ("নৈপুণ্যতার", "নৈপুণ্যের")],
)
def test_mending_a_stem_must_give_the_word_that_was_meant(checker, word, fix):
    assert checker.fix(word) == (fix or word)


def test_a_misspelling_said_twice_is_no_word(checker):
    assert not any(map(checker.knows, ("কন্ঠকন্ঠ", "ঝঝঝঝঝঝ", "ঝপটকিলমটর" * 2)))


def test_a_name_is_never_respelt_unasked(checker):
    assert checker.fix("তানজীম রীয়াজ") == "তানজীম রীয়াজ"


def test_the_lists_do_not_contradict_each_other():
    lists = read_lists()
    assert not lists.words & lists.corrections.keys()
    assert not lists.read_right & lists.read_wrong.keys()


def test_every_listed_correction_is_itself_right():
    lexicon, lists = Lexicon(), read_lists()
    faults = [lexicon.fault(canonical(word)) for word in (*lists.corrections, *lists.read_wrong)]
    fixes = {word for fault in faults if fault and fault.sure for word in fault.correction.split()}
    assert len(fixes) > 3000
    assert [word for word in fixes if not lexicon.knows(word)] == []


@pytest.mark.parametrize("pair", ["বহিঃলোক বহির্লোক", "বক্রকরণ বক্রীকরণ", "কৃপামানের কৃপাবানের"])
def test_parts_that_lack_their_sandhi(checker, pair):
    wrong, right = pair.split()
    (found,) = checker.check(wrong)
    assert (found.severity, found.suggestions[0], found.fix) == ("error", right, None)


@pytest.mark.parametrize("text", ["ভালুকে খেল।", "আমি খাচ্ছিনে।", "ধুর, যাঃ! হোঃ, থামো।"])
def test_right_forms_that_look_like_wrong_ones(checker, text):
    assert checker.check(text) == []


def test_a_poets_word_that_looks_like_a_misspelling_is_not_fixed(checker):
    assert checker.fix("আধ আঁচরে বসো।") == "আধ আঁচরে বসো।"


@pytest.mark.parametrize("pair", ["উপলধ্বি উপলব্ধি", "প্রতিশদ্ব প্রতিশব্দ", "পাঠযক্রম পাঠ্যক্রম"])
def test_a_damaged_headword_is_no_word(checker, pair):
    wrong, right = pair.split()
    assert checker.suggest(wrong)[0] == right


def test_an_unlikely_coinage_is_not_offered(checker):
    coined = nfc("পর্বাভিমুখী")
    assert checker.knows(coined)
    assert coined not in checker.suggest("পুর্বাভিমুখী")


def test_a_users_word_with_an_ending_is_no_coinage():
    assert "সরকামের" in Checker(Settings(words=("সরকাম",))).suggest("সরকামর")


@pytest.mark.parametrize("words", ["পরিশোধ করে", "সাক্ষ্য দিতে"])
def test_a_word_run_onto_a_verb_or_a_small_word_is_no_compound(checker, words):
    (found,) = checker.check(words.replace(" ", ""))
    assert found.severity in ("error", "warning")
    assert found.suggestions[0] == words
