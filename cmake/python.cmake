# Python scripts, if Python's headers are installed. The library is not linked: it is opened when
# the first Python script runs, so a program built with it still works where it is missing.
option(ASHLAR_WITH_PYTHON "Run Python scripts, if Python is installed" ON)
if(ASHLAR_WITH_PYTHON)
  pkg_check_modules(ASHLAR_PYTHON python3-embed)
endif()
if(NOT ASHLAR_WITH_PYTHON OR NOT ASHLAR_PYTHON_FOUND)
  return()
endif()

set(host_file ${PROJECT_SOURCE_DIR}/src/script/python_host.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${host_file})
file(READ ${host_file} host_bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," host_bytes ${host_bytes})
file(CONFIGURE OUTPUT python_host_source.c
     CONTENT "const char python_host_source[] = {${host_bytes}0};\n")

file(GLOB python_sources CONFIGURE_DEPENDS src/script/python_*.c)
target_sources(ashlar_objects PRIVATE ${python_sources} ${PROJECT_BINARY_DIR}/python_host_source.c)
list(TRANSFORM ASHLAR_PYTHON_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE python_flags)
list(GET ASHLAR_PYTHON_LIBRARIES 0 python_name)
set_source_files_properties(
  ${python_sources} src/script/no_python.c PROPERTIES
  COMPILE_OPTIONS "${python_flags}"
  COMPILE_DEFINITIONS
  "PYTHON_LIBRARY=\"lib${python_name}.so.1.0\";PYTHON_PROGRAM=\"${ASHLAR_PYTHON_PREFIX}/bin/${python_name}\"")
set_property(SOURCE src/engine/bundle_notes.c APPEND PROPERTY
             COMPILE_DEFINITIONS "PYTHON_LIBRARY=\"lib${python_name}.so.1.0\"")
