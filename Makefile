# Each target first sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin
# These tests alone must reach every branch of the checker.
COVERING := $(addprefix tests/checker/test_,corpus.py alone.py limits.py)
PYTEST := $(BIN)/pytest -q -n auto --dist worksteal

.PHONY: demo test slow-tests bytecode lint proofs formal coqchk verified certificates wheel benchmark docs

demo: .venv/solve.installed
	$(BIN)/certify construct 17 -o N17.json
	$(BIN)/certify check N17.json

test: bytecode
	$(BIN)/pytest -q -m "not slow" $(COVERING) --cov
	$(PYTEST) -m "not slow" $(addprefix --ignore=,$(COVERING))

slow-tests: bytecode
	$(PYTEST) -m slow

# The tests start many processes. Under PYTHONDONTWRITEBYTECODE, each would compile certify afresh.
bytecode: .venv/test.installed
	$(BIN)/python -m compileall -q certify

lint: .venv/lint.installed .venv/test.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

proofs: .venv/test.installed
	$(BIN)/certify prove --check proofs

formal: .venv/base.installed
	bash .ci/need-coq
	$(BIN)/python tools/coq_pieces.py --check
	$(MAKE) -C proofs/formal all program $(if $(findstring -j,$(MAKEFLAGS)),,-j2)
	$(BIN)/python tools/check_formal.py

coqchk: formal
	$(BIN)/python tools/check_formal.py --recheck

verified: formal
	build/certify-verified certificates/records/*.json >/dev/null
	build/certify-verified --require-optimal certificates/N*.json >/dev/null

certificates: .venv/base.installed
	$(BIN)/certify check --require-optimal certificates/N*.json
	$(BIN)/python tools/records_page.py --check

docs: .venv/docs.installed
	$(BIN)/mkdocs build --strict

wheel:
	bash .ci/need-coq
	PYTHON=$(PYTHON) bash .ci/wheel

benchmark: .venv/benchmark.installed formal
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/quality.py
	$(BIN)/python benchmarks/exact.py
	$(BIN)/python benchmarks/circuits.py
	$(BIN)/python benchmarks/networks.py

.venv/base.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -e .
	@touch $@

.venv/%.installed: .venv/base.installed
	$(BIN)/pip install -q -e ".[$*]"
	@touch $@
