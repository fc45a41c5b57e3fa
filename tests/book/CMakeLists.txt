randlab_add_checks(book_checks TOOL SOURCES markdown_test.cpp pictures_test.cpp LIBRARIES book_pages)
if(TARGET book_checks)
    add_dependencies(book_checks pictures)
endif()

# Unlike the other end-to-end tests, this one may be skipped: not every machine can run Chromium.
# In CI, which alone treats warnings as errors, it may not.
add_test(NAME book_in_browser COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/browser_test.sh")
set_tests_properties(book_in_browser PROPERTIES
    ENVIRONMENT "RANDLAB_BUILD=${PROJECT_BINARY_DIR}" TIMEOUT 2400)
if(NOT RANDLAB_WARNINGS_AS_ERRORS)
    set_tests_properties(book_in_browser PROPERTIES SKIP_RETURN_CODE 77)
endif()
