PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
MAVEN = mvn --batch-mode --quiet --file integrations/edc/pom.xml

.PHONY: demo test test-engines lint bundles benchmark
.PHONY: vsix web lint-editors test-editors lint-edc test-edc

demo: $(VENV)/installed
	@$(BIN)/oaap compare examples/manuscript-offer.ttl examples/manuscript-request.ttl

test: $(VENV)/installed-test
	$(BIN)/pytest -q -n auto -m "not engines and not slow"
	@echo "Skipped the slow tests and those on other engines. 'make test-engines' runs them."

test-engines: $(VENV)/installed-test $(VENV)/installed-engines
	$(BIN)/pytest -q -n auto --dist loadfile -m "(engines or slow) and not edc"

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bundles: $(VENV)/installed
	$(BIN)/python -m oaap_rules.pack
	$(BIN)/python docs/codes.py

benchmark: $(VENV)/installed-test
	@$(BIN)/python -m benchmarks $(if $(RELEASE),--release $(RELEASE))
	@$(BIN)/python -m benchmarks.bundles $(if $(RELEASE),--release $(RELEASE))
	@$(BIN)/python -m benchmarks.revisions
	@PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python -m benchmarks.service

vsix web: editors/node_modules
	@npm run --silent --prefix editors $@

lint-editors: editors/node_modules
	npm run --silent --prefix editors lint

test-editors: $(VENV)/installed-lsp $(VENV)/installed-serve editors/node_modules editors/test/code-server/node_modules/installed
	OAAP=$(abspath $(BIN)/oaap) npm test --silent --prefix editors

lint-edc:
	$(MAVEN) org.apache.maven.plugins:maven-checkstyle-plugin:check

test-edc: $(VENV)/installed-test
	$(MAVEN) package
	OAAP_REQUIRE_ENGINES=1 $(BIN)/pytest -q tests/integrations

editors/node_modules: editors/package-lock.json
	npm ci --ignore-scripts --no-audit --no-fund --loglevel=error --prefix editors
	@touch $@

editors/test/code-server/node_modules/installed: editors/test/code-server/package-lock.json
	editors/test/code-server/install.sh
	@touch $@

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/installed-%: $(VENV)/installed
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[$*]'
	@touch $@
