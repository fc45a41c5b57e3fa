randlab_add_checks(export_tests TOOL
    SOURCES gradebooks_test.cpp worksheet_test.cpp LIBRARIES lab_class)

# It packs the build folder, so no other test may be rewriting the book there.
cmake_language(DEFER DIRECTORY "${PROJECT_SOURCE_DIR}/tests"
    CALL set_tests_properties package_commands PROPERTIES RUN_SERIAL TRUE)
