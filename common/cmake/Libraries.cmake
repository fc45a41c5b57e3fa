# Finds the libraries. A part whose libraries are missing is left out of the build, so that a
# reader of the first chapters does not need what the grader needs.

find_package(Threads)
find_package(doctest QUIET)
find_package(Boost CONFIG QUIET)
find_package(CLI11 QUIET)
find_package(fmt QUIET)
find_package(nlohmann_json QUIET)
find_package(pugixml QUIET)
find_package(LibArchive QUIET)
find_package(benchmark QUIET)

# Defines NAME::NAME for a library that ships no CMake package.
function(randlab_find_plain_library name header)
    find_path(${name}_INCLUDE_DIR ${header})
    find_library(${name}_LIBRARY ${name})
    if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
        add_library(${name}::${name} UNKNOWN IMPORTED)
        set_target_properties(${name}::${name} PROPERTIES
            IMPORTED_LOCATION "${${name}_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
    endif()
endfunction()

randlab_find_plain_library(csv csv.h)
randlab_find_plain_library(md sha2.h)
randlab_find_plain_library(minizip minizip/zip.h)
randlab_find_plain_library(qqwing qqwing.hpp)
randlab_find_plain_library(seccomp seccomp.h)

# Ubuntu 22.04 puts toml11's CMake package where CMake does not look, so we go by its header.
find_path(toml11_INCLUDE_DIR toml.hpp)
if(toml11_INCLUDE_DIR)
    add_library(toml11::headers INTERFACE IMPORTED)
    target_include_directories(toml11::headers INTERFACE "${toml11_INCLUDE_DIR}")
endif()

# Sets RESULT to whether all the targets named after PART exist.
function(randlab_can_build result part)
    set(${result} TRUE PARENT_SCOPE)
    foreach(library IN LISTS ARGN)
        if(NOT TARGET ${library})
            if(RANDLAB_REQUIRE_ALL)
                message(FATAL_ERROR "${part} needs ${library}, which was not found")
            endif()
            message(STATUS "Leaving out ${part}: it needs ${library}")
            set(${result} FALSE PARENT_SCOPE)
            return()
        endif()
    endforeach()
endfunction()
