// Which of a student's files is taken for an exercise.
#include <algorithm>
#include <ostream>

#include <doctest/doctest.h>

#include <lab/intake/choice.hpp>

#include "fixtures.hpp"

using namespace randlab::lab;

namespace {

const std::string starter = "int linear_shuffle(int n) { return 0; }\n";
const std::string work = "int linear_shuffle(int n) { return 1; }\n";
const std::string other_work = "int linear_shuffle(int n)\n{ return 2; }\n";

Choice choice_among(const Contents& contents) {
    const std::vector<Sought> course = {
        {"04_linear_shuffle", "linear_shuffle.cpp", "linear_shuffle", starter},
        {"05_linear_shuffle_twice", "linear_shuffle_twice.cpp", "linear_shuffle_twice",
         "// to do"}};
    return choose(Inventory(contents, course), course[0]);
}

// The file, with a question mark if it is a guess; or else the status.
std::string outcome(const Contents& contents) {
    const Choice choice = choice_among(contents);
    if (choice.answer) return choice.file + (choice.candidates.empty() ? "" : "?");
    return choice.may_be_unread ? "unread" : choice.candidates.empty() ? "missing" : "ambiguous";
}

std::string chosen(const std::vector<SourceFile>& sources,
                   const std::vector<Refusal>& refusals = {}) {
    return outcome({sources, {}, refusals});
}

std::string handed_in(const std::vector<fixtures::File>& files) {
    const std::string archive = fixtures::archive_of({{"s/w.zip", fixtures::archive_of(files)}});
    return replace_all(outcome(fixtures::read_archive(archive).contents.at(0)), "w.zip/", "");
}

const SourceFile other_answer{"linear_shuffle_twice.cpp", "int linear_shuffle_twice() {}"};

}  // namespace

TEST_CASE("names as programs and people change them") {
    for (const char* name :
         {"linear_shuffle.cpp", "a/b/linear_shuffle.cpp", "Linear_Shuffle.CPP", "LinearShuffle.cc",
          "linear shuffle.cpp", "linear_shuffle-1.cpp", "linear_shuffle (2).cpp",
          "linear_shuffle(1)-2.cpp", "linear_shuffle - Copy (2).cpp", "linear_shuffle copy 2.cpp",
          "Copy of linear_shuffle.cpp", "linear_shuffle.cpp.txt", "linear_shuffle.cpp.cpp",
          "linear_shuffle.cpp (1).txt", "04_linear_shuffle.cpp",
          "linear_shuffle-0f8fad5b-d9cb-469f-a165-70867728950e.cpp"}) {
        CHECK(chosen({{name, "does not even parse"}}) == name);
    }
}

TEST_CASE("any other name counts only if the file defines the function") {
    const std::string caller = "int main() { if (linear_shuffle(3)) { linear_shuffle(4); } }";
    CHECK(chosen({{"main.cpp", work}}) == "main.cpp");
    CHECK(chosen({{"a.cpp", "auto\nlinear_shuffle(int (n)) /* ; */ noexcept -> int {}"}}) ==
          "a.cpp");
    CHECK(chosen({{"main.cpp", caller}, other_answer}) == "missing");
    CHECK(chosen({{"my_linear_shuffle_v2.cpp", caller}, other_answer}) == "unread");
    CHECK(chosen({{"part2.cpp", "int shufle() {}"}, other_answer}) == "unread");
    CHECK(chosen({{"linear_shuffle.txt", work}}) == "linear_shuffle.txt?");
    CHECK(chosen({{"linear_shuffle_twice.cpp", work}}) == "linear_shuffle_twice.cpp?");
    CHECK(chosen({}) == "missing");
}

TEST_CASE("whatever might be the answer is not missing and a few plain words are") {
    const std::string code = "#include <vector>\n" + work;
    const std::string word =
        fixtures::archive_of({{"word/document.xml", "<t>int linear_</t><t>shuffle(int n)</t>"}});
    CHECK(handed_in({{"answer", code}}) == "answer?");
    CHECK(handed_in({{"upload", fixtures::archive_of({{"a.cpp", work}})}}) == "upload/a.cpp");
    CHECK(handed_in({{"linear_shuffle.cpp~", code}}) == "ambiguous");
    CHECK(handed_in({{"report.docx", word}, {other_answer.path, other_answer.bytes}}) == "unread");
    for (const fixtures::File& file :
         std::vector<fixtures::File>{{"linear_shuffle.cpp", word},
                                     {"onlinetext.html", "<p>" + work + "</p>"},
                                     {"scan.pdf", "%PDF-1.4"},
                                     {"see.txt", "https://example.invalid/work"},
                                     {"lab.py", "return 1"},
                                     {"work.lz4", "?"},
                                     {".git/HEAD"}}) {
        CHECK_MESSAGE(handed_in({file}) == "unread", file.path);
    }
    CHECK(
        handed_in({{"notes.txt", "Sorry."}, {"onlinetext.html", "<p>Sorry.</p>"}, {".DS_Store"}}) ==
        "missing");
}

