# Each C or C++ file here is a test, and runs with each instruction set, and under hostile floating-point modes.
# Without optimisation the headers' inline copies are not used, so the exports themselves are tested.
file(GLOB sources CONFIGURE_DEPENDS *.c *.cpp)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(test_${name} ${source})
  target_link_libraries(test_${name} chert)
  target_compile_options(test_${name} PRIVATE -g -O0)
  list(APPEND programs $<TARGET_FILE:test_${name}>)
  if(CHERT_MEMCHECK)
    add_test(NAME memcheck/${name} COMMAND valgrind -q --error-exitcode=1 --leak-check=full
      --errors-for-leak-kinds=definite,indirect --show-leak-kinds=definite,indirect --fair-sched=yes $<TARGET_FILE:test_${name}>)
  endif()
  foreach(cpu scalar avx2 avx512)
    add_test(NAME ${name}/${cpu} COMMAND test_${name})
    set_tests_properties(${name}/${cpu} PROPERTIES ENVIRONMENT CHERT_CPU=${cpu} TIMEOUT 300)
  endforeach()
  add_test(NAME ${name}/traps COMMAND test_${name})
  set_tests_properties(${name}/traps PROPERTIES ENVIRONMENT "CHERT_CPU=avx2;CHERT_TEST_TRAPS=1" TIMEOUT 300)
endforeach()

foreach(name fmpz words)
  add_executable(inlined_${name} ${name}.c)
  target_link_libraries(inlined_${name} chert)
  target_compile_options(inlined_${name} PRIVATE -O2)
  add_test(NAME ${name}/inlined COMMAND inlined_${name})
endforeach()

# These limit or measure the process, which valgrind's own memory would upset, or run long.
foreach(name exhaustion footprint guest longevity)
  add_executable(process_${name} process/${name}.c)
  target_link_libraries(process_${name} chert)
  add_test(NAME process/${name} COMMAND process_${name})
endforeach()

add_executable(fuzz_parser fuzz/parser.c)
target_link_libraries(fuzz_parser chert)
target_compile_options(fuzz_parser PRIVATE -O1)
add_test(NAME fuzz/parser COMMAND fuzz_parser 0 1)

include(docs.cmake)

add_test(NAME every_export_is_called COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-called ${CHERT_LIBRARY} ${programs})

file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/*/*.h)
set(alone -Wall -Wextra -Werror -pedantic -fsyntax-only)
foreach(header ${headers})
  get_filename_component(name ${header} NAME)
  add_test(NAME header/${name}/c99 COMMAND ${CMAKE_C_COMPILER} -std=c99 ${alone} -x c ${header})
  add_test(NAME header/${name}/c++11 COMMAND ${CMAKE_CXX_COMPILER} -std=c++11 ${alone} -x c++ ${header})
endforeach()

if(FLINT_PREFIX)
  file(GLOB suites CONFIGURE_DEPENDS differential/*.c)
  add_compile_options(-g -O0 -Wno-deprecated-declarations)
  add_program_pair(differential ${suites})
  add_program_pair(soak soak/soak.c)
endif()
