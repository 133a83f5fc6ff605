if(FLINT_PREFIX)
  add_compile_options(-O2)
  add_program_pair(compare compare/main.c compare/problems.c)
endif()

file(GLOB sources CONFIGURE_DEPENDS singular/*.c)
add_executable(fields EXCLUDE_FROM_ALL ${sources})
target_link_libraries(fields chert)

add_executable(efactor efactor.c)
target_link_libraries(efactor chert)
add_test(NAME algebraic/eight_problems COMMAND efactor 1)

add_executable(scaling EXCLUDE_FROM_ALL scaling.c)
target_link_libraries(scaling chert)
