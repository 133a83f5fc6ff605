# Cargo builds the library, and CMake the C programs.

# The Cargo profile under `make test` and `make differential`: dev has the debug assertions.
PROFILE ?= dev
# Keeps only the tests, suites or problems whose names contain this.
ONLY ?=
# A build of FLINT 3.6, with include/ and lib/. Left empty, bench/flint makes one, in about ten minutes.
FLINT_PREFIX ?=

JOBS := $(shell nproc)
MAKEFLAGS += --no-print-directory
# POLY may be any text, and must not be read again by the makefiles that CMake writes.
MAKEOVERRIDES :=
FLINT := $(abspath $(or $(FLINT_PREFIX),target/flint/prefix))

.PHONY: all demo test rust-test c-test memcheck fuzz package install-test
.PHONY: differential soak bench tune compare efactor scaling reference headers check-headers packages flint

# $(call cmake_build,PROFILE,TARGET,OPTIONS) builds in build/PROFILE.
define cmake_build
	@cmake -S . -B build/$(1) --log-level=WARNING -DCHERT_PROFILE=$(1) -DCHERT_DEVELOP=ON -DCMAKE_RULE_MESSAGES=OFF \
		-DCMAKE_TARGET_MESSAGES=OFF $(3) > /dev/null
	@cmake --build build/$(1) --parallel $(JOBS) --target $(2)
endef

# Writes the headers into the directory $(1). cbindgen cannot see into macros, so rustc expands them.
define write_headers
	@mkdir -p target/tools
	@RUSTC_BOOTSTRAP=chert cargo rustc -q --lib --crate-type rlib --profile check --target-dir target/tools \
		-- -Zunpretty=expanded > target/tools/expanded.rs
	@cargo run -q --locked --manifest-path tools/headers/Cargo.toml --target-dir target/tools \
		-- target/tools/expanded.rs $(1)
endef

all: packages
	cargo build --release

packages:
	@tools/require-packages build-essential cmake libgmp-dev

# `make demo`, `make demo POLY='x^6-27*y^3'` or `make demo FILE=path`.
given = $(filter command,$(origin $(1)))
demo: packages
	$(call cmake_build,release,factor)
	@build/release/examples/factor $(if $(call given,FILE),--file "$$FILE",$(if $(call given,POLY),"$$POLY"))

test: rust-test c-test

# The kernels' tests run again under each cap on the instruction set, and under each rounding mode.
rust-test: packages
	cargo test -q --profile $(PROFILE) $(ONLY)
	for cpu in scalar avx2 avx512; do for rounding in 0 1 2 3; do \
		CHERT_CPU=$$cpu CHERT_TEST_ROUNDING=$$rounding cargo test -q --profile $(PROFILE) --lib -- kernel:: linalg:: || exit 1; \
	done; done

c-test: packages
	$(call cmake_build,$(PROFILE),all)
	cd build/$(PROFILE) && ctest --parallel $(JOBS) --progress --output-on-failure -E '^memcheck/' $(if $(ONLY),-R '$(ONLY)')

# The C tests under valgrind, which has no AVX-512.
memcheck: packages
	@tools/require-packages valgrind
	$(call cmake_build,release,all,-DCHERT_MEMCHECK=ON)
	cd build/release && ctest --parallel $(JOBS) --progress --output-on-failure -R '^memcheck/.*$(ONLY)'

# SECONDS and SEED set the length of the run, and its inputs.
fuzz: packages
	$(call cmake_build,$(PROFILE),fuzz_parser)
	build/$(PROFILE)/ctests/fuzz_parser $(or $(SECONDS),3600) $(or $(SEED),1)

package: packages
	@tools/require-packages dpkg-dev file
	cmake -S . -B build/package --log-level=WARNING
	cmake --build build/package --target package

# Builds a clone of the last commit, and uses it as other projects would.
install-test: packages
	@tools/require-packages dpkg-dev file git pkg-config
	ctests/install/run

differential: flint
	$(call cmake_build,$(PROFILE),differential,-DFLINT_PREFIX=$(FLINT))
	@ctests/differential/run build/$(PROFILE)/ctests target/$(subst dev,debug,$(PROFILE))/libchert.so '$(ONLY)'

# COUNT and FIRST choose the numbered inputs.
soak: flint
	$(call cmake_build,release,soak,-DFLINT_PREFIX=$(FLINT))
	@ctests/soak/run build/release/ctests $(or $(COUNT),1000000) $(FIRST)

bench: packages
	cargo bench --bench kernels --bench operations --bench methods -- $(ONLY)

# Writes the crossovers for each instruction set that the machine has. Keep the machine idle meanwhile.
tune: packages
	program=$$(cargo bench --bench tune --no-run 2>&1 | tee /dev/stderr | sed -n 's/.*Executable.*(\(.*\))/\1/p') && \
		for cpu in scalar avx2 avx512; do CHERT_CPU=$$cpu $$program $(ONLY) || exit 1; done

# THREADS and TIMEOUT set the threads, and the seconds for each problem.
compare: flint
	@tools/require-packages singular
	$(call cmake_build,release,compare fields,-DFLINT_PREFIX=$(FLINT))
	@bench/run build/release/bench '$(ONLY)'

# The eight problems of Javadi and Monagan, beside the times in their paper.
efactor: packages
	$(call cmake_build,release,efactor)
	@build/release/bench/efactor

scaling: packages
	$(call cmake_build,release,scaling)
	@build/release/bench/scaling

flint: packages
	@tools/require-packages libmpfr-dev
	@test -d $(FLINT)/include/flint || $(if $(FLINT_PREFIX),{ echo "No FLINT is in $(FLINT)."; exit 1; },bench/flint/build)

# The C functions as web pages, in build/reference.
reference:
	@tools/require-packages doxygen
	@mkdir -p build && doxygen docs/Doxyfile && echo "Open build/reference/files.html."

headers: packages
	$(call write_headers,include)

check-headers: packages
	@rm -rf target/tools/include
	$(call write_headers,target/tools/include)
	@diff -ru include target/tools/include || { echo "The headers are stale: run 'make headers'."; exit 1; }
