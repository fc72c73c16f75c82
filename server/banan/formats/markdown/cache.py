"""Masked leaves, remembered: an editor has the whole document read again at each edit."""

from functools import lru_cache

from banan.formats.markdown.inline import Masked, mask_leaf
from banan.formats.markdown.leaves import Leaf

_MAX_CHARACTERS = 2_000_000
# What keeping a leaf costs beside its text, in characters.
_OVERHEAD = 60


class Masker:
    def __init__(self, labels: frozenset[str], is_mdx: bool) -> None:
        self._labels = labels
        self._is_mdx = is_mdx
        self._known: dict[tuple[str, bool], Masked] = {}
        self._size = 0

    def mask(self, leaf: Leaf) -> Masked:
        key = leaf.text, leaf.is_html
        if (masked := self._known.get(key)) is None:
            masked = self._known[key] = mask_leaf(leaf, self._labels, self._is_mdx)
            self._size += len(leaf.text) + _OVERHEAD
            if self._size > _MAX_CHARACTERS:
                self._known, self._size = {}, 0
        return masked


@lru_cache(maxsize=2)
def masker_for(labels: frozenset[str], is_mdx: bool) -> Masker:
    """Return the masker for documents that define these link labels."""
    return Masker(labels, is_mdx)
