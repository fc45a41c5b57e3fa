// The assignment file, and the points and seeds that follow from it.
#include <ostream>

#include <doctest/doctest.h>

#include <lab/checking/examiner.hpp>
#include <lab/grading/assignment.hpp>
#include <lab/support/errors.hpp>
#include <randlab/encoding.hpp>

using namespace randlab::lab;

namespace {

Assignment assignment_from(const std::string& bytes) {
    const ScratchFolder scratch;
    write_file(scratch.path() / "lab.toml", bytes);
    return load_assignment(scratch.path() / "lab.toml");
}

std::vector<Exercise> exercises_from(const std::string& text) {
    Course course;
    course.exercises.resize(1);
    course.exercises[0].name = "01_sum";
    course.exercises[0].checks = {{"small", 1}, {"large", 3}};
    return assigned_exercises(assignment_from(text), course);
}

const std::string one_exercise = "format = 1\n[[exercise]]\nname = '01_sum'\n";

}  // namespace

TEST_CASE("points scale the checks and weights change single ones") {
    CHECK(exercises_from(one_exercise).at(0).points() == 4);
    CHECK(exercises_from(one_exercise + "points = 10").at(0).checks[1].points == 7.5);
    CHECK(exercises_from(one_exercise + "points = 0").at(0).points() == 0);
    CHECK(exercises_from(one_exercise + "weights = { large = 0.5 }").at(0).points() == 1.5);
    CHECK(exercises_from(one_exercise + "points = 6\nweights.large = 1").at(0).checks[0].points ==
          3);
}

TEST_CASE("the file may be saved as Windows editors do") {
    const std::string text = "format = 1\r\ntitle = 'Übung'\r\n";
    for (const char* encoding : {"UTF-8", "UTF-16", "WINDOWS-1252"}) {
        CHECK(assignment_from(randlab::convert_encoding(text, "UTF-8", encoding).value()).title ==
              "Übung");
    }
}

TEST_CASE("each mistake is refused with its cause") {
    const std::pair<std::string, const char*> mistakes[] = {
        {"", "format = 1"},
        {"format = 2\nnew = 1", "needs a newer randlab"},
        {"format = 1\ntitle = Lab", "line 2"},
        {"format = 1\n\ntitle = 'a'\ntitle = 'b'", "line 4: this is not TOML"},
        {"format = 1\nseed = 80467209358812804672", "line 2"},
        {"format = 1\ntitle = " + std::string(100'000, '['), "line 2: it nests"},
        {"format = 1\ntitle = \"C:\\Users\"", "needs 'single quotes'"},
        {"format = 1\nseed = -1", "line 2: a seed is"},
        {"format = 1\n[exercise]\nname = '01_sum'", "[[exercise]]"},
        {"format = 1\n[[decision]]\nstudent = 'a'\nfile = 'b'", "line 2: a decision has"},
        {one_exercise + "point = 1",
         "line 4: 'point' has no meaning here (did you mean 'points'?)"},
        {one_exercise + "seed = 1", "'seed' belongs above"},
        {one_exercise + "points = -1", "line 4: points are"},
        {one_exercise + "points = nan", "line 4: points are"},
        {one_exercise + "points = '3'", "line 4: points are"},
        {one_exercise + "weights.larg = 1", "did you mean 'large'?"},
        {one_exercise + "points = 1\nweights = { small = 0, large = 0 }", "weigh 0"},
        {one_exercise + "[[exercise]]\nname = '01_sum'", "listed twice"}};
    for (const auto& mistake : mistakes) {
        std::string message;
        try {
            exercises_from(mistake.first);
        } catch (const BadInput& error) {
            message = error.what();
        }
        CHECK_MESSAGE(message.find(mistake.second) != std::string::npos, mistake.first, message);
    }
}

TEST_CASE("a private seed gives each file a seed of its own") {
    CHECK(seed_for({}, "a") == standard_seed);
    const Assignment one = assignment_from("format = 1\nseed = 7");
    const Assignment two = assignment_from("format = 1\nseed = '99999999999999999999999'");
    CHECK(seed_for(one, "a") == seed_for(assignment_from("format = 1\nseed = '7'"), "a"));
    CHECK(seed_for(one, "a") != seed_for(one, "b"));
    CHECK(seed_for(one, "a") != seed_for(two, "a"));
}
