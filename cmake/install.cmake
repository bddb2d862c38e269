# `make install` and `make package`. An installed tree can be moved as a whole.
include(CMakePackageConfigHelpers)

set(data_folder ${CMAKE_INSTALL_DATADIR}/ashlar)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ashlar)

install(TARGETS ashlar)
install(TARGETS ashlar_shared ashlar_static EXPORT ashlar)
install(DIRECTORY include/ashlar TYPE INCLUDE)
# The example projects are the editor's templates.
install(DIRECTORY examples packs schemas shaders DESTINATION ${data_folder})
install(DIRECTORY docs TYPE DOC)
install(FILES LICENSE README.md TYPE DOC)

install(EXPORT ashlar NAMESPACE ashlar:: FILE ashlar-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(ashlar-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/ashlar-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_prefix /${CMAKE_INSTALL_LIBDIR}/pkgconfig /)
string(REGEX REPLACE "/$" "" pc_to_prefix ${pc_to_prefix})
list(JOIN ASHLAR_DEPS_LDFLAGS " " pc_private_flags)
configure_file(cmake/ashlar.pc.in ashlar.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/ashlar.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Ashlar project")
set(CPACK_PACKAGE_DESCRIPTION "A library for block games, and an endless sandbox built on it.")
set(CPACK_PACKAGE_FILE_NAME ashlar-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded while running, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libgl1, libegl1, libgles2, libgl1-mesa-dri, fonts-dejavu-core, libopenal1, libassimp${assimp_major}")
include(CPack)
