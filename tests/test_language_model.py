"""The trigram model, and the files that hold the fitted models."""

from array import array
from pathlib import Path

import pytest

from banan_lexicon.context.fingerprints import Fingerprints, pack_fingerprints
from banan_lexicon.context.modelfile import model_path, read_arrays, write_arrays
from banan_lexicon.context.ngrams import LanguageModel, language_model
from banan_lexicon.context.tokens import model_tokens
from banan_lexicon.store.tables import LexiconError

UNSEEN = "ঝঞঝঞঝ"


def test_tokens_stand_for_what_is_no_bangla_word():
    assert " ".join(model_tokens("“মা-বাবা” ৩.৫টি PDF; কী?!")) == "মা বাবা 0 টি A , কী ।"


def test_neighbours_on_either_side_count():
    fit = language_model().fit
    assert fit("আশা", (), ("করি",)) > 2 > fit("আসা", (), ("করি",))
    assert fit("আসা", ("ফিরে",), ()) > 2 > fit("আশা", ("ফিরে",), ())


def test_a_longer_history_sharpens_the_guess():
    guess = language_model().log_probability
    assert 0 > guess("সালে", ("।", "0")) > guess("সালে", ("0",)) > guess("সালে") > guess(UNSEEN)


@pytest.mark.parametrize("unseen", [UNSEEN, "", "\ud800"])
def test_no_evidence_is_zero(unseen):
    model = language_model()
    assert model.count("এবং") > model.count("নদী") > model.count(unseen) == 0
    assert model.fit("নদী") == model.fit("নদী", (unseen,), (unseen,)) == 0
    assert model.fit(unseen, ("এই",), ("থেকে",)) == 0


def test_a_table_keeps_its_numbers_and_not_its_keys(tmp_path):
    entries = {f"key {number}": number % 256 - 128 for number in range(3001)}
    path = tmp_path / "table.bin"
    write_arrays(str(path), {"odd": array("b", [1]), **pack_fingerprints(entries.items())})
    table = Fingerprints(read_arrays(str(path)))
    assert {key: table.get(key) for key in entries} == entries
    assert table.get("another key") is None
    assert b"key" not in path.read_bytes()


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:9], lambda b: b[:-4], lambda b: b[:99] + b"?" + b[100:]]
)
def test_a_damaged_model_is_refused(tmp_path, damage):
    path = tmp_path / "ngrams.bin"
    with pytest.raises(LexiconError, match="cannot be read"):
        LanguageModel(str(path))
    path.write_bytes(damage(Path(model_path("ngrams")).read_bytes()))
    with pytest.raises(LexiconError, match="damaged"):
        LanguageModel(str(path))
