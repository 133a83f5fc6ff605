cmake_minimum_required(VERSION 3.18)
project(Chert LANGUAGES C CXX)

set(CHERT_PROFILE release CACHE STRING "The Cargo profile of the library: release or dev")
set(FLINT_PREFIX "" CACHE PATH "A FLINT 3.6 with include/ and lib/, for the programs that compare with it")

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 11)
add_compile_options(-Wall -Wextra -Werror)

include(cmake/Libraries.cmake)
enable_testing()
add_subdirectory(ctests)
add_subdirectory(examples)
add_subdirectory(bench)
