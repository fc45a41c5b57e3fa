cmake_minimum_required(VERSION 3.22)
project(randlab VERSION 1.0.0 DESCRIPTION "Learn randomized algorithms in C++" LANGUAGES CXX)

option(RANDLAB_BUILD_PROGRAMS "Build the programs, not only the headers" ${PROJECT_IS_TOP_LEVEL})
option(RANDLAB_BUILD_TESTS "Build the checks, tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(RANDLAB_INSTALL "Add the rules that install and package it" ${PROJECT_IS_TOP_LEVEL})
option(RANDLAB_INSTALL_SOLUTIONS "Install the solutions too, where every user can read them" OFF)
option(RANDLAB_REQUIRE_ALL "Fail, rather than leave a part out, when a library is missing" OFF)
option(RANDLAB_WARNINGS_AS_ERRORS "Treat warnings as errors, as CI does" OFF)

# The algorithms, which are all in headers.
add_library(randlab_headers INTERFACE)
add_library(randlab::randlab ALIAS randlab_headers)
target_compile_features(randlab_headers INTERFACE cxx_std_20)
target_include_directories(randlab_headers INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/common>"
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")

if(RANDLAB_BUILD_PROGRAMS)
    # The students' handout has neither the tests nor the book.
    if(NOT EXISTS "${PROJECT_SOURCE_DIR}/tests/CMakeLists.txt")
        set(RANDLAB_BUILD_TESTS OFF)
    endif()

    include(common/cmake/Settings.cmake)
    include(common/cmake/Libraries.cmake)
    include(common/cmake/Targets.cmake)

    add_subdirectory(common/judge)
    add_subdirectory(common/lab)
    add_subdirectory(common/grids)
    add_subdirectory(chapters)
    if(EXISTS "${PROJECT_SOURCE_DIR}/common/book")
        add_subdirectory(common/book)
    endif()
    if(RANDLAB_BUILD_TESTS)
        add_subdirectory(tests)
    endif()
endif()

if(RANDLAB_INSTALL)
    include(common/cmake/Install.cmake)
    if(PROJECT_IS_TOP_LEVEL AND TARGET randlab_instructor AND TARGET randsudoku)
        include(common/cmake/Package.cmake)
    endif()
endif()
