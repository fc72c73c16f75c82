PYTHON ?= python3
VENV := .venv
BIN := $(abspath $(VENV))/bin
LEXICON := lexicon/banan_lexicon/lexicon.bin
LEXICON_SOURCES := $(shell find encoder lexicon -name '*.py' -o -name '*.txt')
export PATH := $(BIN):$(PATH)

.PHONY: setup demo test lint dist vsix test-package test-vscode

setup: $(LEXICON)

# The two word sources are only read, so their own dependencies are left out.
$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	"$(BIN)/pip" install --quiet --editable '.[dev]'
	"$(BIN)/pip" install --quiet --no-deps $$(grep -oE '(wordfreq|bengalianalyzer)==[0-9.]+' $<)
	touch $@

$(LEXICON): $(LEXICON_SOURCES) | $(VENV)/installed
	"$(BIN)/python" -m banan_lexicon.builder

# The sample has mistakes, so the check must exit with 1.
demo: setup
	"$(BIN)/banan" check examples/sample.md; test $$? -eq 1

test: setup
	"$(BIN)/pytest" -m 'not package'

lint: setup vscode-client/node_modules
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	cd vscode-client && npm run lint

# The wheel is built from the sdist, which proves both.
dist: setup
	rm -rf dist
	"$(BIN)/python" -m build --outdir dist .

vsix: dist vscode-client/node_modules
	cd vscode-client && npm run package

test-package: dist
	"$(BIN)/pytest" -m package

test-vscode: vsix
	bash vscode-client/test/install-editor.sh .tools/vscode
	cd vscode-client && npm test

vscode-client/node_modules: vscode-client/package-lock.json
	cd vscode-client && npm ci
	touch $@
