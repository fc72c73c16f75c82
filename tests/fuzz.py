"""Coverage-guided fuzzing of every parser: each module in fuzzing/ has a `one_input(data)`.

usage: pip install atheris; python tests/fuzz.py -max_total_time=300
"""

import sys
from importlib import import_module
from pathlib import Path

TARGETS = {
    path.stem: import_module(f"fuzzing.{path.stem}").one_input
    for path in sorted(Path(__file__).with_name("fuzzing").glob("*.py"))
}


def one_input(data):
    if data:
        list(TARGETS.values())[data[0] % len(TARGETS)](data[1:])


if __name__ == "__main__":
    import atheris

    atheris.instrument_all()
    atheris.Setup(sys.argv, one_input)
    atheris.Fuzz()
