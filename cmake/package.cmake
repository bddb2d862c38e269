# `make package`: what install.cmake installs, as a .deb and as a tarball.
set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Ashlar authors" CACHE STRING "The .deb's Maintainer: NAME <ADDRESS>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "voxel game engine, sandbox game and editor")
set(CPACK_PACKAGE_DESCRIPTION
    "Ashlar is a C library for making block games, an endless sandbox built on it,
and a scene editor with Lua and Python scripts. This package holds all three,
with the library's headers and the manual.")
set(CPACK_PACKAGE_FILE_NAME ashlar-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/debian/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY >=)

# These are opened while running, so dpkg-shlibdeps cannot see them.
set(opened libgl1 libegl1 libgles2 libgl1-mesa-dri fonts-dejavu-core libopenal1
    libasound2 libassimp${assimp_major})
list(JOIN opened ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
if(python_name)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS lib${python_name})
endif()
include(CPack)
