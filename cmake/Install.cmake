# The installed libraries and headers, and the files by which pkg-config and CMake find them.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(object ${PROJECT_BINARY_DIR}/chert.o)
add_custom_command(OUTPUT ${object}
  COMMAND ${CMAKE_COMMAND} -E env NM=${CMAKE_NM} LD=${CMAKE_LINKER} OBJCOPY=${CMAKE_OBJCOPY}
    ${CMAKE_CURRENT_LIST_DIR}/seal ${CHERT_LIBRARY} ${CHERT_ARCHIVE} ${object}
  DEPENDS ${CHERT_LIBRARY} ${CHERT_ARCHIVE} ${CMAKE_CURRENT_LIST_DIR}/seal
  VERBATIM)
add_custom_target(sealed DEPENDS ${object})
add_dependencies(sealed cargo_build)

# FLINT's header names lie below include/chert, where they hide an installed FLINT only from Chert's clients.
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/chert)
add_library(chert SHARED ${object})
add_library(chert_static STATIC ${object})
foreach(library chert chert_static)
  add_library(Chert::${library} ALIAS ${library})
  add_dependencies(${library} sealed)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME chert LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${headers}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PUBLIC gmp PRIVATE Threads::Threads m ${CMAKE_DL_LIBS})
endforeach()
set_target_properties(chert PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(chert PRIVATE LINKER:--gc-sections,-Bsymbolic-functions,-z,defs,-z,noexecstack)
install(TARGETS chert chert_static EXPORT Chert)

install(DIRECTORY include/flint DESTINATION ${headers})
file(GLOB own_headers CONFIGURE_DEPENDS include/chert/*.h)
foreach(header ${own_headers})
  get_filename_component(name ${header} NAME)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} text)
  string(REPLACE "\"../flint/" "\"flint/" text "${text}")
  file(WRITE ${PROJECT_BINARY_DIR}/headers/${name} "${text}")
  install(FILES ${PROJECT_BINARY_DIR}/headers/${name} DESTINATION ${headers})
endforeach()
install(FILES COPYING COPYING.LESSER README.md DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/chert)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/chert)

# The script finds the headers from its own place.
file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS tools/chert-missing)
file(READ tools/chert-missing text)
string(REPLACE "../include" "${to_headers}/chert" text "${text}")
file(WRITE ${PROJECT_BINARY_DIR}/chert-missing "${text}")
install(PROGRAMS ${PROJECT_BINARY_DIR}/chert-missing TYPE BIN)

set(package_files ${CMAKE_INSTALL_LIBDIR}/cmake/Chert)
write_basic_package_version_file(ChertConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT Chert NAMESPACE Chert:: FILE ChertTargets.cmake DESTINATION ${package_files})
install(FILES cmake/ChertConfig.cmake ${PROJECT_BINARY_DIR}/ChertConfigVersion.cmake DESTINATION ${package_files})

# Its paths are relative to the file itself, so that the installation may be moved.
function(install_pc_file name version)
  file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  if(CHERT_RPATH)
    set(rpath " -Wl,-rpath,\${libdir}")
  endif()
  configure_file(cmake/library.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
install_pc_file(chert ${PROJECT_VERSION})

if(CHERT_AS_FLINT)
  install(DIRECTORY include/flint DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install_pc_file(flint 3.6.0)
  file(CREATE_LINK libchert.so.${PROJECT_VERSION_MAJOR} ${PROJECT_BINARY_DIR}/libflint.so SYMBOLIC)
  file(CREATE_LINK libchert.a ${PROJECT_BINARY_DIR}/libflint.a SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/libflint.so ${PROJECT_BINARY_DIR}/libflint.a DESTINATION ${CMAKE_INSTALL_LIBDIR})
endif()
