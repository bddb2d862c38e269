# The front door. Each target first installs the packages that it needs and lacks.
#
#   make            build build/release/ashlar     make install PREFIX=DIR
#   make run        start the game                 make package   a .deb and a .tar.gz
#   make test       run every test                 make bench     the benchmarks
#   make lint       run the linters                make gallery   the pictures in docs/
#   make fuzz       fuzz each parser for FUZZ_SECONDS
#
# Slower tests, from outside the checkout:
#   make test-package   the .deb, the tarball, the man page, and completion in real shells
#   make test-clang     a project that uses FetchContent, then all of Ashlar, with clang
#
# ARGS goes to the game, CTest, the benchmarks or the fuzzer: make test ARGS="-R store".

BUILD ?= build/release
PREFIX ?= /usr/local
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
ARGS ?=
FUZZ_SECONDS ?= 600

# Debian's own, since the first python3 on PATH may be another.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)

NEED = bash tools/need_packages.sh
CONFIGURE = cmake -S . -B "$(BUILD)" -G Ninja --log-level=WARNING $(CMAKE_FLAGS)
COMPILE = cmake --build "$(BUILD)" --parallel $(JOBS)
PRODUCTS = --target ashlar ashlar_shared ashlar_static ashlar_manual

.PHONY: all run test install package test-package test-clang bench lint fuzz gallery clean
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

# Under sudo, what root wrote to build/ goes back to the checkout's owner, who must go on building.
install:
	@$(NEED) build graphics
	@prefix="$(PREFIX)"; case "$$prefix" in "~"*) prefix="$$HOME$${prefix#?}";; esac; \
	$(CONFIGURE) -DCMAKE_INSTALL_PREFIX="$$(realpath -m "$$prefix")"
	@$(COMPILE) $(PRODUCTS)
	@cmake --install "$(BUILD)"
	@if [ "$$(id -u)" = 0 ] && [ -d build ]; then chown -R --from=0 --reference=. build; fi

package:
	@$(NEED) build graphics package
	@$(CONFIGURE) -DCMAKE_INSTALL_PREFIX=/usr
	@$(COMPILE) $(PRODUCTS)
	@cd "$(BUILD)" && umask 022 && cpack

test-package: package
	@$(NEED) test test-package
	@PYTHON="$(PYTHON)" bash tests/outside/package.sh "$(BUILD)"

test-clang:
	@$(NEED) build graphics test test-clang
	@bash tests/outside/fetch_content.sh

bench:
	@$(NEED) build graphics bench
	@$(CONFIGURE)
	@$(COMPILE) $(PRODUCTS)
	@ASHLAR_PROGRAM="$$(realpath "$(BUILD)/ashlar")" $(PYTHON) -B bench/run.py $(ARGS)

lint:
	@$(NEED) build lint
	@$(CONFIGURE) -DASHLAR_TESTS=ON
	@PYTHON="$(PYTHON)" JOBS=$(JOBS) bash tools/lint.sh "$(BUILD)"

fuzz: override BUILD = build/fuzz
fuzz:
	@$(NEED) build fuzz
	@CC=clang CXX=clang++ $(CONFIGURE) -DCMAKE_BUILD_TYPE=Fuzz -DASHLAR_TESTS=ON -DASHLAR_FUZZ=ON \
		-DCMAKE_C_FLAGS="-O1 -gline-tables-only -fsanitize=fuzzer-no-link" \
		-DASHLAR_SANITIZE=address,undefined,float-cast-overflow
	@$(COMPILE) --target fuzzer
	@bash tools/fuzz.sh "$(BUILD)" $(FUZZ_SECONDS) $(ARGS)

gallery: all
	@bash tools/gallery.sh "$(BUILD)/ashlar"

clean:
	rm -rf build
