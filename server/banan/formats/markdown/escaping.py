"""Writing a fix into Markdown so that the structure stays as it is.

A space or a mark can make or break emphasis, a link, a list or a table. So the text around such a
fix is read with it and without it, and all that is not prose must come out the same.
"""

import re
from bisect import bisect_right
from collections.abc import Set
from html import escape as escape_html

from banan.formats.markdown.blocks import Blocks
from banan.formats.markdown.inline import mask_leaf
from banan.formats.markdown.leaves import Leaf
from banan.formats.mask import BLANK, CLOSER, OPAQUE, OPENER

_LETTERS = re.compile("[\u0980-\u09e3\u200c\u200d]+")
_SPECIAL = re.compile(r"[\\`*_~\[\]<>{}&$|]")
_PROSE = re.compile(f"[^{BLANK}{OPAQUE}{OPENER}{CLOSER}\n]+")
_PAIRED_MARK = re.compile(r"[*_~$`\]]")
# How much of a leaf is read again on each side of a fix.
_REACH = 1000


class Escaper:
    def __init__(self, leaves: list[Leaf], labels: Set[str], is_mdx: bool) -> None:
        self._leaves = leaves
        self._labels = labels
        self._is_mdx = is_mdx

    def escape(self, new: str, offset: int) -> str:
        if not _SPECIAL.search(new):
            return new
        if self._leaf_at(offset).is_html:
            return escape_html(new, quote=False)
        return _SPECIAL.sub(r"\\\g<0>", new)

    def accepts(self, new: str, start: int, end: int) -> bool:
        leaf = self._leaf_at(start)
        text, start, end = leaf.text, start - leaf.start, end - leaf.start
        old = text[start:end]
        if _LETTERS.fullmatch(new) and _LETTERS.fullmatch(old):
            return True
        if end > len(text):
            return False
        before, after = text[max(start - _REACH, 0) : start], text[end : end + _REACH]
        if start > _REACH or end + _REACH < len(text):
            if _PAIRED_MARK.search(before[-1:] + old + after[:1]):
                return False  # Its partner may be out of reach.
            before = "x" * (start > _REACH) + before
        was, now = (self._structure(before, each, after, leaf.is_html) for each in (old, new))
        return was == now

    def _leaf_at(self, offset: int) -> Leaf:
        return self._leaves[bisect_right(self._leaves, offset, key=lambda leaf: leaf.start) - 1]

    def _structure(self, before: str, middle: str, after: str, is_html: bool) -> list[str]:
        text, mask = before + middle + after, ""
        leaves = [Leaf(0, text, True)] if is_html else Blocks(text, 0, self._is_mdx).leaves.found
        for leaf in leaves:
            mask = mask.ljust(leaf.start, BLANK) + mask_leaf(leaf, self._labels, self._is_mdx).mask
        mask, end = mask.ljust(len(text), BLANK), len(before + middle)
        return [mask[: len(before)], _PROSE.sub("", mask[len(before) : end]), mask[end:]]
