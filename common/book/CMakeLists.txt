randlab_add_program(book_refresh TOOL
    SOURCES refresh/main.cpp refresh/listing.cpp refresh/transcript.cpp LIBRARIES lab_text)

# Each chapter's pictures.cpp gives the program pictures_NN.
add_custom_target(pictures)
file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/chapters/*/pictures.cpp")
foreach(source IN LISTS sources)
    string(REGEX REPLACE ".*/([0-9]+)_[^/]*/pictures.cpp" "pictures_\\1" name "${source}")
    randlab_add_program(${name} TOOL SOURCES "${source}" LIBRARIES lab_text)
    if(TARGET ${name})
        add_dependencies(pictures ${name})
    endif()
endforeach()

find_program(RANDLAB_DOXYGEN doxygen)
find_path(RANDLAB_KATEX katex.min.js PATHS /usr/share/javascript/katex)
randlab_find_plain_library(cmark-gfm cmark-gfm.h)
randlab_find_plain_library(cmark-gfm-extensions cmark-gfm-core-extensions.h)
if(RANDLAB_DOXYGEN AND RANDLAB_KATEX)
    add_library(doxygen_and_katex INTERFACE)
    target_compile_definitions(doxygen_and_katex INTERFACE
        RANDLAB_DOXYGEN="${RANDLAB_DOXYGEN}" RANDLAB_KATEX="${RANDLAB_KATEX}"
        RANDLAB_THEME="${CMAKE_CURRENT_SOURCE_DIR}/theme")
endif()

randlab_add_library(book_pages TOOL
    SOURCES press/api.cpp press/book.cpp press/doxygen.cpp press/exercise.cpp press/html.cpp
        press/links.cpp press/markdown.cpp press/maths.cpp press/page.cpp press/project.cpp
        press/search.cpp press/site.cpp press/stepper.cpp
    LIBRARIES lab_course doxygen_and_katex cmark-gfm-extensions::cmark-gfm-extensions
        cmark-gfm::cmark-gfm nlohmann_json::nlohmann_json pugixml::pugixml)
randlab_add_program(book_press TOOL SOURCES press/main.cpp LIBRARIES book_pages)

if(TARGET book_press)
    add_dependencies(book_press pictures)
    add_custom_target(book
        COMMAND book_press "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}/book" VERBATIM)
else()
    randlab_add_refusal(book
        "The book's packages are missing. common/book/run installs them and builds it.")
endif()
