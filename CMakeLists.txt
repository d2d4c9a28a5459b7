cmake_minimum_required(VERSION 3.21)
project(Dashpot VERSION 0.1.0 DESCRIPTION "Seismic retrofit of buildings with dampers" LANGUAGES CXX)

option(DASHPOT_TESTS "Build the tests and benchmarks" OFF)

include(installer/cmake/Compiler.cmake)
include(installer/cmake/Targets.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Svg PrintSupport)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(NLopt REQUIRED)
find_package(QuaZip-Qt6 1.4 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_library(FFTW_LIBRARY fftw3 REQUIRED)
find_library(FREEXL_LIBRARY freexl REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_library(MSEED_LIBRARY mseed) # Version 2. vcpkg has no port of it, and a build without it refuses miniSEED.

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
include(installer/cmake/Package.cmake)
if(DASHPOT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
