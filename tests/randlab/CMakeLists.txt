randlab_add_checks(randlab_tests TOOL SOURCES random_test.cpp arguments_test.cpp text_test.cpp)
