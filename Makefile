# The front door. Each target first installs the packages that it needs and lacks.
#
#   make            build build/release/ashlar     make install PREFIX=DIR
#   make run        start the game                 make package   a .deb and a .tar.gz
#   make test       run every test                 make bench     the benchmarks
#   make lint       run the linters                make gallery   the pictures in docs/
#
# ARGS goes to the game, to CTest or to the benchmarks: make test ARGS="-R store".

BUILD ?= build/release
PREFIX ?= /usr/local
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
ARGS ?=

# Debian's own, since the first python3 on PATH may be another.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

NEED = bash tools/need_packages.sh
CONFIGURE = cmake -S . -B "$(BUILD)" -G Ninja --log-level=WARNING $(CMAKE_FLAGS)
COMPILE = cmake --build "$(BUILD)" --parallel $(JOBS)
PRODUCTS = --target ashlar ashlar_shared ashlar_static

.PHONY: all run test install package bench lint gallery clean
.NOTPARALLEL:

all:
	@$(NEED) build graphics
	@$(CONFIGURE)
	@$(COMPILE) $(PRODUCTS)

run: all
	@bash tools/start_game.sh "$(BUILD)" $(ARGS)

test:
	@$(NEED) build graphics test
	@$(CONFIGURE) -DASHLAR_TESTS=ON
	@$(COMPILE)
	@ctest --test-dir "$(BUILD)" --parallel $(JOBS) --output-on-failure --no-tests=error $(ARGS)

install:
	@$(NEED) build graphics
	@prefix="$(PREFIX)"; case "$$prefix" in "~"*) prefix="$$HOME$${prefix#?}";; esac; \
	$(CONFIGURE) -DCMAKE_INSTALL_PREFIX="$$(realpath -m "$$prefix")"
	@$(COMPILE) $(PRODUCTS)
	@cmake --install "$(BUILD)"

package:
	@$(NEED) build graphics package
	@$(CONFIGURE) -DCMAKE_INSTALL_PREFIX=/usr
	@$(COMPILE) $(PRODUCTS)
	@cd "$(BUILD)" && cpack

bench:
	@$(NEED) build graphics bench
	@$(CONFIGURE)
	@$(COMPILE) $(PRODUCTS)
	@ASHLAR_PROGRAM="$$(realpath "$(BUILD)/ashlar")" $(PYTHON) -B bench/run.py $(ARGS)

lint:
	@$(NEED) build lint
	@$(CONFIGURE) -DASHLAR_TESTS=ON
	@PYTHON="$(PYTHON)" JOBS=$(JOBS) bash tools/lint.sh "$(BUILD)"

gallery: all
	@bash tools/gallery.sh "$(BUILD)/ashlar"

clean:
	rm -rf build
