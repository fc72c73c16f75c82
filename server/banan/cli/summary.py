"""What a run says of itself on stderr: what it changed, found and passed over."""

from collections import Counter
from collections.abc import Iterator

from banan.cli.inputs import PassedOver
from banan.messages import Say


class Tally:
    def __init__(self) -> None:
        self.files = self.findings = self.failing = self.fixable = self.fixed = 0
        self.said: set[str] = set()

    def add(self, findings: int, failing: int, fixable: int) -> None:
        self.files += 1
        self.findings += findings
        self.failing += failing
        self.fixable += fixable


def fixes_made(say: Say, path: str, changes: Counter[tuple[str, str]]) -> str:
    listed = (
        f"{shown(old)} → {shown(new)}" + f" ({count})" * (count > 1)
        for (old, new), count in changes.items()
    )
    return say("fixed {path}: {changes}", path=path, changes=", ".join(listed))


def shown(text: str) -> str:
    """Quote what is more than letters, so that a space or a comma can be seen."""
    return text if text.split() == [text] and "," not in text else f"“{text}”"


def summary(say: Say, tally: Tally, passed_over: PassedOver, is_fixing: bool) -> Iterator[str]:
    if tally.files:
        results = ", ".join(_results(say, tally, is_fixing))
        yield say(
            "checked {files}: {results}", files=count_of_files(say, tally.files), results=results
        )
    else:
        yield say("nothing was checked")
    yield from left_out(say, passed_over)


def _results(say: Say, tally: Tally, is_fixing: bool) -> Iterator[str]:
    if is_fixing:
        yield say("{count} fixed", count=tally.fixed)
        yield say("{count} left", count=tally.findings)
    elif tally.findings:
        count = tally.findings
        yield say("1 finding") if count == 1 else say("{count} findings", count=count)
        yield say("{count} fixable with --fix", count=tally.fixable)
    else:
        yield say("no findings")


def review_results(
    say: Say, findings: dict[str, int], changes: dict[str, int], added: list[str]
) -> Iterator[str]:
    """Both counts are by file."""
    for path, count in changes.items():
        yield say("saved {path} (changes: {count})", path=path, count=count)
    if added:
        yield say("added to a word list: {words}", words=", ".join(added))
    if not findings:
        yield say("nothing was checked")
    elif not changes and not added:
        results = say("nothing changed") if any(findings.values()) else say("no findings")
        files = count_of_files(say, len(findings))
        yield say("checked {files}: {results}", files=files, results=results)


def left_out(say: Say, passed_over: PassedOver) -> Iterator[str]:
    if formats := passed_over.formats:
        yield say(
            "passed over {files} ({kinds}); to include them, use --formats all or the formats "
            "setting",
            files=count_of_files(say, formats.total()),
            kinds=", ".join(f"{name}: {count}" for name, count in formats.most_common()),
        )
    if count := passed_over.unreadable:
        yield say(
            "passed over {files} in no format that banan reads", files=count_of_files(say, count)
        )
    if count := passed_over.by_git:
        yield say("passed over what git ignores (files and folders: {count})", count=count)
    if count := passed_over.by_settings:
        yield say("passed over {files} named in ignore-paths", files=count_of_files(say, count))


def count_of_files(say: Say, count: int) -> str:
    return say("1 file") if count == 1 else say("{count} files", count=count)
