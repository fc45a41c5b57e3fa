#include <iostream>

#include <fmt/format.h>

#include <lab/checking/advice.hpp>
#include <lab/student/actions.hpp>
#include <lab/student/naming.hpp>
#include <lab/student/strays.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/zip.hpp>

namespace randlab::lab {
namespace {

void warn_if_not_code(const Answer& answer) {
    const std::string document = advice_on_document(answer.source);
    for (const std::string& warning :
         document.empty() ? advice_on_pasting(source_text(answer.source)) : Lines{document}) {
        std::cerr << indent(wrap("Warning: " + warning, 78), "  ");
    }
}

}  // namespace

void pack(const Workspace& workspace, const fs::path& archive) {
    if (archive.extension() != ".zip") {
        throw BadInput("the file to hand in is a zip, so its name must end in .zip: " +
                       archive.string());
    }
    Progress progress = workspace.progress();
    std::map<std::string, std::string> files;
    for (const Exercise& exercise : workspace.course().exercises) {
        const Standing& standing = progress.exercises[exercise.name];
        if (!workspace.is_edited(exercise)) {
            if (standing.checked_hash.empty()) continue;
            std::cerr << fmt::format("Leaving out {} (the same as the course's starter)\n",
                                     exercise.file_name());
            continue;
        }
        const Answer answer = read_work(workspace.file(exercise));
        files[exercise.file_name()] = answer.source;
        files.insert(answer.headers.begin(), answer.headers.end());

        const bool is_checked = standing.checked_hash == answer.hash();
        std::cerr << fmt::format("Packing {} ({})\n", exercise.file_name(),
                                 !is_checked       ? "not checked as it is now"
                                 : standing.passed ? "passed"
                                                   : "does not pass yet");
        if (is_checked && standing.score > 0) continue;
        warn_if_not_code(answer);
        mention_if_misplaced(workspace.course(), exercise, answer.source);
    }
    print_strays(workspace, find_strays(workspace), "is not in the zip");
    if (files.empty()) {
        throw BadInput("there is nothing to hand in: no file has been edited in the workspace " +
                       workspace.folder().string());
    }

    std::vector<ZipEntry> entries;
    entries.reserve(files.size());
    for (const auto& [name, bytes] : files) entries.push_back({name, bytes});
    write_file(archive, make_zip(entries));
    std::cerr << "Hand in this file:\n";
    std::cout << archive.string() << '\n';
}

}  // namespace randlab::lab
