PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

ifneq ($(shell command -v brew),)
PANGO := DYLD_FALLBACK_LIBRARY_PATH=$(shell brew --prefix)/lib
endif

.PHONY: report test lint docs bench

report: $(VENV)/installed  ## Assess the example tanker and write build/tanker.pdf
	mkdir -p build
	$(PANGO) $(BIN)/hullcheck check examples/tanker.yaml -o build/tanker.pdf -o build/tanker.html

test: $(VENV)/installed-dev
	$(PANGO) $(BIN)/pytest -q -n auto

# mypy cannot follow setuptools' package-dir, so it is shown the packages through links.
lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	mkdir -p build/typing/hullcheck
	ln -sfn ../../../engine build/typing/hullcheck/engine
	ln -sfn ../../../criteria build/typing/hullcheck/criteria
	$(BIN)/mypy

docs: $(VENV)/installed-dev  ## Rewrite the generated pages: criteria and validation
	$(BIN)/python -m tests.write_docs

bench: $(VENV)/installed
	$(BIN)/python -m compileall -q engine criteria
	$(BIN)/python benchmarks/run.py

# Without the right to install, go on: hullcheck itself says what a PDF lacks.
$(BIN)/python:
	-sh .ci/system-packages
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

$(VENV)/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@ $(VENV)/installed
