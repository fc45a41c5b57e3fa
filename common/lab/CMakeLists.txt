# Each library is compiled as one unit, so they are few: one for each set of users.
function(lab_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    list(FILTER sources EXCLUDE REGEX "/commands.cpp$")
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# The book uses these two as well.
randlab_add_library(lab_text TOOL
    SOURCES support/errors.cpp support/files.cpp support/text.cpp LIBRARIES fmt::fmt)
lab_sources(course course)
randlab_add_library(lab_course TOOL
    SOURCES ${course} support/pasted.cpp LIBRARIES lab_text toml11::headers)

lab_sources(checking checking)
randlab_add_library(lab_checking TOOL
    SOURCES ${checking} support/hash.cpp support/process.cpp support/spawn.cpp
        support/workers.cpp support/zip.cpp
    LIBRARIES lab_course md::md minizip::minizip nlohmann_json::nlohmann_json seccomp::seccomp
        Threads::Threads)

# The judge's libraries are not linked in: the command links them with each exercise's checks.
set(judge_libraries randlab_judge randlab_statistics randlab_runner randlab_harness)
randlab_can_build(possible randlab lab_checking CLI11::CLI11 ${judge_libraries})
if(NOT possible)
    return()
endif()

# A fingerprint of the code that decides verdicts. When it changes, cached checks are rebuilt and
# a regrade judges every file again.
file(GLOB judging_code CONFIGURE_DEPENDS
    checking/*.?pp ../judge/*.?pp ../judge/harness/* ../randlab/random.hpp ../randlab/engine.hpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${judging_code})
set(hashes "")
foreach(file IN LISTS judging_code)
    file(SHA256 "${file}" hash)
    string(APPEND hashes ${hash})
endforeach()
string(SHA256 hash "${hashes}")
target_compile_definitions(lab_checking
    PRIVATE "RANDLAB_JUDGE_HASH=\"${hash}\"" INTERFACE "RANDLAB_VERSION=\"${PROJECT_VERSION}\"")

lab_sources(student student)
randlab_add_program(randlab_student TOOL
    SOURCES main.cpp student/commands.cpp ${student} LIBRARIES lab_checking CLI11::CLI11)
set_target_properties(randlab_student PROPERTIES OUTPUT_NAME randlab)
add_dependencies(randlab_student ${judge_libraries})
# The build folder is laid out like an installation, so the command finds the course alike.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/randlab")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/exercises" "${PROJECT_BINARY_DIR}/share/randlab/exercises"
    SYMBOLIC)

foreach(file report/page.html report/page.css report/page.js report/class_view.js
        report/student_view.js export/handout_readme.md.in export/gradescope/setup.sh
        export/gradescope/run_autograder)
    cmake_path(GET file FILENAME name)
    file(READ ${file} ${name})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endforeach()
configure_file(embedded.hpp.in generated/lab/embedded.hpp @ONLY)

lab_sources(class authoring export grading intake report)
randlab_add_library(lab_class TOOL
    SOURCES ${class} LIBRARIES lab_checking csv::csv LibArchive::LibArchive pugixml::pugixml)
randlab_add_program(randlab_instructor TOOL
    SOURCES instructor.cpp authoring/commands.cpp export/commands.cpp grading/commands.cpp
    LIBRARIES lab_class CLI11::CLI11)

# The target `randlab` is the whole command.
if(TARGET randlab_instructor)
    target_include_directories(lab_class PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
    set_target_properties(randlab_instructor PROPERTIES
        OUTPUT_NAME randlab-instructor RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/libexec")
    add_dependencies(randlab_instructor randlab_student)
    add_custom_target(randlab)
    add_dependencies(randlab randlab_instructor)
elseif(PROJECT_BINARY_DIR STREQUAL "${PROJECT_SOURCE_DIR}/build")
    # After a student's first start, which left the instructor's packages out.
    add_custom_target(randlab COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/run" --version
        USES_TERMINAL VERBATIM)
else()
    randlab_add_refusal(randlab "A package is missing. common/lab/run installs them all.")
endif()
