"""A unified diff of fixes, which `patch -p0` and `git apply -p0` take."""

import json
from collections.abc import Iterator

from banan.errors import visible

_CONTEXT = 3


def unified_diff(path: str, old: str, new: str) -> Iterator[str]:
    """Yield the diff's lines. A fix never adds or removes a line, so no search is needed."""
    before, after = old.split("\n"), new.split("\n")
    count = len(before) - (not before[-1])
    hunks: list[list[int]] = []
    for at in (at for at in range(count) if before[at] != after[at]):
        if not hunks or at - _CONTEXT > hunks[-1][1]:
            hunks.append([max(at - _CONTEXT, 0), 0])
        hunks[-1][1] = min(at + _CONTEXT + 1, count)
    name = path if visible(path) == path else json.dumps(path)
    # A tab tells patch where a name with spaces ends.
    name += "\t" * (" " in name)
    yield from (f"--- {name}", f"+++ {name}") if hunks else ()
    for start, end in hunks:
        yield f"@@ -{start + 1},{end - start} +{start + 1},{end - start} @@"
        for at in range(start, end):
            is_same = before[at] == after[at]
            for line in [" " + before[at]] if is_same else ["-" + before[at], "+" + after[at]]:
                yield line
                if at == len(before) - 1:
                    yield "\\ No newline at end of file"