TEST_CASE("what lies beside other answers may be this one unless its name says what it is") {
    const auto beside_answer = [](const std::string& name, const std::string& bytes) {
        return handed_in({{name, bytes}, {other_answer.path, other_answer.bytes}});
    };
    const std::string picture("\x89PNG\0", 5);
    CHECK(beside_answer("IMG_0001.PNG", picture) == "unread");
    CHECK(beside_answer("scan.pdf", "%PDF-1.4") == "unread");
    CHECK(beside_answer("photo.png", "damaged") == "unread");
    CHECK(beside_answer("linear_shuffle_twice and linear_shuffle.pdf", "%PDF-1.4") == "unread");
    CHECK(beside_answer("onlinetext.html", "<p>https://example.invalid/work</p>") == "unread");
    CHECK(beside_answer("lab.cpp", "int linearShuffle() {} int main() {}") == "unread");
    CHECK(beside_answer("part2.h", "int shuffle() {}") == "unread");
    CHECK(beside_answer("Lab report.pdf", "%PDF-1.4") == "missing");
    CHECK(beside_answer(other_answer.path + ".png", picture) == "missing");
}

TEST_CASE("a file with the right name and no work in it does not hide the work") {
    for (const std::string& hollow : {std::string(), "// See my other file.\n" + starter}) {
        CHECK(handed_in({{"linear_shuffle.cpp", hollow}}) == "linear_shuffle.cpp");
        for (const fixtures::File& file :
             std::vector<fixtures::File>{{"linear_shuffle_twice.cpp", work},
                                         {"linear_shuffle.cpp~", "#include <vector>\n" + work},
                                         {"onlinetext.html", "<p>" + work + "</p>"},
                                         {"scan.pdf", "%PDF-1.4"}}) {
            CHECK_MESSAGE(
                handed_in({{"linear_shuffle.cpp", hollow}, file}) == "linear_shuffle.cpp?",
                file.path);
        }
    }
    CHECK(handed_in({{"linear_shuffle.cpp", work}, {"scan.pdf", "%PDF-1.4"}}) ==
          "linear_shuffle.cpp");
}

TEST_CASE("an answer that leans on a second source file is only part of what was meant") {
    CHECK(chosen({{"linear_shuffle.cpp", "#include \"swap.h\"\n" + work},
                  {"swap.cpp", ""},
                  {"swap.h", "1"}}) == "linear_shuffle.cpp?");
}

TEST_CASE("the exact name comes first and the file passed over is named") {
    const Choice choice = choice_among(
        {{{"linear_shuffle (1).cpp", other_work}, {"linear_shuffle.cpp", work}}, {}, {}});
    CHECK(choice.file == "linear_shuffle.cpp");
    CHECK(choice.candidates == Lines{"linear_shuffle.cpp", "linear_shuffle (1).cpp"});
    CHECK(choice.notes.at(0) == "Passed over for a closer name: linear_shuffle (1).cpp.");
}

TEST_CASE("a tie between different files is not broken") {
    for (const auto& names :
         {std::pair{"new/linear_shuffle.cpp", "old/linear_shuffle.cpp"},
          std::pair{"linear_shuffle-1.cpp", "linear_shuffle-2.cpp"},
          std::pair{"linear_shuffle_old.cpp", "solution.cpp"}, std::pair{"a.cpp", "b.cpp"}}) {
        CHECK(chosen({{names.first, work}, {names.second, other_work}}) == "ambiguous");
        CHECK(chosen({{names.first, work}, {names.second, "\xEF\xBB\xBF" + work}}) == names.first);
    }
}

TEST_CASE("an untouched starter gives way to work and earns nothing") {
    CHECK(chosen({{"linear_shuffle.cpp", starter}, {"linear_shuffle-1.cpp", work}}) ==
          "linear_shuffle-1.cpp");
    CHECK(chosen({{"linear_shuffle.cpp", starter}}) == "missing");
}

TEST_CASE("what could not be read is not called missing") {
    const Refusal archive{"work.zip", "", true};
    CHECK(chosen({}, {archive}) == "unread");
    CHECK(chosen({{"linear_shuffle.cpp", starter}}, {archive}) == "unread");
    CHECK(chosen({{"linear_shuffle.cpp", work}}, {archive}) == "linear_shuffle.cpp?");
    CHECK(chosen({}, {{"linear_shuffle.cpp", "", false}}) == "unread");
    CHECK(chosen({}, {{"main.cpp", "", false}}) == "unread");
    CHECK(chosen({other_answer}, {{"photo.png", "", false}}) == "missing");
}

TEST_CASE("a student's headers come along under the names that are included") {
    const std::string source = "#include \"util/swap.h\"\n#include \"randlab/random.hpp\"\n" + work;
    const Choice choice = choice_among({{{"linear_shuffle-1.cpp", source},
                                         {"Swap-1.h", "#include \"more.h\"\n"},
                                         {"more.h", "#include \"swap.h\"\n"},
                                         {"randlab/random.hpp", "their copy"}},
                                        {},
                                        {}});
    const std::map<std::string, std::string> wanted = {{"util/swap.h", "#include \"more.h\"\n"},
                                                       {"util/more.h", "#include \"swap.h\"\n"}};
    CHECK((choice.answer.value().headers == wanted));
    CHECK(chosen({{"linear_shuffle.cpp", source}, {"swap-1.h", "1"}, {"swap-2.h", "2"}}) ==
          "ambiguous");
}
