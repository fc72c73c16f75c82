"""Adding comments to a .docx.

Only the body takes comments in every word processor. One about a header, a note, a text box or a
plain-text control stands on the nearest thing in the body.
"""

from datetime import UTC, datetime

from banan.formats.office.docx.package import Package
from banan.formats.office.edits import Edits, escape
from banan.formats.office.model import AUTHOR, Comment, Piece
from banan.formats.office.tree import NAMESPACES, Node, Part


def add(edits: Edits, package: Package, notes: list[Comment]) -> None:
    main, existing = package.main, package.related("comments")
    edits.declare(main, "w")
    # Comments, bookmarks and tracked changes are numbered together.
    ids = (node.get("w:id") for part in (main, *existing) for node in part.root.descendants())
    first = 1 + max((int(n) for n in ids if n.isdecimal() and len(n) < 10), default=-1)
    date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    bodies, homeless = [], []
    for number, note in enumerate(notes, first):
        bodies.append(_comment(number, date, note.text))
        opening = f'<w:commentRangeStart w:id="{number}"/>'
        closing = f'<w:commentRangeEnd w:id="{number}"/>'
        closing += f'<w:r><w:commentReference w:id="{number}"/></w:r>'
        closed = next((p.run for p in (note.first, note.last) if p.run.is_closed), None)
        if not closed:
            _mark(edits, main, note.first, note.start, opening)
            _mark(edits, main, note.last, note.end, closing)
        elif closed.anchor:
            edits.insert(main, main.end(closed.anchor), opening + closing)
        else:
            homeless.append(opening + closing)
    if homeless:
        _mark_first_paragraph(edits, main, "".join(homeless))
    if existing:
        edits.declare(existing[0], "w")
        edits.append(existing[0], existing[0].root, "".join(bodies))
    else:
        uri = next(uri for uri in main.declared.values() if uri in NAMESPACES["w"])
        package.add(
            edits, "comments", f'<w:comments xmlns:w="{uri}">{"".join(bodies)}</w:comments>'
        )


def _comment(number: int, date: str, text: str) -> str:
    lines = "".join(
        f'<w:p><w:r><w:t xml:space="preserve">{escape(line)}</w:t></w:r></w:p>'
        for line in text.split("\n")
    )
    about = f'w:id="{number}" w:author="{AUTHOR}" w:date="{date}" w:initials="{AUTHOR[0]}"'
    return f"<w:comment {about}>{lines}</w:comment>"


def _mark(edits: Edits, part: Part, piece: Piece, at: int, xml: str) -> None:
    """Put XML between runs, cutting a run in two where it must."""
    run, holder = piece.run.node, piece.holder
    properties = run.find("w:rPr")
    head = part.opening(run)[0].decode() + (part.source(properties) if properties else "")
    if at in (holder.start, part.opening(holder).end()) and holder is _first_content(run):
        edits.insert(part, run.start, xml)
    elif at >= holder.close and holder is run.children[-1]:
        edits.insert(part, part.end(run), xml)
    elif piece.is_element:
        edits.insert(part, at, part.closing(run) + xml + head)
    else:
        edits.add_attribute(part, holder, "xml:space", "preserve")
        reopened = f'{head}<{part.opening(holder)[1].decode()} xml:space="preserve">'
        edits.insert(part, at, part.closing(holder) + part.closing(run) + xml + reopened)


def _first_content(run: Node) -> Node | None:
    return next((c for c in run.children if isinstance(c, Node) and c.tag != "w:rPr"), None)


def _mark_first_paragraph(edits: Edits, main: Part, xml: str) -> None:
    """Put XML at the end of the body's first paragraph of its own."""
    body = main.root.find("w:body") or main.root
    if paragraph := body.find("w:p"):
        edits.append(main, paragraph, xml)
    elif section := body.find("w:sectPr"):
        edits.insert(main, section.start, f"<w:p>{xml}</w:p>")
    else:
        edits.append(main, body, f"<w:p>{xml}</w:p>")
