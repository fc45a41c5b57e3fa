#include <iostream>

#include <fmt/format.h>

#include <lab/student/actions.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/zip.hpp>

namespace randlab::lab {

void pack(const Workspace& workspace, const fs::path& archive) {
    if (archive.extension() != ".zip") {
        throw BadInput("the file to hand in is a zip, so its name must end in .zip: " +
                       archive.string());
    }
    Progress progress = workspace.progress();
    std::map<std::string, std::string> files;
    for (const Exercise& exercise : workspace.course().exercises) {
        if (!workspace.is_edited(exercise)) continue;
        const Answer answer = read_answer(workspace.file(exercise));
        files[exercise.file_name()] = answer.source;
        files.insert(answer.headers.begin(), answer.headers.end());

        const Standing& standing = progress.exercises[exercise.name];
        const bool is_checked = standing.checked_hash == answer.hash();
        std::cerr << fmt::format("Packing {} ({})\n", exercise.file_name(),
                                 !is_checked       ? "not checked as it is now"
                                 : standing.passed ? "passed"
                                                   : "does not pass yet");
    }
    if (files.empty())
        throw BadInput("there is nothing to hand in: no file in the workspace has been edited");

    std::vector<ZipEntry> entries;
    entries.reserve(files.size());
    for (const auto& [name, bytes] : files) entries.push_back({name, bytes});
    write_file(archive, make_zip(entries));
    std::cerr << "Hand in this file:\n";
    std::cout << archive.string() << '\n';
}

}  // namespace randlab::lab
