randlab_add_checks(judge_tests TOOL
    SOURCES exact_test.cpp findings_test.cpp statistics_test.cpp
    LIBRARIES randlab_judge)
