#include "random_class.hpp"

#include <algorithm>

#include <fmt/format.h>

#include <lab/support/text.hpp>
#include <randlab/random.hpp>

namespace fixtures {
namespace {

using randlab::Random;
using randlab::lab::replace_all;
using Files = std::vector<File>;

enum class Layout {
    moodle,
    moodle_flat,
    canvas,
    blackboard,
    brightspace,
    brightspace_flat,
    folders,
    archives,
    loose
};
constexpr unsigned layout_count = 9;

template <class T>
T one_of(Random& random, const std::vector<T>& choices) {
    return choices[static_cast<std::size_t>(random.draw(static_cast<int>(choices.size())) - 1)];
}

std::string code_for(const std::string& function, int score) {
    return fmt::format("#include <vector>\nint {}() {{ return {}; }}\n", function, score);
}

Files inside(const std::string& folder, Files files) {
    for (File& file : files) file.path = folder + file.path;
    return files;
}

void add(Files& files, const Files& more) {
    files.insert(files.end(), more.begin(), more.end());
}

// A class's results, in which someone else has a right answer.
Files results_folder() {
    return inside("results/",
                  {{"results.json", "{}"},
                   {"grades.csv"},
                   {"report.html"},
                   {"students/x/01_quick_mix/quick_mix.cpp", code_for("quick_mix", 2)}});
}

Files ordinary_form(const std::string& name, const std::string& code, Random& random) {
    const File plain{name + ".cpp", code};
    return one_of<Files>(
        random,
        {{plain},
         {plain},
         {{name + " (1).CPP", code}},
         {{name + ".cpp.txt", code}},
         {{"lab/src/" + name + ".cpp", code}},
         {{name + "_7_8_assignsubmission_file_.cpp", code}},
         {{name + ".cpp.gz", archive_of({plain}, ".gz")}},
         {{name + ".tgz", archive_of({plain}, ".tar.gz")}},
         {{name + "-upload", archive_of({{"main.cpp", code}})}},
         {{name + ".zip", archive_of({{std::string(2000, 'x') + "/" + plain.path, code}})}}});
}

Files odd_form(const std::string& name, const std::string& code, Random& random) {
    const std::string anonymous = "part" + std::to_string(name[0]);
    return one_of<Files>(
        random, {{{name, code}},
                 {{anonymous + ".ccp", code}},
                 {{name + ".cpp.bak", code}},
                 {{".work/" + name + ".cpp", code}},
                 {{name + ".cpp", "{\\rtf1 " + code}},
                 {{anonymous + ".md", "My answer:\n```\n" + code + "```\n"}},
                 {{anonymous + ".docx",
                   archive_of({{"word/document.xml", "<t>" + code.substr(18) + "</t>"}})}},
                 {{anonymous + ".zip", archive_of({{name + ".cpp", code}}).substr(0, 60)}},
                 {{name + ".cpp", code_for(name, 1) + "// old"}, {name + "-1.cpp", code}}});
}

// One attempt. It sets the student's scores, so the latest is made last.
Files work_of(RandomStudent& student, Layout layout, Random& random) {
    Files files;
    for (std::size_t i = 0; i < student.scores.size(); ++i) {
        const int score = one_of<int>(random, {0, 1, 1, 2, 2, 2, 2, 2});
        if (score == 0 && student.scores[i] > 0) student.is_ordinary = false;
        student.scores[i] = score;
        const std::string code = code_for(functions[i], score);
        if (layout == Layout::loose) {
            files.push_back({functions[i] + ".cpp", code});  // with 0, it is the starter
        } else if (score > 0 && random.draw(4) == 1) {
            add(files, odd_form(functions[i], code, random));
            student.is_ordinary = false;
        } else if (score > 0) {
            add(files, ordinary_form(functions[i], code, random));
        }
    }
    if (layout == Layout::loose) return files;
    files.push_back({"notes.txt", "Sorry."});
    add(files, one_of<Files>(random, {{},
                                      inside("course/", course_files()),
                                      results_folder(),
                                      {{"spare_task.cpp", code_for("spare_task", 2)}},
                                      {{"notes", "Late."}, {"__MACOSX/._quick_mix.cpp", "?"}}}));
    return files;
}

// Where an LMS takes no folders, a student zips them.
Files flattened(const Files& files) {
    const bool has_folders = std::ranges::any_of(
        files, [](const File& file) { return file.path.find('/') != std::string::npos; });
    return has_folders ? Files{{"work.zip", archive_of(files)}} : files;
}

// Times in order, which as Brightspace spells them are in the opposite order as text.
constexpr std::array<std::pair<const char*, const char*>, 3> times = {
    {{"2026-09-30-23-59-00", "Sep 30, 2026 1159 PM"},
     {"2026-10-05-09-15-00", "Oct 5, 2026 915 AM"},
     {"2026-10-05-14-03-22", "Oct 5, 2026 203 PM"}}};

void add_attempts(RandomStudent& student, const std::string& name, Layout layout,
                  const std::string& title, Random& random) {
    for (auto i = static_cast<std::size_t>(random.draw(3) - 1); i < times.size(); ++i) {
        const Files files = work_of(student, layout, random);
        if (layout == Layout::blackboard) {
            const std::string start =
                fmt::format("{}_{}_attempt_{}", title, student.id, times[i].first);
            add(student.entries, inside(start + "_", flattened(files)));
            student.entries.push_back(
                {start + ".txt", fmt::format("Name: {} ({})\r\n", name, student.id)});
            continue;
        }
        const std::string start = fmt::format("{} - {} - {}", student.id, name, times[i].second);
        add(student.entries, layout == Layout::brightspace
                                 ? inside(start + "/", files)
                                 : inside(start + " - ", flattened(files)));
    }
}

RandomStudent student_of(int number, Layout layout, const std::string& title, Random& random) {
    const auto name =
        one_of<std::string>(random, {"Student One", "Student One", "Tëst Ünicode", "O'Test - Two",
                                     "=1+1", "学生", "Test 2026 (3)", "attempt"});
    RandomStudent student{std::to_string(number)};
    if (layout == Layout::blackboard)
        student.id = one_of<std::string>(random, {"", "s", "s_", "t.e_1_"}) + student.id;
    if (layout == Layout::brightspace || layout == Layout::brightspace_flat) student.id += "-5500";
    if (layout >= Layout::blackboard && layout <= Layout::brightspace_flat) {
        add_attempts(student, name, layout, title, random);
        return student;
    }
    const Files files = work_of(student, layout, random);
    const std::string moodle = fmt::format("{}_{}_assignsubmission_file", name, number);
    if (layout == Layout::moodle) student.entries = inside(moodle + "/", files);
    if (layout == Layout::moodle_flat) student.entries = inside(moodle + "_", flattened(files));
    for (const File& file : layout == Layout::canvas ? flattened(files) : Files{}) {
        student.entries.push_back(
            {fmt::format("{}{}_{}_{}_{}", replace_all(name, " ", ""),
                         number % 3 == 0 ? "_LATE" : "", number,
                         100 * number + std::ssize(student.entries), file.path),
             file.bytes});
    }
    if (layout >= Layout::folders)
        student.id = name + " no" + student.id + (layout == Layout::archives ? ".zip" : "");
    if (layout == Layout::folders) student.entries = inside(student.id + "/", files);
    if (layout == Layout::archives) student.entries = {{student.id, archive_of(files)}};
    if (layout == Layout::loose) student.entries = inside(student.id + "_", files);
    return student;
}

}  // namespace

Files course_files() {
    Files files;
    for (const std::string& name : functions) {
        files.push_back({fmt::format("exercises/01_{0}/{0}.cpp", name), code_for(name, 0)});
        files.push_back({fmt::format("exercises/01_{}/README.md", name), "Write " + name + "()."});
        files.push_back(
            {fmt::format("chapters/01_book/{}.hpp", name), code_for(name, 2) + "// ours"});
        files.push_back({fmt::format("solutions/01_{}/reference.cpp", name), code_for(name, 2)});
    }
    return files;
}

randlab::lab::fs::path RandomClass::write(const randlab::lab::fs::path& folder,
                                          std::size_t size) const {
    Files files = strays;
    for (std::size_t i = 0; i < size; ++i) add(files, students[i].entries);
    files = inside(wrapper, files);
    write_tree(folder, is_zipped ? Files{{"class", archive_of(files)}} : inside("class/", files));
    return folder / "class";
}

RandomClass random_class(unsigned seed) {
    Random random(seed);
    const auto layout = static_cast<Layout>(seed % layout_count);
    const auto title =
        one_of<std::string>(random, {"Lab 2", "Lab_2_3", "2026_10 Übung - Teil_1", "attempt_1"});
    RandomClass made;
    for (int number = 100 + 2 + random.draw(4); number > 100; --number) {
        made.students.push_back(student_of(number, layout, title, random));
    }
    const Files feedback = {{"A_1_assignsubmission_file_/feedback.txt"},
                            {"B_2_assignsubmission_file_/feedback.txt"}};
    made.strays = one_of<Files>(random, {{},
                                         {{"index.html"}, {"marks.csv"}, {".DS_Store"}},
                                         results_folder(),
                                         inside("earlier/", results_folder()),
                                         {{"feedback.zip", archive_of(feedback)}}});
    made.is_zipped = random.draw(2) == 1;
    made.wrapper =
        one_of<std::string>(random, {"", "submissions/", made.is_zipped ? "term 1/lab/" : ""});
    return made;
}

}  // namespace fixtures
