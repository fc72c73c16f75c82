"""The `wrong-word` rule, and the files that it is fitted from."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from banan import Checker, Settings
from banan.text.running import running_tokens, word_spans
from banan_encoder.script import join_nuktas
from banan_lexicon import LexiconError, read_lines
from banan_lexicon.context.modelfile import model_path
from banan_lexicon.context.rivals import Rivals
from banan_lexicon.context.vectors import Vectors
from confusions import confusions
from helpers import check, nfc


def wrong(checker, text, language="markdown"):
    found = checker.check(text, language)
    return [f"{f.word}>{f.suggestions[0]}" for f in found if f.rule == "wrong-word"]


@pytest.mark.parametrize(
    "sentence",
    [
        "ছোটবেলার কথা খুব মনে পরে>পড়ে ।",
        "দুই দিন পড়ে>পরে তিনি ফিরে এলেন।",
        "তিনি সাদা পাঞ্জাবি পড়েছেন>পরেছেন ।",
        "চোর পুলিশের হাতে ধরা পরেছে>পড়েছে ।",
        "তার ফিরে আশার>আসার কথা ছিল।",
        "আমি বাংলা ভাসায়>ভাষায় কথা বলি।",
        "তিনি নিজের দোষ শিকার>স্বীকার করেছেন।",
        "সে হামলার স্বীকার>শিকার হয়েছে।",
        "পায়ে কাটা>কাঁটা ফুটেছে।",
        "সে কোনোমতে বেচে>বেঁচে গেল।",
        "দাম পাঁচ লক্ষ্য>লক্ষ টাকা।",
        "আমার জীবনের লক্ষ>লক্ষ্য ডাক্তার হওয়া।",
        "তোমার নাম কি>কী ?",
        "তুমি কি>কী রকম আছ?",
        "কি>কী বই চাও?",
        "এতে তোমার ক্ষতি কি>কী ?",
        "পুকুরে হাস>হাঁস সাঁতার কাটে।",
        "সবার মতো>মত প্রকাশের অধিকার আছে।",
        "আমরা জারা>যারা গ্রামে থাকি।",
        "বালক বিছানায় ঘুমাইয়া পরিল>পড়িল ।",
        "সে নূতন শাড়ি পড়িয়া>পরিয়া বাহির হইল।",
    ],
)
def test_the_sentence_decides(checker, sentence):
    (pair,) = (word for word in sentence.split() if ">" in word)
    written, meant = pair.split(">")
    assert wrong(checker, nfc(sentence.replace(pair, written))) == [nfc(pair)]
    assert wrong(checker, sentence.replace(pair, meant)) == []


@pytest.mark.parametrize(
    "text",
    [
        "সে শাড়ি পরে বই পড়ে। শাড়িটা মাটিতে পড়ে গেল। জামায় কালি পড়েছে। টুপি পরে নামাজ পড়ে।",
        "বই কেনার পরে সে বাড়ি গেল। তিনি চোখ বুজে রইলেন। জমির মাপ নেওয়া হলো।",
        "আমি জানি সে কী চায়। তুমি কি যাবে? বিষয়টি লক্ষ করুন। বিষয়টি লক্ষ্য করুন।",
        "কাজ কি হয়েছে? সে কি কাজ করে? তারা কি ভেবে দেখেছে? ভাত কি হচ্ছে?",
        "কি বোর্ড চাপুন। এপিআই কি নিয়ে কাজ করুন। যাবে? কি না?",
        "দেখতে তার মতো, তবে লম্বা। ঘরটা গুহার মতো ছিল। সে কোনো দিকে তাকাল না। কোনও কাজ নেই।",
        "তিনি মিসর গেলেন। তিনি মিশর গেলেন। তাঁর বই ছিল। তার বই ছিলো।",
        "যতিচিহ্ন ভুল হলে দাগ পড়বে, যেমন দাঁড়ির জায়গায় X। তাঁর স্ত্রী বোরকা পরেন।",
        "কাজ হবে কাঁটায় কাঁটায়। তাঁর আসা নিয়ে কারও আশা নেই।",
        "গতকাল জাক দ্যুভাঁতিয়ে আসেন। জনাব জারা বলেন। লেখায় ‘পরতে’ শব্দটি আছে। ৫টার পরে এসো।",
        "বই `পরতে` হবে। https://example.org/বই/পরতে/হবে",
    ],
)
def test_right_words_are_left_alone(checker, text):
    assert wrong(checker, text) == []


@pytest.mark.parametrize("gap", [" ", "\n", "\r\n", " *", " [", "\u00a0"])
def test_a_sentence_runs_through_markup_and_soft_breaks(checker, gap):
    close = {" *": "*", " [": "](a.md)"}.get(gap, "")
    assert wrong(checker, nfc(f"সে শাড়ি{gap}পড়ে{close} এল।")) == [nfc("পড়ে>পরে")]


@pytest.mark.parametrize("gap", ["। ", "\n\n", "\r\n\r\n", "\n# "])
def test_another_sentence_is_no_evidence(checker, gap):
    assert wrong(checker, f"সে কিনল শাড়ি{gap}পড়ে এল।") == []


def test_a_doubled_word_is_wrong_twice(checker):
    assert wrong(checker, "আমরা জারা জারা এসেছি।") == ["জারা>যারা"] * 2


def test_an_older_spelling_is_wrong_only_against_the_writers_habit(checker):
    older = "আমার কোন সমস্যা নেই। "
    assert [finding.rule for finding in checker.check(older * 4)] == ["old-spelling"] * 4
    assert Checker(Settings(rules={"old-spelling": "off"})).check(older * 4) == []
    assert Checker(Settings(fix_old_spelling=True)).fix(older) == older
    assert wrong(checker, older + "তার কোনো দোষ নেই। " * 3) == ["কোন>কোনো"]


def test_the_sense_tells_an_older_spelling_from_the_word_that_still_has_it(checker):
    found = checker.check("তার কোন দোষ ছিল না। সে পাখির মত উড়ছে।")
    assert [(f.word, f.suggestions[0]) for f in found] == [("কোন", "কোনো"), ("মত", "মতো")]
    text = "তুমি কোন বই পড়োনি? সে কোন দিকে গেল জানি না। এটা আমার মত। তিনি সবার মত জানতে চান।"
    assert checker.check(text) == []


def test_the_users_words_and_settings_win():
    text = "আমরা জারা গ্রামে থাকি।"
    assert wrong(Checker(Settings(words=("জারা",))), text) == []
    assert wrong(Checker(Settings(rules={"wrong-word": "off"})), text) == []
    assert wrong(Checker(Settings(forbidden={"যারা": "যাঁরা"})), text) == []


def test_it_is_a_warning_that_explains_and_is_never_fixed(checker):
    text = "আমি বই পরতে বসেছি।"
    (record,) = check(stdin=text).records
    assert record["severity"] == "warning"
    assert nfc("(পড়া: read, fall; পরা: wear)") in record["message"]
    assert checker.fix(text) == text


@given(st.text("কড়য\u09bc\u09dc\u200c\u200d ।,.৩5a\n\r\u2029\u00a0-“"))
def test_each_word_token_has_its_place(text):
    tokens = running_tokens(text)
    places = [at for at, token in enumerate(tokens) if token not in list("।,0A")]
    for asked in (places, places[1::2]):
        spans = word_spans(text, tokens, asked)
        assert [join_nuktas(text[slice(*spans[at])]) for at in asked] == [tokens[a] for a in asked]


def test_the_data_files_and_the_fitted_table_agree():
    named = [line.split(" = ")[0] for line in read_lines("context/senses.txt")]
    listed = {pair[2:4] for pair in confusions(lambda word: 0)}
    assert sorted(named) == sorted({name for pair in listed for name in pair})
    rivals = Rivals()
    fitted = {(r.written_sense, r.sense) for word in rivals.suspects for r in rivals.of(word)}
    assert fitted <= listed


@pytest.mark.parametrize(("model", "name"), [(Rivals, "rivals"), (Vectors, "vectors")])
def test_a_damaged_model_is_refused(tmp_path, model, name):
    (tmp_path / name).write_bytes(Path(model_path(name)).read_bytes()[:-1])
    with pytest.raises(LexiconError, match="damaged"):
        model(str(tmp_path / name))


def test_a_text_that_keeps_to_the_older_spelling_needs_no_cue(checker):
    def noted(text):
        return [f.start for f in checker.check(text) if f.rule == "old-spelling"]

    text, habit = "বড় কোন শহরে গেলে দাম বাড়ে। সে কোন বইগুলো নেবে বলো। ", "আমার কোন সমস্যা নেই। " * 3
    assert noted(text) == []
    assert noted(text + habit)[:2] == [text.index("কোন"), len(text) + habit.index("কোন")]
    assert text.index("কোন") not in [
        f.start for f in checker.check(text + habit + "তার কোনো দোষ নেই। " * 9)
    ]


def test_older_print_that_never_tells_the_two_apart_gets_notes(checker):
    def rules(text):
        return {f.rule for f in checker.check(text)}

    older = "তোমার নাম কি? " * 8
    assert rules(older) == {"old-spelling"}
    assert rules(older + "তার নাম কী জানি না। " * 24) == {"wrong-word"}


def test_a_question_for_yes_or_no_does_not_ask_which(checker):
    assert [f.suggestions[0] for f in checker.check("তোমার কি কোন ভাই আছে?")] == ["কোনো"]


def test_a_question_runs_through_a_soft_break(checker):
    assert checker.check("তুমি কোন বই\nচাও না?") == []
