// Who is in a download, in each layout.
#include <ostream>
#include <set>

#include <doctest/doctest.h>

#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>
#include <randlab/random.hpp>

#include "fixtures.hpp"

using namespace fixtures;
using namespace randlab::lab;

TEST_CASE("each layout of Moodle") {
    const std::pair<const char*, const char*> layouts[] = {
        {"Student One_41_assignsubmission_file/a_b.cpp",
         "Student-One-41|Student One|41|moodle folders|a_b.cpp\n"},
        {"Student One_41_assignsubmission_file_/src/a_b.cpp",
         "Student-One-41|Student One|41|moodle folders|src/a_b.cpp\n"},
        {"Student One_41_assignsubmission_file_04_a_b.cpp",
         "Student-One-41|Student One|41|moodle flat|04_a_b.cpp\n"},
        {"Student One_41_assignsubmission_onlinetext/onlinetext.html",
         "Student-One-41|Student One|41|moodle folders\n"},
        {"Participant_41_assignsubmission_file/a.cpp",
         "Participant-41|Participant|41|moodle folders|a.cpp\n"},
        {"Default group_assignsubmission_file/a.cpp",
         "Default-group|Default group||moodle folders|a.cpp\n"},
        {"Team Red-Student One_41_assignsubmission_file_/a.cpp",
         "Team-Red-Student-One-41|Team Red-Student One|41|moodle folders|a.cpp\n"}};
    for (const auto& layout : layouts) CHECK(class_of({{layout.first}}) == layout.second);
}

TEST_CASE("each layout of Canvas") {
    const std::pair<const char*, const char*> layouts[] = {
        {"one_30_88_a_b.cpp", "one-30|one|30|canvas files|a_b.cpp\n"},
        {"one_LATE_30_88_04_a-1.cpp", "one-30|one|30|canvas files late|04_a-1.cpp\n"},
        {"one_late_30_88_a.cpp", "one-30|one|30|canvas files late|a.cpp\n"},
        {"öne_two_30_88_a b.cpp", "öne_two-30|öne_two|30|canvas files|a b.cpp\n"},
        {"123_30_88_a.cpp", "123-30|123|30|canvas files|a.cpp\n"},
        {"team_1_300_88000_a.cpp", "team_1-300|team_1|300|canvas files|a.cpp\n"},
        {"one_30_880_20261005_a.cpp", "one-30|one|30|canvas files|20261005_a.cpp\n"},
        {"anon_x7Kq2_88_a.cpp", "anon-x7Kq2|anon|x7Kq2|canvas anonymous|a.cpp\n"},
        {"LATE_anon_x7Kq2_88_a.cpp", "anon-x7Kq2|anon|x7Kq2|canvas anonymous late|a.cpp\n"},
        {"one_30_text.html", "one-30|one|30|canvas files\n"},
        {"one_LATE_30_link.html", "one-30|one|30|canvas files late\n"},
        {"one--student-late_30_88_a.cpp",
         "one-student-30|one--student|30|canvas files late|a.cpp\n"}};
    for (const auto& layout : layouts) CHECK(class_of({{layout.first}}) == layout.second);
}

TEST_CASE("Blackboard's attempts are one student's whatever the title and the user name") {
    CHECK(class_of({{"Lab_2_3_77_attempt_2026-10-06-09-15-00_a_b.cpp"},
                    {"Lab_2_3_77_attempt_2026-10-05-14-03-22_a_b.cpp"},
                    {"Lab_2_3_s_two_Versuch_2026-10-05-15-00-00_Lab "
                     "1_x_attempt_2026-09-01-10-00-00_a.cpp"}}) ==
          "77|77|77|blackboard files|attempt 1/a_b.cpp|attempt 2/a_b.cpp\n"
          "s_two|s_two|s_two|blackboard files|Lab 1_x_attempt_2026-09-01-10-00-00_a.cpp\n");
    CHECK(class_of({{"Lab_s_one_attempt_2026-10-05-14-03-22.txt",
                     "Name: Student One (s_one)\r\nFiles:"}}) ==
          "Student-One-s_one|Student One|s_one|blackboard files\n");
    CHECK_THROWS_AS(class_of({{"Lab 2_one_attempt_2026-10-05-14-03-22_a.cpp"},
                              {"Lab 3_one_attempt_2026-10-12-14-03-22_a.cpp"}}),
                    BadInput);
}

