"""What `--fix`, `--diff`, fix-all and `Checker.fix` must leave alone."""

import pytest


@pytest.mark.parametrize("name", ["গান/কন্ঠ.mp3", "#কন্ঠ", "@কন্ঠ", "আমার_কন্ঠ"])
def test_what_names_something_else_is_not_fixed(checker, name):
    assert checker.fix(f"{name} আর কন্ঠ", "text") == f"{name} আর কণ্ঠ"
