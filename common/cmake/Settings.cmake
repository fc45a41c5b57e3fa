# How everything in the project is compiled.

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    # -O2 runs as fast here as CMake's -O3 and compiles sooner; assertions stay on.
    set(CMAKE_CXX_FLAGS_RELEASE "-O2" CACHE STRING "Flags of a Release build" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# A target's sources are compiled as one unit, since most of the time goes to the headers that they
# share. So two files of one target cannot use one name in their unnamed namespaces.
option(CMAKE_UNITY_BUILD "Compile each target as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# A g++ outside /usr has a C++ library of its own, which the loader would not find.
execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libstdc++.so
    OUTPUT_VARIABLE library OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
if(IS_ABSOLUTE "${library}")
    file(REAL_PATH "${library}" library)
    if(NOT library MATCHES "^(/usr)?/lib")
        cmake_path(GET library PARENT_PATH CMAKE_BUILD_RPATH)
        list(APPEND CMAKE_INSTALL_RPATH "${CMAKE_BUILD_RPATH}")
    endif()
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wconversion -Wpedantic)
    # Taught code indexes vectors with int, as the paper does. g++ leaves this warning out of
    # -Wconversion for C++; this makes clang agree.
    add_compile_options(-Wno-sign-conversion)
    if(RANDLAB_WARNINGS_AS_ERRORS)
        add_compile_options(-Werror)
    endif()
endif()

if(RANDLAB_BUILD_TESTS)
    enable_testing()
endif()