TEST_CASE("Brightspace's attempts are put in order of time") {
    CHECK(class_of({{"1-55 - sone - Student One-Two - Oct 5, 2026 203 PM - a - b.cpp"},
                    {"index.html"}}) ==
          "sone-Student-One-Two-1-55|sone - Student One-Two|1-55|brightspace flat|a - b.cpp\n");
    const auto attempts_at = [](const Lines& times) {
        std::vector<File> files;
        for (const std::string& time : times)
            files.push_back({"1-55 - Student One - " + time + "/a.cpp"});
        const Class read = read_archive(archive_of(files));
        REQUIRE(read.download.submissions.size() == 1);
        return read.download.submissions[0];
    };
    const Lines times = {"Sep 30, 2026 1159 PM", "Oct 5, 2026 1205 AM",     "Oct 5, 2026 915 AM",
                         "Oct 5, 2026 1201 PM",  "Oct 5, 2026 203\u202FPM", "5 October, 2026 14_10",
                         "2026-10-06 0800",      "Oct 10, 2026 100 AM",     "Jan 2, 2027 100 AM"};
    CHECK(attempts_at(times).attempts == times);
    CHECK(attempts_at(times).is_in_order);
    CHECK_FALSE(attempts_at({"5 févr. 2026 1403", "6 févr. 2026 0915"}).is_in_order);
}

TEST_CASE("a student's own name for a file cannot move it to another system") {
    CHECK(class_of({{"one_30_88_x_5_assignsubmission_file_a.cpp"}, {"two_31_89_a.cpp"}})
              .starts_with("one-30|one|30|canvas files|x_5_"));
}

TEST_CASE("where two readings are possible it stops and a flag settles them") {
    const std::string work = archive_of({{"a.cpp"}});
    const ScratchFolder numbered;
    write_tree(numbered.path(), {{"lab_2_1001_a.zip", work}, {"lab_2_1002_b.zip", work}});
    CHECK_THROWS_AS(read_class(numbered.path()), BadInput);
    CHECK(read_class(numbered.path(), "canvas").contents.size() == 1);
    CHECK(read_class(numbered.path(), "plain").contents.size() == 2);

    const ScratchFolder wrapped;
    write_tree(wrapped.path(), {{"x/y/a.cpp"}, {"x/z/a.cpp"}});
    CHECK_THROWS_AS(read_class(wrapped.path()), BadInput);
    CHECK(read_class(wrapped.path(), "", 0).contents.size() == 1);
    CHECK(read_class(wrapped.path(), "", 1).contents.size() == 2);
    CHECK_THROWS_AS(read_class(wrapped.path(), "", 2), BadInput);
}

TEST_CASE("plain names that may be one person's are pointed out") {
    const auto remarks = [](const std::string& second) {
        return read_archive(archive_of({{"s1/a.cpp"}, {second + "/a.cpp"}}))
            .download.remarks.size();
    };
    CHECK(remarks("s1 (2)") == 1);
    CHECK(remarks("S1_late") == 1);
    CHECK(remarks("s12") == 0);
}

TEST_CASE("one student's entries are joined and two with one name stay two") {
    CHECK(class_of({{"Twin_1_assignsubmission_file/a.cpp"},
                    {"Twin_1_assignsubmission_onlinetext/onlinetext.html"},
                    {"Twin_2_assignsubmission_file/b.cpp"}}) ==
          "Twin-1|Twin|1|moodle folders|a.cpp\nTwin-2|Twin|2|moodle folders|b.cpp\n");
    CHECK(class_of({{"twin_1_7_a.cpp"}, {"twin_1_8_b.cpp"}, {"twin_2_9_a.cpp"}}) ==
          "twin-1|twin|1|canvas files|a.cpp|b.cpp\ntwin-2|twin|2|canvas files|a.cpp\n");

    const Class alike = read_archive(archive_of(
        {{"a b/x.cpp"}, {"a-b/x.cpp"}, {"A B/x.cpp"}, {"a b.zip", archive_of({{"x.cpp"}})}}));
    std::set<std::string> keys;
    for (const Submission& one : alike.download.submissions)
        keys.insert(lower_case(one.student.key));
    CHECK(keys.size() == 4);
}

