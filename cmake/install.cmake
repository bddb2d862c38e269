# `make install`. An installed tree can be moved as a whole.
include(CMakePackageConfigHelpers)

set(share ${CMAKE_INSTALL_DATADIR})
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ashlar)

install(TARGETS ashlar_shared ashlar_static EXPORT ashlar
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ashlar TYPE INCLUDE)
# The example projects are the editor's templates, and every bundle gets a copy of the licence.
install(DIRECTORY examples packs schemas shaders DESTINATION ${share}/ashlar
        PATTERN .* EXCLUDE PATTERN __pycache__ EXCLUDE)
install(FILES LICENSE DESTINATION ${share}/ashlar)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)

install(EXPORT ashlar NAMESPACE ashlar:: FILE ashlar-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(ashlar-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/ashlar-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_prefix /${CMAKE_INSTALL_LIBDIR}/pkgconfig /)
string(REGEX REPLACE "/$" "" pc_to_prefix ${pc_to_prefix})
# Naming the folders that the linker searches anyway would put them ahead of a user's own.
set(pc_private_flags ${ASHLAR_DEPS_LDFLAGS})
foreach(folder ${CMAKE_C_IMPLICIT_LINK_DIRECTORIES})
  list(REMOVE_ITEM pc_private_flags -L${folder})
endforeach()
list(JOIN pc_private_flags " " pc_private_flags)
configure_file(cmake/ashlar.pc.in ashlar.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/ashlar.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(NOT ASHLAR_APPS)
  return()
endif()

# The program, and what makes it at home in a desktop and a shell.
install(TARGETS ashlar)
install(FILES packaging/ashlar.desktop packaging/ashlar-world.desktop
        DESTINATION ${share}/applications)
install(FILES packaging/ashlar.xml DESTINATION ${share}/mime/packages)
install(DIRECTORY packaging/icons/ DESTINATION ${share}/icons/hicolor)
install(FILES packaging/completion/ashlar.bash DESTINATION ${share}/bash-completion/completions
        RENAME ashlar)
install(FILES packaging/completion/ashlar.fish DESTINATION ${share}/fish/vendor_completions.d)
# Debian's zsh looks in the first of these under /usr, and every zsh in the second under /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES packaging/completion/ashlar.zsh DESTINATION ${share}/zsh/${folder} RENAME _ashlar)
endforeach()

# The man page comes from running the program, which a sanitized build should not need to do.
if(NOT ASHLAR_SANITIZE)
  set(page ${PROJECT_BINARY_DIR}/ashlar.1)
  add_custom_command(
    OUTPUT ${page}.gz
    COMMAND ${CMAKE_COMMAND} -Dprogram=$<TARGET_FILE:ashlar> -Dversion=${PROJECT_VERSION}
            -Dpage=${page} -P ${CMAKE_CURRENT_LIST_DIR}/manual.cmake
    DEPENDS ashlar cmake/manual.cmake packaging/ashlar.1.in
    VERBATIM)
  add_custom_target(ashlar_manual ALL DEPENDS ${page}.gz)
  install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
