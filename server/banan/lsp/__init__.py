"""The language server. Only this package knows pygls, lsprotocol or UTF-16."""