TEST_CASE("plain folders and archives and loose files") {
    CHECK(
        class_of({{"one/src/a.cpp"},
                  {"one/.git/b.cpp"},
                  {"two.tar.gz", archive_of({{"a.cpp"}}, ".tar.gz")},
                  {"three_linear_shuffle.cpp"},
                  {"03_is_permutation-three.cpp"},
                  {"three_swap.h"},
                  {"empty/"},
                  {"mac/.DS_Store"},
                  {"__MACOSX/one/._a.cpp"}}) ==
        "empty|empty|empty|none folder\n"
        "mac|mac|mac|none folder\n"
        "one|one|one|none folder|src/a.cpp\n"
        "three|three|three|none loose|03_is_permutation-three.cpp|swap.h|three_linear_shuffle.cpp\n"
        "two|two|two.tar.gz|none archive|two.tar.gz/a.cpp\n");
}

TEST_CASE("names that only look like Canvas's do not join two students") {
    const std::string work = archive_of({{"a.cpp"}});
    const Class read = read_archive(archive_of({{"lab_1_2_a.zip", work}, {"lab_1_2_b.zip", work}}));
    CHECK(read.contents.size() == 2);
}

TEST_CASE("a folder round the class is entered but a lone student's folder is not") {
    CHECK(class_of({{"all/lab/1/"}, {"all/lab/2/"}, {"all/lab/3/"}, {"all/lab/4/"}, {"__MACOSX/x"}})
              .starts_with("1|1|1|none folder\n2|"));
    CHECK(class_of({{"submissions/one/a.cpp"}}) == "one|one|one|none folder|a.cpp\n");
    CHECK(class_of({{"one/new/a.cpp"}, {"one/old/a.cpp"}}) ==
          "one|one|one|none folder|new/a.cpp|old/a.cpp\n");
    CHECK(read_archive(archive_of({{"all/one/a.cpp"}, {"all/two/a.cpp"}})).contents.size() == 2);
    CHECK(class_of({{"all/one_30_88_a.cpp"}}) == "one-30|one|30|canvas files|a.cpp\n");
    CHECK(class_of({{"one/03_is_permutation/a.cpp"}, {"one/04_linear_shuffle/b.cpp"}}) ==
          "one|one|one|none folder|03_is_permutation/a.cpp|04_linear_shuffle/b.cpp\n");
    CHECK(class_of({{"one/a.cpp"}, {"one/b.cpp"}}) == "one|one|one|none folder|a.cpp|b.cpp\n");
}

TEST_CASE("what belongs to nobody is named") {
    const Class read = read_archive(
        archive_of({{"one/a.cpp"}, {"marks.pdf"}, {"../up.cpp"}, {"/absolute/a.cpp"}}));
    CHECK(read.contents.size() == 1);
    CHECK(read.download.notices.size() == 3);
}

TEST_CASE("accented names are read as UTF-8 whether marked so or not and else as CP437") {
    const std::string wanted = "Tëst|Tëst|Tëst|none folder|a.cpp\n";
    std::string zip = archive_of({{"Tëst/a.cpp"}});
    CHECK(read_archive(zip).text() == wanted);
    // Bit 11 of the flags, in the entry's header and in the index.
    zip[7] |= 8;
    zip[zip.find("PK\1\2") + 9] |= 8;
    CHECK(read_archive(zip).text() == wanted);
    CHECK(read_archive(archive_of({{"T\x89st\\a.cpp"}})).text() == wanted);
}

TEST_CASE("a download that is cut short anywhere is refused and not taken for a smaller class") {
    const std::string zip = archive_of({{"one/a.cpp", "1"}, {"two/a.cpp", "2"}});
    for (std::size_t size = 0; size < zip.rfind("PK\5\6") + 22; size += 7) {
        CHECK_THROWS_AS(read_archive(zip.substr(0, size)), BadInput);
    }
}

TEST_CASE("damage anywhere in one student's archive leaves the others alone") {
    randlab::Random random(1);
    for (const char* ending : {".zip", ".tar.gz", ".7z"}) {
        const std::string whole = archive_of({{"a.cpp", "int a;"}, {"b/c.cpp", "int c;"}}, ending);
        for (int trial = 0; trial < 60; ++trial) {
            std::string damaged = whole;
            const int place = random.draw(std::min(static_cast<int>(whole.size()), 400)) - 1;
            damaged[place] = static_cast<char>(random.draw(256));
            const Class read =
                read_archive(archive_of({{"one/work.zip", damaged}, {"two/a.cpp", "int b;"}}));
            REQUIRE(read.contents.size() == 2);
            CHECK(read.contents[1].sources.at(0).bytes == "int b;");
        }
    }
}
