# Each AREA/test_NAME.c is one program, built as test_AREA_NAME and run by CTest as AREA/NAME.
# Other C files are shared helpers. An AREA/test_NAME.sh or .py runs as it is.
pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
  message(STATUS "The tests need cmocka; `make test` installs it")
  return()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.sh test_*.py)
list(FILTER sources EXCLUDE REGEX "^outside/")
set(programs ${sources})
list(FILTER programs INCLUDE REGEX "/test_[^/]*$")
list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")

# `make fuzz` sets this, with clang and the flags that libFuzzer needs.
if(ASHLAR_FUZZ)
  set(fuzz_sources ${sources})
  list(FILTER fuzz_sources INCLUDE REGEX "^fuzz/|^support/(check|voxel_files|world_fixture)")
  add_executable(fuzzer ${fuzz_sources})
  target_include_directories(fuzzer PRIVATE . ../src)
  target_link_libraries(fuzzer PRIVATE ashlar_game PkgConfig::CMOCKA ${ASHLAR_LIBRARIES})
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  # Tracing comparisons helps to find magic numbers, but in loops over cells it takes all the time.
  set(loops ${engine_sources})
  list(FILTER loops INCLUDE REGEX
       "/src/(voxel|terrain|mesh|world)/|/(texels|textures|pictures|suggest|volume|section_codec).c$")
  set_property(SOURCE ${loops} DIRECTORY .. APPEND PROPERTY
               COMPILE_OPTIONS -fno-sanitize-coverage=trace-cmp)
  target_compile_options(fuzzer PRIVATE -fno-sanitize=fuzzer-no-link)
endif()

add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC . ../src ../apps)
target_link_libraries(test_support PUBLIC ashlar_game PkgConfig::CMOCKA ${ASHLAR_LIBRARIES})

# Scripts test the build and the tools, which a sanitizer has nothing to say about.
if(ASHLAR_SANITIZE)
  set(scripts)
endif()

# Debian's own, since the first python3 on PATH may be another.
find_program(ASHLAR_TEST_PYTHON python3 HINTS /usr/bin)

# Windows under test stay off the desktop's D-Bus, which SDL would join and never leave, and
# make no sound.
set(environment ASHLAR_PROGRAM=${PROJECT_BINARY_DIR}/ashlar PYTHONDONTWRITEBYTECODE=1
    PYTHONPATH=${PROJECT_SOURCE_DIR} DBUS_SESSION_BUS_ADDRESS=disabled: ALSOFT_DRIVERS=null)
foreach(source ${programs} ${scripts})
  string(REGEX REPLACE "test_(.*)\\.[a-z]+$" "\\1" name ${source})
  if(source MATCHES "\\.c$")
    string(REPLACE "/" "_" command "test_${name}")
    add_executable(${command} ${source})
    target_link_libraries(${command} PRIVATE test_support)
    if(source MATCHES "^editor/")
      target_link_libraries(${command} PRIVATE ashlar_editor)
    endif()
  elseif(source MATCHES "\\.py$")
    set(command ${ASHLAR_TEST_PYTHON} tests/${source})
  else()
    set(command bash tests/${source})
  endif()
  add_test(NAME ${name} COMMAND ${command} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77
                       ENVIRONMENT "${environment}")
endforeach()
