randlab_add_checks(student_tests TOOL
    SOURCES keys_test.cpp pasting_test.cpp scratch_test.cpp ../../common/lab/student/key_filter.cpp
    LIBRARIES lab_checking)
