"""Markdown and MDX: CommonMark with GitHub's extensions, and what site generators add to it.

`blocks` finds the leaves that hold text, and `inline` masks each of them. All else is blank.
"""

import re

from banan.formats.markdown import front_matter
from banan.formats.markdown.anchors import linked_headings
from banan.formats.markdown.blocks import Blocks
from banan.formats.markdown.cache import masker_for
from banan.formats.markdown.escaping import Escaper
from banan.formats.mask import BLANK, Options, Prose, Span

__all__ = ["read", "read_mdx"]

_LONE_CR = re.compile("\r(?!\n)")


def read(source: str, options: Options) -> Prose:
    return _read(source, options, is_mdx=False)


def read_mdx(source: str, options: Options) -> Prose:
    return _read(source, options, is_mdx=True)


def _read(source: str, options: Options, is_mdx: bool) -> Prose:
    text = _LONE_CR.sub("\n", source) if "\r" in source else source
    front = front_matter.read(text, options.front_matter)
    done = body = len(front.mask)
    blocks = Blocks(text, body, is_mdx)
    leaves, labels = blocks.leaves.found, blocks.leaves.labels
    masker = masker_for(frozenset(labels), is_mdx)
    parts = [front.mask]
    comments = [*front.comments]
    links: list[Span] = []
    protected = [*front.protected, *blocks.doubtful]
    for leaf in leaves:
        masked, at = masker.mask(leaf), leaf.start
        parts += [BLANK * (at - done), masked.mask]
        done = at + len(masked.mask)
        if masked.comments or masked.links or masked.protected:
            comments += [(at + start, at + end) for start, end in masked.comments]
            links += [(at + start, at + end) for start, end in masked.links]
            protected += [(at + start, at + end) for start, end in masked.protected]
    mask = "".join([*parts, BLANK * (len(text) - done)])
    protected += linked_headings(text, mask, blocks.leaves.headings)
    escaper = Escaper(leaves, labels, is_mdx)

    def escape(new: str, old: str, offset: int) -> str | None:
        if offset >= body:
            return escaper.escape(new, offset)
        return front.escape(new, old, offset) if front.escape else new

    def accepts(new: str, start: int, end: int) -> bool:
        if start >= body:
            return escaper.accepts(new, start, end)
        return not front.accepts or front.accepts(new, start, end)

    return Prose(mask, comments, links, protected, blocks.quotes, escape, accepts=accepts)
