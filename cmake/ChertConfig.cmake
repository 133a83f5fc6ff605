# Gives the targets Chert::chert and Chert::chert_static.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/ChertTargets.cmake")
