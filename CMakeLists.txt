cmake_minimum_required(VERSION 3.20)

# The version is written once, in the public header.
file(STRINGS include/ashlar/base.h version REGEX "define ASH_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(ashlar VERSION ${version} DESCRIPTION "A voxel game engine" LANGUAGES C)

# Inside another project, only the libraries are built unless it asks for more.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" ASHLAR_IS_TOP_LEVEL)
option(ASHLAR_APPS "Build the ashlar program and the examples" ${ASHLAR_IS_TOP_LEVEL})
option(ASHLAR_TESTS "Build the tests too, if cmocka is installed" ${ASHLAR_IS_TOP_LEVEL})
option(ASHLAR_WERROR "Treat warnings as errors" OFF)
set(ASHLAR_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

# `fallback_data` is where a program looks last, when no data is near it or the shared library.
if(ASHLAR_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  if(NOT DEFINED CMAKE_INSTALL_LIBDIR)
    set(CMAKE_INSTALL_LIBDIR lib)
  endif()
  include(GNUInstallDirs)
  set(fallback_data ${CMAKE_INSTALL_FULL_DATADIR}/ashlar)
else()
  # A project that chose no build type would otherwise get an engine too slow to play.
  add_compile_options($<$<CONFIG:>:-O2>)
  set(fallback_data ${PROJECT_SOURCE_DIR})
endif()

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-adds would make terrain differ from one processor to the next.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wconversion -Wshadow -Wvla
                    -Wformat=2 "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>")
add_compile_definitions(_GNU_SOURCE)
if(ASHLAR_WERROR)
  add_compile_options(-Werror)
endif()
if(ASHLAR_SANITIZE)
  add_compile_options(-fsanitize=${ASHLAR_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${ASHLAR_SANITIZE})
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
set(ASHLAR_MODULES sdl2 epoxy cglm stb freetype2 fontconfig jansson sqlite3 libzstd zlib lua5.4)
pkg_check_modules(ASHLAR_DEPS REQUIRED IMPORTED_TARGET ${ASHLAR_MODULES})
set(ASHLAR_LIBRARIES PkgConfig::ASHLAR_DEPS Threads::Threads m)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS src/*.c)
list(FILTER engine_sources EXCLUDE REGEX "/script/python_[^/]*$")
add_library(ashlar_objects OBJECT ${engine_sources})
target_include_directories(ashlar_objects PRIVATE include src)
target_link_libraries(ashlar_objects PRIVATE ${ASHLAR_LIBRARIES})

include(cmake/python.cmake)

# Assimp is not linked: it is opened when the first model is read.
pkg_check_modules(ASHLAR_ASSIMP REQUIRED assimp)
string(REGEX MATCH "^[0-9]+" assimp_major ${ASHLAR_ASSIMP_VERSION})
target_include_directories(ashlar_objects SYSTEM PRIVATE ${ASHLAR_ASSIMP_INCLUDE_DIRS})
set_property(SOURCE src/formats/model_assimp.c src/engine/bundle_notes.c APPEND PROPERTY
             COMPILE_DEFINITIONS "ASSIMP_LIBRARY=\"libassimp.so.${assimp_major}\"")

# Nor is OpenAL, which is opened for the first sound.
pkg_check_modules(ASHLAR_OPENAL REQUIRED openal)
target_include_directories(ashlar_objects SYSTEM PRIVATE ${ASHLAR_OPENAL_INCLUDE_DIRS})

set_source_files_properties(src/base/folders.c PROPERTIES
                            COMPILE_DEFINITIONS "FALLBACK_DATA_FOLDER=\"${fallback_data}\"")

include(cmake/libraries.cmake)
if(ASHLAR_APPS)
  include(cmake/apps.cmake)
endif()
if(ASHLAR_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  include(cmake/package.cmake)
endif()
if(ASHLAR_APPS AND ASHLAR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
