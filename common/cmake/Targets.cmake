# The kinds of target. Each takes NAME [TOOL] SOURCES ... [LIBRARIES ...], and is left out of the
# build when one of its libraries is. A TOOL's time goes to the programs that it runs or the files
# that it reads, so it is compiled quickly rather than well.

function(randlab_set_up name scope is_tool)
    target_link_libraries(${name} ${scope} randlab::randlab ${ARGN})
    if(is_tool AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-Og>)
    endif()
endfunction()

function(randlab_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "TOOL" "" "SOURCES;LIBRARIES")
    randlab_can_build(possible ${name} ${arg_LIBRARIES})
    if(possible)
        add_library(${name} STATIC ${arg_SOURCES})
        randlab_set_up(${name} PUBLIC ${arg_TOOL} ${arg_LIBRARIES})
    endif()
endfunction()

# A program, in build/bin.
function(randlab_add_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "TOOL" "" "SOURCES;LIBRARIES")
    randlab_can_build(possible ${name} ${arg_LIBRARIES})
    if(possible)
        add_executable(${name} ${arg_SOURCES})
        randlab_set_up(${name} PRIVATE ${arg_TOOL} ${arg_LIBRARIES})
        set_target_properties(${name} PROPERTIES
            RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
    endif()
endfunction()

# doctest cases, in build/checks, that ctest runs as one test.
function(randlab_add_checks name)
    if(NOT RANDLAB_BUILD_TESTS)
        return()
    endif()
    randlab_add_program(${name} ${ARGN} LIBRARIES randlab_doctest_main)
    add_test(NAME ${name} COMMAND "${PROJECT_BINARY_DIR}/checks/${name}")
    # doctest itself is content when nothing was checked.
    set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "assertions: +0 " TIMEOUT 900)
    if(TARGET ${name})
        set_target_properties(${name} PROPERTIES
            RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/checks")
        target_compile_definitions(${name} PRIVATE
            _GLIBCXX_ASSERTIONS DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
    else()
        # Still listed, so that tests/run can see what was asked for, and install its libraries.
        set_tests_properties(${name} PROPERTIES DISABLED TRUE)
    endif()
endfunction()

# A target that only says why it cannot be built.
function(randlab_add_refusal name reason)
    add_custom_target(${name}
        COMMAND "${CMAKE_COMMAND}" -E echo "${reason}" COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
endfunction()

if(RANDLAB_BUILD_TESTS)
    randlab_add_library(randlab_doctest_main TOOL
        SOURCES "${PROJECT_SOURCE_DIR}/tests/doctest_main.cpp" LIBRARIES doctest::doctest)
endif()
