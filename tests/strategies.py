"""Random documents, made of the pieces that trouble a checker."""

from hypothesis import strategies as st

PIECES = [
    *"আমি বই কলমম কন্ঠ অামি দু:খ বা\u09dcী গা\u09dcি ভালো দের যাবেনা হয় নি যায় দু খ ক া ্ ঁ ঃ ৫ x 😀".split(),
    *" " * 8,
    *",,৷\n\n\r\f\u2028\u200d\u00ad\ufeff\t।:-’*`$>|#\\",
    *("\r\n", "\n\n", "**", "```", "\n```\n", "---\n", "[", "](u)", "<b>", "</b>", "&zwj;"),
    *("<!--", "-->", "<!-- banan: disable -->", "<!-- banan: enable -->", "<div>", "http://"),
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=25).map("".join)
LANGUAGES = st.sampled_from(["markdown", "text"])
