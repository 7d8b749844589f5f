# QGIS belongs to the system's Python, which need not be the first on the PATH.
PYTHON ?= /usr/bin/python3
VENV ?= .venv
DEMO ?= demo
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default

ZIP_PACKAGES = python3 qttools5-dev-tools
RUN_PACKAGES = $(ZIP_PACKAGES) qgis python3-qgis python3-matplotlib fonts-dejavu-core
TEST_PACKAGES = $(RUN_PACKAGES) python3-venv python3-scipy coinor-cbc xvfb xauth git

# Other sets of solvers that a user may have (see tests/installs.py), and the tests for each.
INSTALLS = cbcbox pulp26 scipy numpy
INSTALL_TESTS = tests/core/test_installs.py tests/algorithms/test_solve.py

export QT_QPA_PLATFORM = offscreen

.PHONY: demo test test-installs lint zip install bench docs translations models debian13 test-debian13 packages clean

demo: zip
	@scripts/install_packages.sh $(RUN_PACKAGES)
	@$(PYTHON) scripts/demo.py $(DEMO) dist/eccat_qgis.zip

test: $(VENV)/.dev
	$(VENV)/bin/python -m pytest -q -n 2 --dist worksteal $(if $(SKIP),-m "not $(SKIP)") $(TESTS)
	$(if $(TESTS),,$(MAKE) -j 2 --output-sync test-installs)

test-installs: $(INSTALLS:%=test-with-%)

test-with-cbcbox: $(VENV)/cbcbox/.installed
test-with-pulp26: $(VENV)/pulp26/.installed
$(INSTALLS:%=test-with-%): test-with-%: $(VENV)/.dev
	$(VENV)/bin/python -m pytest -q -p no:cacheprovider --install=$* $(INSTALL_TESTS)

lint: $(VENV)/.lint
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/bandit -q -r eccat_qgis
	$(VENV)/bin/flake8 --select QGS1,QGS4 eccat_qgis

zip:
	@scripts/install_packages.sh $(ZIP_PACKAGES)
	@$(PYTHON) scripts/build_zip.py

install: zip
	rm -rf "$(PROFILE)/python/plugins/eccat_qgis"
	$(PYTHON) -m zipfile -e dist/eccat_qgis.zip "$(PROFILE)/python/plugins"
	@echo "Now restart QGIS, and tick ECCAT under Plugins > Manage and Install Plugins."

bench: zip $(VENV)/.dev
	@scripts/install_packages.sh time
	$(VENV)/bin/python -m benchmarks $(BENCH)

docs: $(VENV)/.dev
	$(VENV)/bin/python scripts/reference.py

translations:
	$(PYTHON) scripts/catalogues.py

models: $(VENV)/.dev
	$(VENV)/bin/python scripts/make_models.py

debian13:
	PACKAGES="$(TEST_PACKAGES)" scripts/in_debian13.sh true

test-debian13:
	PACKAGES="$(TEST_PACKAGES)" scripts/in_debian13.sh make test demo SKIP=long VENV=.venv-debian13 DEMO=build/demo-debian13

packages:
	@scripts/install_packages.sh $(TEST_PACKAGES)

$(VENV)/%/.installed: requirements-%.txt | $(VENV)/.dev
	rm -rf $(@D)
	$(VENV)/bin/pip install -q --no-deps --no-compile --target $(@D) -r $<
	touch $@

# numpy stays the system's: a newer one would break GDAL and matplotlib.
$(VENV)/.%: requirements-%.txt | packages
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv --system-site-packages $(VENV)
	$(VENV)/bin/pip install -q -r $< "numpy==$$($(PYTHON) -c 'import numpy; print(numpy.__version__)')"
	touch $@

clean:
	rm -rf build dist demo *.egg-info
