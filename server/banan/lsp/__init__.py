"""The language server. Only this package knows the protocol, or UTF-16."""
