"""What the arguments of LaTeX's commands and environments hold."""

import re


def _each(names: str, value: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), value)


# One letter for each argument in braces: k is a key or code, i is prose that the sentence runs
# through, and b is prose that stands apart. Optional arguments are keys.
ARGUMENTS = {
    **_each(
        "textbf textit textsl textsc textrm textsf textup textmd textnormal emph underline uline"
        " mbox text hl sout textbengali textbangla bn bangla bengali textbn enquote alert",
        "i",
    ),
    **_each("textcolor colorbox href hyperlink hypertarget foreignlanguage textlang", "ki"),
    **_each("hyperref", "i"),
    **_each(
        "part chapter section subsection subsubsection paragraph subparagraph title subtitle author"
        " date caption footnote footnotetext thanks marginpar frametitle framesubtitle fbox"
        " centerline markright institute todo intertext",
        "b",
    ),
    **_each("markboth epigraph", "bb"),
    **_each("parbox captionof scalebox rotatebox raisebox", "kb"),
    **_each("multicolumn multirow addcontentsline resizebox", "kkb"),
    **_each(
        "texttt ensuremath index color hspace vspace documentclass usepackage RequirePackage"
        " bibitem bibliography bibliographystyle addbibresource hyphenation newcounter pagestyle"
        " selectlanguage setmainlanguage setotherlanguage textassamese textsanskrit si ce",
        "k",
    ),
    **_each(
        "newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator setlength"
        " setcounter newtheorem newfontfamily newglossaryentry mintinline crefrange Crefrange"
        " import subimport inputminted SI def gdef edef",
        "kk",
    ),
    **_each(
        "newenvironment renewenvironment definecolor newacronym NewDocumentCommand"
        " RenewDocumentCommand",
        "kkk",
    ),
}
# Commands of any package that take a key, by their names.
TAKES_KEY = re.compile(
    r"ref$|cite|label|^include|input|^gls|^ac[slfp]*$|url|path|file|^set.*font$|set(?:up)?$", re.I
)
# Commands whose optional argument is prose.
SHORT_TITLES = frozenset("item part chapter section subsection subsubsection caption title".split())

VERBATIM = frozenset(
    "verbatim Verbatim BVerbatim lstlisting minted alltt comment filecontents tikzpicture pycode"
    " luacode math displaymath equation align alignat flalign gather multline eqnarray"
    " assamese sanskrit".split()
)
QUOTES = frozenset("quote quotation verse displayquote".split())
ENVIRONMENT_ARGUMENTS = {
    **_each("tabular longtable array minipage multicols thebibliography subfigure", "k"),
    **_each("otherlanguage", "k"),
    **_each("tabularx wrapfigure list", "kk"),
}
TITLED = frozenset("theorem lemma definition proof example remark corollary".split())
