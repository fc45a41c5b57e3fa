randlab_add_library(lab_authoring SOURCES mutation.cpp power.cpp task_table.cpp verify.cpp
    LIBRARIES lab_checking)
