import pytest
from hypothesis import given
from hypothesis import strategies as st

from fuzz import TARGETS


@pytest.mark.parametrize("name", TARGETS)
@given(st.binary(max_size=60))
def test_the_fuzz_target_holds(name, data):
    TARGETS[name](data)
