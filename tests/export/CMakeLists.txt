randlab_add_checks(export_tests TOOL
    SOURCES gradebooks_test.cpp uploads_test.cpp worksheet_test.cpp LIBRARIES lab_class)
