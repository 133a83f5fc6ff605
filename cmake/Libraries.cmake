# The target `chert`, which Cargo builds, and the target `flint` if FLINT_PREFIX is set.

find_program(CARGO cargo HINTS $ENV{HOME}/.cargo/bin REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_package(Threads REQUIRED)

string(REPLACE dev debug profile_directory ${CHERT_PROFILE})
set(CHERT_LIBRARY ${PROJECT_SOURCE_DIR}/target/${profile_directory}/libchert.so)
add_custom_target(cargo_build ALL
  COMMAND ${CARGO} build --lib --profile ${CHERT_PROFILE} --target-dir target
  BYPRODUCTS ${CHERT_LIBRARY}
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  USES_TERMINAL)
# Listed as a byproduct, the library must not be taken for one by `make clean`: it is Cargo's.
set_directory_properties(PROPERTIES CLEAN_NO_CUSTOM ON)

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
