PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
READY := .venv/.ready
INSTALL := install --quiet --constraint constraints.txt

.PHONY: lab test lint notebooks bench

# Open the course. Options for JupyterLab go in ARGS, as in: make lab ARGS=--no-browser
lab: $(READY)
	"$(BIN)/tsp8viz" lab notebooks $(ARGS)

test: $(READY)
	"$(BIN)/python" -m pytest --nbval $(ARGS)

lint: $(READY)
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"

notebooks: $(READY)
	"$(BIN)/python" scripts/refresh_notebooks.py

bench: $(READY)
	"$(BIN)/python" -m benchmarks.search
	"$(BIN)/python" -m benchmarks.player

# uv installs in seconds. Where it cannot, as behind some proxies, pip does the same in a minute.
$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(None if sys.version_info >= (3, 11) else "tsp8viz needs Python 3.11 or later: try make PYTHON=python3.12")'
	test -x "$(BIN)/python" || $(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip $(INSTALL) uv && "$(BIN)/uv" pip $(INSTALL) --python .venv --compile-bytecode --editable '.[dev]' \
		|| "$(BIN)/python" -m pip $(INSTALL) --editable '.[dev]'
	touch $@
