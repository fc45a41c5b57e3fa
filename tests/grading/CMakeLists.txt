randlab_add_checks(grading_tests TOOL
    SOURCES assignment_test.cpp choice_test.cpp classes_test.cpp download_test.cpp fixtures.cpp random_class.cpp
        report_test.cpp unpack_test.cpp
    LIBRARIES lab_class)
