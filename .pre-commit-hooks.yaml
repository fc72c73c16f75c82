- id: banan
  name: banan (Bangla spelling)
  description: Check Bangla spelling in Markdown, plain text and the formats that the settings add.
  entry: banan check --as-walk
  language: python
  # Every format. Of these, --as-walk takes what the `formats` setting names.
  files: |-
    (?ix)\.(
    md|markdown|mdown|mkd|mdx|txt|text|docx|odt|html|htm|xhtml|vue|hbs|xml|svg|xlf|xliff|resx|
    rss|atom|tex|ltx|typ|rst|rest|po|pot|json|jsonc|jsonl|arb|yaml|yml|srt|vtt|ipynb|py|pyi|
    pyw|js|mjs|cjs|jsx|ts|mts|cts|tsx|java|kt|kts|dart|swift|c|h|cpp|cc|cxx|hpp|hh|cs|go|rs|
    php|rb|lua|r|sh|bash|zsh|sql|css
    )$
  exclude: (^|/)\.banan-words\.txt$
