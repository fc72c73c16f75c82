"""`banan check --annotate OUT FILE`: a copy of a Word file, with a comment on each finding."""

import os
from argparse import Namespace

from banan.cli.documents import STDIN, Document, WordDocument
from banan.errors import BananError
from banan.findings import Finding, Proof
from banan.formats.office import office_kind


def check_request(args: Namespace) -> None:
    if args.fix or args.diff or args.list_unknown:
        raise BananError("--annotate cannot be combined with --fix, --diff or --list-unknown")
    paths, copy = args.paths, args.annotate
    if not copy or len(paths) != 1 or paths == [STDIN] or os.path.isdir(paths[0]):
        raise BananError(
            "--annotate takes the copy's name and one file: --annotate new.docx a.docx"
        )
    if os.path.exists(copy) and os.path.exists(paths[0]) and os.path.samefile(copy, paths[0]):
        raise BananError(f"{copy}: this is the input, which is never changed; name a new file")


def check_kinds(document: Document, copy: str) -> None:
    if not isinstance(document, WordDocument):
        raise BananError(f"{document.path}: --annotate is for .docx and .odt files only")
    if office_kind(b"", copy) != (kind := document.office.kind):
        raise BananError(f"{copy}: the copy is a .{kind}, so its name must end in that")


def annotated(document: WordDocument, proof: Proof, with_suggestions: bool) -> bytes:
    def comment(finding: Finding) -> str:
        suggestions = finding.suggestions if with_suggestions else []
        return finding.message + (f"\n→ {', '.join(suggestions)}" if suggestions else "")

    notes = [(finding.start, finding.end, comment(finding)) for finding in proof]
    return document.office.annotated(notes, proof.judge.say)
