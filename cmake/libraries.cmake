# The libraries that users link, ashlar::ashlar (shared) and ashlar::static. Both show only the
# names that start with ash_.
#
# A program built against one release runs with every later one, so the soname is libashlar.so.1
# whatever the version, and the CMake package satisfies a request for any earlier version.

add_library(ashlar_shared SHARED $<TARGET_OBJECTS:ashlar_objects>)
set_target_properties(ashlar_shared PROPERTIES
                      EXPORT_NAME ashlar
                      VERSION ${PROJECT_VERSION}
                      SOVERSION 1
                      LINK_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/exports.map)
target_link_options(ashlar_shared PRIVATE
                    "LINKER:--version-script=${CMAKE_CURRENT_LIST_DIR}/exports.map")

# Visibility means nothing in an archive, so the objects are joined into one, whose other names can
# then be made local. A user's own map_get or store_open does not clash with the engine's.
set(sealed_object ${PROJECT_BINARY_DIR}/ashlar_sealed.o)
add_custom_command(
  OUTPUT ${sealed_object}
  COMMAND ${CMAKE_C_COMPILER} -r -nostdlib -o ${sealed_object} $<TARGET_OBJECTS:ashlar_objects>
  COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=ash_* ${sealed_object}
  DEPENDS ashlar_objects $<TARGET_OBJECTS:ashlar_objects>
  COMMAND_EXPAND_LISTS VERBATIM)
add_library(ashlar_static STATIC ${sealed_object})
set_target_properties(ashlar_static PROPERTIES EXPORT_NAME static LINKER_LANGUAGE C)

foreach(library ashlar_shared ashlar_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME ashlar)
  target_include_directories(${library} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  # Plain flags, so that the installed package needs no other package's targets.
  target_link_libraries(${library} PUBLIC m PRIVATE ${ASHLAR_DEPS_LDFLAGS} pthread)
endforeach()
add_library(ashlar::ashlar ALIAS ashlar_shared)
add_library(ashlar::static ALIAS ashlar_static)
