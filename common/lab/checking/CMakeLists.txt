randlab_add_library(lab_checking
    SOURCES advice.cpp answer.cpp cache.cpp compile.cpp diagnosis.cpp examiner.cpp includes.cpp
            sandbox.cpp signature.cpp sitting.cpp tampering.cpp tokens.cpp toolchain.cpp
            verdict.cpp verdict_text.cpp
    LIBRARIES lab_course nlohmann_json::nlohmann_json)

# A fingerprint of the code that decides verdicts. When it changes, cached checks are rebuilt and
# a regrade judges every file again.
file(GLOB judging_code CONFIGURE_DEPENDS
    "*.?pp" "../../judge/*.?pp" "../../judge/harness/*" "../../randlab/random.hpp"
    "../../randlab/engine.hpp")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${judging_code})
set(hashes "")
foreach(file IN LISTS judging_code)
    file(SHA256 "${file}" hash)
    string(APPEND hashes ${hash})
endforeach()
string(SHA256 hash "${hashes}")
set_source_files_properties(toolchain.cpp PROPERTIES
    COMPILE_DEFINITIONS "RANDLAB_JUDGE_HASH=\"${hash}\"")
