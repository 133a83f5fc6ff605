# The commands of README.md. Cargo builds the library, and CMake the C programs.

.PHONY: headers check-headers

# Writes the headers into the directory $(1). cbindgen cannot see into macros, so rustc expands them.
define write_headers
	@mkdir -p target/tools
	RUSTC_BOOTSTRAP=chert cargo rustc -q --lib --crate-type rlib --profile check --target-dir target/tools \
		-- -Zunpretty=expanded > target/tools/expanded.rs
	cargo run -q --locked --manifest-path tools/headers/Cargo.toml --target-dir target/tools \
		-- target/tools/expanded.rs $(1)
endef

headers:
	$(call write_headers,include)

check-headers:
	@rm -rf target/tools/include
	$(call write_headers,target/tools/include)
	@diff -ru include target/tools/include || { echo "The headers are stale: run 'make headers'."; exit 1; }
