from hypothesis import given
from hypothesis import strategies as st

from fuzz import one_input


@given(st.binary(max_size=60))
def test_the_fuzz_target_holds(data):
    one_input(data)
