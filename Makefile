# A short front for CMake. `make help` lists the targets.

BUILD ?= build
PREFIX ?= /usr/local
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=
REFEREE = tests/conformance/referee
CORE = $(BUILD)/dotclock_libretro.so
PEER ?= $(firstword $(wildcard /usr/lib/*/libretro/nestopia_libretro.so \
	/usr/lib*/libretro/nestopia_libretro.so))
GENERATOR = $(if $(wildcard $(BUILD)/CMakeCache.txt),,$(if $(shell command -v ninja),-G Ninja))
CMAKE_BUILD = MAKEFLAGS= cmake --build $(BUILD) --parallel $(JOBS)

# Each target installs its packages before it configures.
.NOTPARALLEL:
.PHONY: all configure setup run test conformance bench install package web firmware clean help

all: configure ## build/dotclock, the libraries and the libretro core; installs nothing
	@$(CMAKE_BUILD) --target programs

configure:
	@command -v cmake >/dev/null || { echo "CMake is missing: run 'make setup'" >&2; exit 1; }
	@cmake -S . -B $(BUILD) $(GENERATOR) -DCMAKE_INSTALL_PREFIX="$(PREFIX)" $(CMAKE_FLAGS)

setup: setup-build ## install the packages that the build needs

setup-%:
	@tools/setup build $*

run: setup all ## set up, build, and play the demo cartridge or GAME=FILE
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ] || [ "$$(uname)" != Linux ]; then \
		$(BUILD)/dotclock $(if $(GAME),"$(GAME)"); \
	else \
		$(BUILD)/dotclock run $(if $(GAME),"$(GAME)",--demo) --frames 600 \
			--screenshot $(BUILD)/screenshot.png && \
		echo "There is no display, so it ran without a window. Screenshot: $(BUILD)/screenshot.png"; \
	fi

test: setup-test configure ## set up, build, and run the tests
	@$(CMAKE_BUILD)
	@ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure --no-tests=error --timeout 600

conformance: setup-conformance all ## fetch the public ROMs, and run every suite on them
	@$(REFEREE) fetch
	@$(REFEREE) all $(CORE)

bench: setup-conformance all ## time the core against Nestopia, or PEER=CORE; and snapshots and threads
	@$(CMAKE_BUILD) --target costs
	@$(BUILD)/costs
	@$(REFEREE) fetch
	@$(REFEREE) speed $(CORE) "$(PEER)"

install: all ## install under PREFIX (/usr/local), or DESTDIR/PREFIX
	@cmake --install $(BUILD)
	@if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" = 0 ] && command -v ldconfig >/dev/null; then ldconfig; fi

package: setup-package ## build/dotclock_VERSION_ARCH.deb
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/package PREFIX=/usr \
		CMAKE_FLAGS="-DDOTCLOCK_PLAYER=ON -DDOTCLOCK_LIBRETRO=ON -DDOTCLOCK_TESTS=OFF"
	@cd $(BUILD)/package && cpack && mv dotclock_*.deb ..
	@ls $(BUILD)/dotclock_*.deb

web: ## the browser version, as a static page in build/web
	@tools/setup web
	@apps/web/build.sh $(BUILD)/web

firmware: configure ## refresh firmware/*/assembled.hex
	@$(CMAKE_BUILD) --target firmware

clean: ## remove build/
	rm -rf $(BUILD)

help:
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-12s %s\n", $$1, $$2 }' Makefile
