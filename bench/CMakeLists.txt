if(FLINT_PREFIX)
  add_compile_options(-O2)
  add_program_pair(compare compare/main.c compare/problems.c)
endif()
