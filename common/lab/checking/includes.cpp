#include <lab/checking/includes.hpp>

#include <algorithm>

#include <lab/support/text.hpp>

namespace randlab::lab {

std::vector<Include> find_includes(std::string_view source) {
    std::vector<Include> includes;
    for (const std::string& line : split_lines(source)) {
        const std::size_t open = line.find_first_of("\"<");
        if (open == std::string::npos) continue;
        const std::string directive = without_spaces(line.substr(0, open));
        const std::size_t close = line.find_first_of("\">", open + 1);
        if (directive == "#include" && close != std::string::npos) {
            includes.push_back({line.substr(open + 1, close - open - 1), line[open] == '"'});
        }
    }
    return includes;
}

bool stays_inside(const fs::path& name) {
    constexpr std::size_t longest = 200;
    return name.has_filename() && name.is_relative() && name.native().size() <= longest &&
           name.native().find('\0') == std::string::npos &&
           std::find(name.begin(), name.end(), "..") == name.end();
}

std::vector<std::string> read_with_includes(const std::vector<fs::path>& files,
                                            const std::vector<fs::path>& search) {
    std::vector<fs::path> found = files;
    std::vector<std::string> contents;
    for (std::size_t i = 0; i < found.size(); ++i) {
        contents.push_back(read_text(found[i]));
        std::vector<fs::path> folders{found[i].parent_path()};
        folders.insert(folders.end(), search.begin(), search.end());
        for (const Include& include : find_includes(contents.back())) {
            for (const fs::path& folder : folders) {
                const fs::path file = (folder / include.name).lexically_normal();
                if (fs::is_regular_file(file) &&
                    std::find(found.begin(), found.end(), file) == found.end()) {
                    found.push_back(file);
                }
            }
        }
    }
    return contents;
}

}  // namespace randlab::lab
