# Each AREA/test_NAME.c is one program, built as test_AREA_NAME and run by CTest as AREA/NAME.
# Other C files are shared helpers.
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c)
set(programs ${sources})
list(FILTER programs INCLUDE REGEX "/test_[^/]*$")
list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")

add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC . ../src ../apps)
target_link_libraries(test_support PUBLIC ashlar_game ashlar_static PkgConfig::CMOCKA
                      ${ASHLAR_LIBRARIES})

foreach(source ${programs})
  string(REGEX REPLACE "test_(.*)\\.c$" "\\1" name ${source})
  string(REPLACE "/" "_" target "test_${name}")
  add_executable(${target} ${source})
  target_link_libraries(${target} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77
                       ENVIRONMENT "ASHLAR_PROGRAM=${PROJECT_BINARY_DIR}/ashlar")
endforeach()
