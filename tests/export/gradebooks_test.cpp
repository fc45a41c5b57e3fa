#include <doctest/doctest.h>

#include <pugixml.hpp>

#include <lab/export/formats.hpp>
#include <lab/export/moodle/moodle.hpp>

#include "classes.hpp"

using namespace randlab::lab;

TEST_CASE("feedback files have names that Moodle can split") {
    const MoodleUpload upload =
        feedback_alone(class_of({scored(".odd_name/x", "7", 0), scored("Default group", "", 0)}));
    REQUIRE(upload.feedback.size() == 1);
    CHECK(upload.feedback[0].name == "odd name x_7_assignsubmission_file_/feedback.txt");
    CHECK(upload.feedback[0].bytes.find("SECRET") == std::string::npos);
    CHECK(upload.no_feedback.size() == 1);
}

TEST_CASE("JUnit tells failures from work that has no score, and stays well formed") {
    StudentResult absent = scored("Absent", "4", 0);
    absent.marks[0].status = Status::missing;
    absent.marks[0].verdict.reset();
    const std::string text =
        junit_xml(class_of({scored("A <\"&\xFF\xEF\xBF\xBF>", "1", 30), scored("B", "2", 0),
                            scored("B", "3", std::nullopt), absent}));
    for (const char* forbidden : {"\1", "\xFF", "\xEF\xBF\xBF", "&#01;", "]]>\n", "SECRET"}) {
        CHECK(text.find(forbidden) == std::string::npos);
    }
    pugi::xml_document document;
    REQUIRE(document.load_string(text.c_str()));
    const pugi::xml_node suites = document.child("testsuites");
    CHECK(suites.attribute("tests").as_int() == 8);
    CHECK(suites.attribute("failures").as_int() == 4);
    CHECK(suites.select_nodes("*/testcase[@classname='B-3.01_sort']/error").size() == 2);
    const std::string evidence = suites.select_node(".//failure").node().text().get();
    CHECK(evidence ==
          "vector<int> ]]> ?\nReplay: randlab check 01_sort --file sort.cpp --seed 1\n");
}
