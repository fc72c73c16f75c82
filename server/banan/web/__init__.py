"""The web page's front. It runs in a worker, and answers web/src/checker/protocol.ts."""
