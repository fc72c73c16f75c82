"""What a reader sees in Markdown, by pyromark (pulldown-cmark) and by banan, in one notation."""

import re

import pyromark
from pyromark import Options as Extension

from banan.formats import html, markdown
from banan.formats.mask import BLANK, OPAQUE, Options, unmasked

EXTENSIONS = (
    Extension.ENABLE_TABLES
    | Extension.ENABLE_FOOTNOTES
    | Extension.ENABLE_STRIKETHROUGH
    | Extension.ENABLE_TASKLISTS
    | Extension.ENABLE_MATH
)
RUN_THROUGH = ("Emphasis", "Strong", "Strikethrough", "Link")


def notation(seen):
    """Write ¶ where a sentence must end and ▪ for code, and count no spaces."""
    seen = re.sub(f"{OPAQUE}+", "▪", seen)
    seen = re.sub(f"[\\s{BLANK}]*{BLANK}[\\s{BLANK}]*", "¶", f"{BLANK}{seen}{BLANK}")
    return re.sub(r"[ \t]+", " ", re.sub(r"[ \t]*\n[ \t]*", "\n", seen)).strip("¶")


def ours(text, read=markdown.read):
    mask = read(text, Options()).mask
    assert len(mask) == len(text)
    return notation(unmasked(mask))


def theirs(text):
    seen, titles, block, hidden = [], [], [], False
    for event in pyromark.events(text, options=EXTENSIONS):
        kind, value = (event, "") if isinstance(event, str) else next(iter(event.items()))
        name, details = next(iter(value.items())) if isinstance(value, dict) else (value, None)
        if kind == "Start":
            seen.append("" if name in RUN_THROUGH else BLANK)
            hidden = name == "CodeBlock"
            if name in ("Link", "Image"):
                titles.append(details["title"] if details["link_type"] == "Inline" else "")
                hidden = details["link_type"] in ("Autolink", "Email")
                seen.append(OPAQUE * hidden)
        elif kind == "End":
            if name in ("Link", "Image") and (title := titles.pop()):
                seen.append(BLANK + title + BLANK)
            seen += [unmasked(html.mask_html("".join(block))), "" if name in RUN_THROUGH else BLANK]
            block, hidden = [], False
        elif kind == "Html" or kind == "Text" and block:
            block.append(value.replace("\r", ""))
        elif kind == "Text":
            seen.append("" if hidden else value)
        elif kind == "InlineHtml":
            seen.append(unmasked(html.mask_tag(value)))
        elif kind in ("Code", "InlineMath", "DisplayMath", "FootnoteReference"):
            seen.append(OPAQUE)
        else:
            seen.append("\n" if kind == "SoftBreak" else BLANK)
    return notation("".join(seen))
