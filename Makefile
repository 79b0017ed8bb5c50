# Each target installs what it needs: system packages first, then a Python environment in .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bank wheel bench install clean

demo: install
	$(BIN)/grader demo --out demo

test: .venv/dev
	@sh scripts/system-packages.sh test
	$(BIN)/pytest -q -n auto

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bank: install
	$(BIN)/grader check --draws 200

wheel: .venv/dev
	@sh scripts/system-packages.sh run
	sh scripts/try-wheel.sh

bench: .venv/dev
	@sh scripts/system-packages.sh run
	$(BIN)/python -m benchmarks

install: .venv/run
	@sh scripts/system-packages.sh run

.venv/run: pyproject.toml
	@PYTHON=$(PYTHON) sh scripts/system-packages.sh python
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q grader
	@touch $@

.venv/dev: .venv/run
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@

clean:
	rm -rf .venv dist
