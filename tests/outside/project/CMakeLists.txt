# A user's project. It fetches Ashlar if it is given a REPOSITORY, and otherwise finds it installed.
cmake_minimum_required(VERSION 3.20)
project(user C)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(ashlar GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(ashlar)
else()
  find_package(ashlar 1.0 REQUIRED)
endif()

add_executable(shared user.c)
target_link_libraries(shared PRIVATE ashlar::ashlar)
add_executable(static user.c)
target_link_libraries(static PRIVATE ashlar::static)
