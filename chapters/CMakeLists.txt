# Each chapter gives the program chapter_NN and the test checks_NN. One that needs more than a
# compiler defines them in a CMakeLists.txt of its own.
file(GLOB programs CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "[0-9][0-9]_*/main.cpp")
foreach(program IN LISTS programs)
    cmake_path(GET program PARENT_PATH folder)
    string(SUBSTRING ${folder} 0 2 number)
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt")
        add_subdirectory(${folder})
    else()
        randlab_add_program(chapter_${number} SOURCES ${program})
        randlab_add_checks(checks_${number} TOOL SOURCES ${folder}/checks.cpp)
    endif()
endforeach()
