"""The one checker behind every front, and the one place that wires the stages together."""

from collections.abc import Callable, Generator, Iterator, Sequence

from banan.findings import Finding, Proof, sure_changes
from banan.fixing.splice import splice
from banan.formats import read_prose
from banan.formats.mask import Options
from banan.rules.judge import Judge
from banan.rules.rule import Document
from banan.rules.runner import Runner, Spread
from banan.settings import Settings
from banan.text.selection import Selector
from banan_encoder import canonical, written
from banan_lexicon import MAX_WORD_LENGTH, Lexicon, Vocabulary, WordSet, completions


class Checker:
    """Text in, findings out. It is given valid settings and loaded dictionaries."""

    def __init__(self, settings: Settings, dictionaries: Sequence[Vocabulary] = ()) -> None:
        self.settings = settings
        own = WordSet([*settings.words, *settings.forbidden.values()])
        lexicon = Lexicon(extra=[own, *dictionaries] if own else dictionaries)
        self._judge = Judge(lexicon, settings)
        self._runner = Runner(self._judge)
        self._selector = Selector(settings, lexicon, self._judge.say)

    def check(self, text: str, language: str = "markdown") -> list[Finding]:
        """Return the findings of a document in one of the formats, in order."""
        return list(self.proofread(text, language))

    def findings(
        self,
        text: str,
        language: str = "markdown",
        *,
        on_bijoy: Callable[[int], None] = lambda offset: None,
    ) -> Iterator[Finding]:
        """Yield what `check` returns. `on_bijoy` is told where text is in that legacy encoding."""
        proof = self.proofread(text, language)
        for notice in proof.notices:
            if notice.kind == "bijoy":
                on_bijoy(notice.offset)
        yield from proof

    def proofread(self, text: str, language: str, comment_char: str = "#") -> Proof:
        steps = self.proofread_in_steps(text, language, comment_char)
        try:
            while True:
                next(steps)
        except StopIteration as end:
            proof: Proof = end.value
            return proof

    def proofread_in_steps(
        self, text: str, language: str, comment_char: str = "#", spread: Spread = map
    ) -> Generator[float, None, Proof]:
        """Yield the share that is done, every few milliseconds, and then return the proof."""
        prose = read_prose(text, language, Options(self.settings.front_matter, comment_char))
        selection = self._selector.select(text, prose)
        document = Document(selection.passage, self._judge.severities)
        yield 0
        yield from self._runner.run(document, spread)
        return Proof(selection, document, self._judge)

    def knows(self, word: str) -> bool:
        """Tell whether `check` passes the spelling of this word on its own."""
        return not self._spell(word)

    def suggest(self, word: str) -> list[str]:
        """Return the likely right spellings of a wrong word, best first; none for a right one."""
        word = word.strip()
        if not (findings := list(self._spell(word))):
            return []
        first, *others = findings
        # The wrong words may be parts of a longer one, as in পাসান-পুরি.
        if not all(other.suggestions for other in others):
            return []
        rest = [(other.start, other.end, other.suggestions[0]) for other in others]
        return [splice(word, [(first.start, first.end, fix), *rest]) for fix in first.suggestions]

    def complete(self, start: str, limit: int = 10, before: Sequence[str] = ()) -> list[str]:
        """Return words that begin with these letters: the user's own, then the likeliest next."""
        if not 0 < len(start) <= MAX_WORD_LENGTH:
            return []
        start = canonical(start)
        own = (w for w in map(canonical, self.settings.words) if w.startswith(start) and w != start)
        listed = completions(self._judge.lexicon, start, limit, tuple(map(canonical, before)))
        found = dict.fromkeys([*own, *listed])
        return [written(word) for word in found if not self._judge.verdict(word)][:limit]

    def fix(self, text: str, language: str = "markdown") -> str:
        """Return the text with the sure fixes made, and nothing else changed."""
        return splice(text, sure_changes(self.proofread(text, language)))

    def _spell(self, word: str) -> Proof:
        selection = self._selector.select(word, read_prose(word, "text"))
        document = Document(selection.passage, self._judge.severities)
        self._runner.spell(document)
        return Proof(selection, document, self._judge)
