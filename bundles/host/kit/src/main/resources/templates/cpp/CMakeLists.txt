cmake_minimum_required(VERSION 3.16)
# With debugging information, a crash is reported with its file and line.
set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "Debug, Release or RelWithDebInfo")
project({{module}} LANGUAGES CXX)

set(HOTLAP_HOME "{{quotedHome}}" CACHE PATH "The Hotlap distribution")
if(NOT TARGET hotlap::hotlap)
  add_subdirectory("${HOTLAP_HOME}/sdk/cpp" hotlap)
endif()

add_executable({{module}} main.cpp)
target_link_libraries({{module}} PRIVATE hotlap::hotlap)

enable_testing()
add_executable({{module}}_test test.cpp)
target_link_libraries({{module}}_test PRIVATE hotlap::hotlap)
add_test(NAME {{module}} COMMAND {{module}}_test)
