# For the tests, the examples and the benchmarks: the target `chert`, which is the library where Cargo
# leaves it, and the target `flint` if FLINT_PREFIX is set.

add_library(chert INTERFACE)
add_dependencies(chert cargo_build)
target_include_directories(chert INTERFACE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(chert INTERFACE ${CHERT_LIBRARY} ${GMP_LIBRARY} Threads::Threads m)

if(FLINT_PREFIX)
  find_library(MPFR_LIBRARY mpfr REQUIRED)
  find_library(flint_library NAMES libflint.a flint PATHS ${FLINT_PREFIX}/lib NO_DEFAULT_PATH REQUIRED)
  add_library(flint INTERFACE)
  target_include_directories(flint SYSTEM INTERFACE ${FLINT_PREFIX}/include)
  target_link_libraries(flint INTERFACE ${flint_library} ${MPFR_LIBRARY} ${GMP_LIBRARY} Threads::Threads m)
  # FLINT_PREFIX may change between runs.
  unset(flint_library CACHE)
endif()

# Builds one program twice, as NAME_chert and NAME_flint, for the target NAME.
function(add_program_pair name)
  add_custom_target(${name})
  foreach(library chert flint)
    add_executable(${name}_${library} EXCLUDE_FROM_ALL ${ARGN})
    target_link_libraries(${name}_${library} ${library})
    add_dependencies(${name} ${name}_${library})
  endforeach()
endfunction()
