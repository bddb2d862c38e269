# The `ashlar` program and the examples. They are not given src/, so they can use only the public
# headers.
enable_language(CXX)

# The engine with its internal names still in reach, as the tests need it.
add_library(ashlar_internal STATIC $<TARGET_OBJECTS:ashlar_objects>)
target_include_directories(ashlar_internal PUBLIC include)
target_link_libraries(ashlar_internal PRIVATE ${ASHLAR_LIBRARIES})
if(ASHLAR_SANITIZE)
  add_library(keep_libraries OBJECT tools/keep_libraries.c)
  target_link_libraries(ashlar_internal INTERFACE $<TARGET_OBJECTS:keep_libraries>)
endif()

file(GLOB_RECURSE game_sources CONFIGURE_DEPENDS apps/game/*.c)
add_library(ashlar_game STATIC ${game_sources})
target_include_directories(ashlar_game PUBLIC apps)
target_link_libraries(ashlar_game PUBLIC ashlar_internal m)

# ImGui needs a few functions of the C++ library. Linked in, they cost other subcommands nothing.
pkg_check_modules(ASHLAR_IMGUI REQUIRED IMPORTED_TARGET imgui)
file(GLOB_RECURSE editor_sources CONFIGURE_DEPENDS apps/editor/*.c apps/editor/*.cpp)
add_library(ashlar_editor STATIC ${editor_sources})
target_link_libraries(ashlar_editor PUBLIC ashlar_game
                      PRIVATE PkgConfig::ASHLAR_IMGUI ${ASHLAR_LIBRARIES})
target_link_options(ashlar_editor INTERFACE -static-libstdc++ -static-libgcc)

file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS apps/cli/*.c)
add_executable(ashlar ${cli_sources})
target_link_libraries(ashlar PRIVATE ashlar_editor)

# The examples link the shared library, as a user's program would.
file(GLOB examples CONFIGURE_DEPENDS examples/*.c)
foreach(source ${examples})
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE ashlar::ashlar)
  if(ASHLAR_SANITIZE)
    target_sources(example_${name} PRIVATE $<TARGET_OBJECTS:keep_libraries>)
  endif()
endforeach()
