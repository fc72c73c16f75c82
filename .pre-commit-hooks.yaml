- id: banan
  name: banan (Bangla spelling)
  description: Check Bangla spelling in Markdown and plain text.
  entry: banan check
  language: python
  files: (?i)\.(md|markdown|mdx|mdown|mkd|txt|text)$
  exclude: (^|/)\.banan-words\.txt$
