# Every Rust command uses `--release --workspace`: any other choice would compile the SDK again.
CARGO_FLAGS := --locked --release --workspace
PACKAGES := e2e web zombienet

# Expanded only by the recipes that use it, which is after set-up.
BIN = $(shell scripts/release-dir)
# The tests start over a hundred nodes, of which only the first need compile the runtime.
PROGRAMS = PARLOUR_BIN="$(BIN)" PARLOUR_CACHE_DIR="$(BIN)"

.PHONY: build run test test-rust build-tests test-benchmarks test-clients check lint specs dist weights bench network test-network test-upgrade setup setup-tests
.NOTPARALLEL:

build: setup
	cargo build $(CARGO_FLAGS) --bin parlour --bin parlour-node

run: build
	@exec "$${PARLOUR_BIN:-$(BIN)}/parlour" club --dev --port "$${WEB_PORT:-3000}" --node-port "$${RPC_PORT:-9944}"

# The suites often wait for blocks, so the compiler has the idle time, as do any targets in ALSO.
test: setup-tests build
	scripts/meanwhile "$(MAKE) $(ALSO) build-tests test-benchmarks" "$(MAKE) test-clients test-rust"

# The examples are compiled as the crates' docs, which is quicker than as programs.
test-rust:
	$(PROGRAMS) cargo test $(CARGO_FLAGS) --tests
	cargo test $(CARGO_FLAGS) --doc

build-tests:
	cargo test $(CARGO_FLAGS) --tests --no-run

test-benchmarks:
	cargo test --locked -p pallet-carrier -p pallet-games -p pallet-pairing -p pallet-players -p pallet-tournaments --features runtime-benchmarks,try-runtime --lib bench

# It doesn't depend on `build`, which would wait for the compiler's lock.
test-clients:
	for package in $(PACKAGES); do (cd $$package && $(PROGRAMS) npm test) || exit 1; done

# Cargo keeps incremental builds, and their runs of our build scripts, apart from a real build's.
# So skipping the Wasm here doesn't make the next build redo it.
QUICKLY := SKIP_WASM_BUILD=1 CARGO_INCREMENTAL=1
CLIPPY := $(QUICKLY) cargo clippy $(CARGO_FLAGS) --all-targets -- -D warnings

lint: setup-tests
	cargo fmt --all --check
	$(CLIPPY)
	for package in $(PACKAGES); do (cd $$package && npm run lint) || exit 1; done

# The tests of the crates that are left out here start a node or the command.
QUICK_CRATES := rules records bots pallets/* runtime runtime/*
QUICK_TESTS := $(wildcard $(QUICK_CRATES:=/tests/*.rs) $(QUICK_CRATES:=/tests/*/main.rs))

# The linters, and the tests that need neither of our programs, nor the Wasm.
check: setup-tests $(PACKAGES:%=%/node_modules/.checked)
	cargo fmt --all --check
	$(CLIPPY)
	$(QUICKLY) cargo test $(CARGO_FLAGS) --config .cargo/check.toml --quiet --lib \
		$(addprefix --test ,$(basename $(notdir $(QUICK_TESTS:/main.rs=)))) \
		-- --skip an_upgrade_fits_in_a_block

# No Rust bears on these, so they run again only when one of their own files has changed.
.SECONDEXPANSION:
%/node_modules/.checked: $$(shell find $(PACKAGES) docs/vectors -name node_modules -prune -o -type f -print)
	cd $* && npm run lint && npm run --if-present test-unit
	@touch $@

specs: build
	scripts/specs

dist: build
	scripts/dist

weights: setup
	scripts/weights

bench: build
	cargo build $(CARGO_FLAGS) --bin parlour-bench
	PARLOUR_BIN="$(BIN)" "$(BIN)/parlour-bench"

network: setup-tests build
	cd zombienet && $(PROGRAMS) npm run network

test-network: setup-tests build
	cd zombienet && $(PROGRAMS) npm test

# PARLOUR_RELEASED_BIN may name a folder that already holds the released binaries.
test-upgrade: setup-tests build
	released="$${PARLOUR_RELEASED_BIN:-$$(scripts/build-released)}" && cd e2e && \
		$(PROGRAMS) PARLOUR_RELEASED_BIN="$$released" npm run test-upgrade

setup:
	@scripts/setup

setup-tests:
	@scripts/setup --tests
