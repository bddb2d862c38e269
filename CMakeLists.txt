cmake_minimum_required(VERSION 3.20)

# The version is written once, in the public header.
file(STRINGS include/ashlar/base.h version REGEX "define ASH_VERSION ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(ashlar VERSION ${version} DESCRIPTION "A voxel game engine" LANGUAGES C CXX)

if(NOT DEFINED CMAKE_INSTALL_LIBDIR)
  set(CMAKE_INSTALL_LIBDIR lib)
endif()
include(GNUInstallDirs)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" ASHLAR_IS_TOP_LEVEL)
option(ASHLAR_TESTS "Build the tests, if cmocka is installed" ${ASHLAR_IS_TOP_LEVEL})
option(ASHLAR_WERROR "Treat warnings as errors" OFF)
set(ASHLAR_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")
if(ASHLAR_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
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
pkg_check_modules(ASSIMP REQUIRED assimp)
string(REGEX MATCH "^[0-9]+" assimp_major ${ASSIMP_VERSION})
target_include_directories(ashlar_objects SYSTEM PRIVATE ${ASSIMP_INCLUDE_DIRS})
set_property(SOURCE src/formats/model_assimp.c src/engine/bundle_notes.c APPEND PROPERTY
             COMPILE_DEFINITIONS "ASSIMP_LIBRARY=\"libassimp.so.${assimp_major}\"")

# Nor is OpenAL, which is opened for the first sound.
pkg_check_modules(OPENAL REQUIRED openal)
target_include_directories(ashlar_objects SYSTEM PRIVATE ${OPENAL_INCLUDE_DIRS})

# Where a program looks for the data last, when there is none near it or near the shared library.
if(ASHLAR_IS_TOP_LEVEL)
  set(fallback_data ${CMAKE_INSTALL_FULL_DATADIR}/ashlar)
else()
  set(fallback_data ${PROJECT_SOURCE_DIR})
endif()
set_source_files_properties(src/base/folders.c PROPERTIES
                            COMPILE_DEFINITIONS "FALLBACK_DATA_FOLDER=\"${fallback_data}\"")

# The engine with its internal names still in reach, as the tests need it.
add_library(ashlar_internal STATIC $<TARGET_OBJECTS:ashlar_objects>)
target_include_directories(ashlar_internal PUBLIC include)
target_link_libraries(ashlar_internal PRIVATE ${ASHLAR_LIBRARIES})
if(ASHLAR_SANITIZE)
  add_library(keep_libraries OBJECT tools/keep_libraries.c)
  target_link_libraries(ashlar_internal INTERFACE $<TARGET_OBJECTS:keep_libraries>)
endif()

# The apps are not given src/, so they can use only the public headers.
file(GLOB_RECURSE game_sources CONFIGURE_DEPENDS apps/game/*.c)
add_library(ashlar_game STATIC ${game_sources})
target_include_directories(ashlar_game PUBLIC apps)
target_link_libraries(ashlar_game PUBLIC ashlar_internal m)

# ImGui needs a few functions of the C++ library. Linked in, they cost other subcommands nothing.
pkg_check_modules(IMGUI REQUIRED IMPORTED_TARGET imgui)
file(GLOB_RECURSE editor_sources CONFIGURE_DEPENDS apps/editor/*.c apps/editor/*.cpp)
add_library(ashlar_editor STATIC ${editor_sources})
target_link_libraries(ashlar_editor PUBLIC ashlar_game PRIVATE PkgConfig::IMGUI ${ASHLAR_LIBRARIES})
target_link_options(ashlar_editor INTERFACE -static-libstdc++ -static-libgcc)

file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS apps/cli/*.c)
add_executable(ashlar ${cli_sources})
target_link_libraries(ashlar PRIVATE ashlar_editor)

include(cmake/libraries.cmake)
if(ASHLAR_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  # The examples link the shared library, as a user's program would.
  file(GLOB examples CONFIGURE_DEPENDS examples/*.c)
  foreach(source ${examples})
    get_filename_component(name ${source} NAME_WE)
    add_executable(example_${name} ${source})
    target_link_libraries(example_${name} PRIVATE ashlar::ashlar m)
    if(ASHLAR_SANITIZE)
      target_sources(example_${name} PRIVATE $<TARGET_OBJECTS:keep_libraries>)
    endif()
  endforeach()
endif()

if(ASHLAR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
