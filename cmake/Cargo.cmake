# The target `cargo_build`, which makes CHERT_LIBRARY and CHERT_ARCHIVE, and what those need.

find_program(CARGO cargo HINTS $ENV{HOME}/.cargo/bin)
find_library(GMP_LIBRARY gmp)
find_path(GMP_INCLUDE_DIR gmp.h)
find_package(Threads REQUIRED)
if(NOT CARGO OR NOT GMP_LIBRARY OR NOT GMP_INCLUDE_DIR)
  message(FATAL_ERROR "Chert needs cargo (Rust 1.91 or later) and GMP with its header (Debian's libgmp-dev).")
endif()

string(REPLACE dev debug profile_directory ${CHERT_PROFILE})
set(CHERT_LIBRARY ${CHERT_TARGET_DIR}/${profile_directory}/libchert.so)
set(CHERT_ARCHIVE ${CHERT_TARGET_DIR}/${profile_directory}/libchert.a)
add_custom_target(cargo_build ALL
  COMMAND ${CARGO} build --locked --lib --profile ${CHERT_PROFILE} --target-dir ${CHERT_TARGET_DIR}
  BYPRODUCTS ${CHERT_LIBRARY} ${CHERT_ARCHIVE}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  USES_TERMINAL VERBATIM)
# Listed as byproducts, the libraries must not be taken for such by `make clean`: they are Cargo's.
set_directory_properties(PROPERTIES CLEAN_NO_CUSTOM ON)
