#include <lab/checking/answer.hpp>

#include <lab/checking/includes.hpp>
#include <lab/support/hash.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t most_headers = 50;

void add_headers(Answer& answer, const fs::path& file, const fs::path& within,
                 const std::string& bytes) {
    for (const std::string& included : local_includes(bytes)) {
        const fs::path name = (within / included).lexically_normal();
        std::error_code unreadable;  // then the compiler says that the header is missing
        const fs::path header = file.parent_path() / name;
        if (answer.headers.size() < most_headers && name != file.filename() &&
            !answer.headers.contains(name.string()) && fs::is_regular_file(header, unreadable)) {
            const std::string& read = answer.headers[name.string()] =
                read_file(header, largest_source);
            add_headers(answer, file, name.parent_path(), read);
        }
    }
}

}  // namespace

std::string Answer::hash() const {
    if (headers.empty()) return sha256(source);
    std::vector<std::string> parts{source};
    for (const auto& [name, bytes] : headers) parts.insert(parts.end(), {name, bytes});
    return sha256_of_all(parts);
}

std::vector<std::string> local_includes(const std::string& bytes) {
    std::vector<std::string> names;
    for (const Include& include : find_includes(source_text(bytes))) {
        if (include.is_quoted && stays_inside(include.name)) names.push_back(include.name);
    }
    return names;
}

Answer read_answer(const fs::path& file) {
    Answer answer{read_file(file, largest_source)};
    add_headers(answer, file, "", answer.source);
    return answer;
}

Answer stand_in_for(const Exercise& exercise) {
    Answer answer{
        "#include <vector>\n#include <randlab/random.hpp>\n#include <functional>\n#include "
        "<optional>\n"};
    for (const std::string& signature : exercise.signatures) {
        answer.source += signature + " { __builtin_trap(); }\n";
    }
    return answer;
}

}  // namespace randlab::lab
