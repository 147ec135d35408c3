# The library for strategies in C++. Use it with add_subdirectory, and link to hotlap::hotlap.
cmake_minimum_required(VERSION 3.16)
project(hotlap VERSION 1.1.0 LANGUAGES CXX)

add_library(hotlap STATIC
  src/channel.cpp src/crash_report.cpp src/drivetrain.cpp src/geometry.cpp src/projection.cpp src/road.cpp
  src/runner.cpp src/stage.cpp src/stages.cpp src/testing.cpp)
add_library(hotlap::hotlap ALIAS hotlap)
set_target_properties(hotlap PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(hotlap PUBLIC include)
target_compile_features(hotlap PUBLIC cxx_std_17)
target_compile_definitions(hotlap PRIVATE HOTLAP_SAMPLE_SETUP="${CMAKE_CURRENT_SOURCE_DIR}/sample_setup.bin")
target_link_libraries(hotlap PRIVATE ${CMAKE_DL_LIBS})
