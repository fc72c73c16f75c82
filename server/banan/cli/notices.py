"""What to say about a document as a whole, and when it must not be changed."""

from collections.abc import Iterator
from typing import NamedTuple

from banan.cli.documents import Document, WordDocument
from banan.cli.inputs import Source
from banan.findings import Proof
from banan.messages import Notice
from banan.text import bijoy
from banan.text.lines import Lines

_NO_FAILURE = ("assamese",)
# These mark text that the rules have left alone, so the rest can still be fixed.
_NO_BAR_TO_FIXING = ("assamese", "bijoy")


class Message(NamedTuple):
    text: str
    is_failure: bool


def notices(document: Document, proof: Proof) -> Iterator[Message]:
    """Yield each thing once, at the first place where it applies."""
    if document.damage:
        yield Message(document.damage, is_failure=True)
    said = {proof.judge.say(bijoy.NOTICE)} if bijoy.NOTICE in document.damage else set()
    found = list(proof.notices)
    if isinstance(document, WordDocument) and (offset := document.office.bijoy_at) is not None:
        found.append(Notice("bijoy", offset, proof.judge.say(bijoy.NOTICE)))
    found.sort(key=lambda notice: notice.offset)
    lines = Lines(document.text if found else "")
    for notice in found:
        if notice.message not in said:
            said.add(notice.message)
            place = f"{document.path}:{lines.locate(notice.offset)[0] + 1}"
            yield Message(f"{place}: {notice.message}", notice.kind not in _NO_FAILURE)


def why_unchangeable(source: Source, document: Document, proof: Proof) -> str:
    say = proof.judge.say
    if document.damage:
        return say("it has invalid bytes")
    # Broken settings may be the very ones that protect a word.
    if document.project.problems:
        return say("its settings or word lists are broken")
    if any(notice.kind not in _NO_BAR_TO_FIXING for notice in proof.notices):
        return say("it could not be checked as the settings ask")
    if source.leads_out:
        return say("it is a link that leads out of the project")
    return ""
