"""Putting a Unicode font in the place of a Bijoy font in a .docx."""

from banan.formats.office.edits import Edits, element
from banan.formats.office.model import UNICODE_FONT, Paragraph, Run, is_bijoy_font
from banan.formats.office.tree import Node, Part

_SLOTS = ("w:ascii", "w:hAnsi", "w:eastAsia", "w:cs")
# Word refuses a run whose properties are in any other order.
_ORDER = """rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint
    noProof snapToGrid vanish webHidden color spacing w kern position sz szCs highlight u effect
    bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish oMath"""
_RANKS = {f"w:{name}": rank for rank, name in enumerate(_ORDER.split())}


def set_run(edits: Edits, part: Part, run: Run) -> None:
    """Give a run the Unicode font, and as Bangla the size and emphasis that it had as Latin."""
    edits.declare(part, "w")
    old = run.node.find("w:rPr")
    nodes = old.elements() if old else []
    language = old.find("w:lang") if old else None
    new = {
        "w:rFonts": dict.fromkeys(("w:ascii", "w:hAnsi", "w:cs"), UNICODE_FONT),
        "w:lang": _attributes(language) | {"w:bidi": "bn-BD"},
    }
    complex_script = {"w:szCs": run.look.size, "w:bCs": run.look.bold, "w:iCs": run.look.italic}
    new |= {tag: {"w:val": value} for tag, value in complex_script.items() if value}
    children = [(node.tag, part.source(node)) for node in nodes if node.tag not in new]
    children += [(tag, element(tag, attributes)) for tag, attributes in new.items()]
    children.sort(key=lambda child: _RANKS.get(child[0], len(_RANKS)))
    xml = f"<w:rPr>{''.join(source for _, source in children)}</w:rPr>"
    if old:
        edits.swap(part, old, xml)
    else:
        edits.insert(part, part.opening(run.node).end(), xml)


def set_styles(edits: Edits, styles: list[Part], paragraphs: list[Paragraph]) -> None:
    """Change the font of styles and of paragraph marks, in which new text would be typed."""
    fonts = [(p, node) for p in styles for node in p.root.descendants() if node.tag == "w:rFonts"]
    for paragraph in paragraphs:
        mark = paragraph.node.find("w:pPr", "w:rPr", "w:rFonts")
        # A list's numbers take the font of the mark, and are Bangla only in the Bijoy font.
        if mark and not paragraph.node.find("w:pPr", "w:numPr"):
            fonts.append((paragraph.part, mark))
    for part, node in fonts:
        if slots := [slot for slot in _SLOTS if is_bijoy_font(node.get(slot))]:
            edits.declare(part, "w")
            attributes = _attributes(node) | dict.fromkeys(slots, UNICODE_FONT)
            edits.swap(part, node, element("w:rFonts", attributes))


def _attributes(node: Node | None) -> dict[str, str]:
    attributes = node.attributes if node else {}
    return {name: value for name, value in attributes.items() if name.startswith("w:")}
