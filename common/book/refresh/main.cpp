// book_refresh keep|compare|remake SECONDS PAGE
// Prints the page with its listings and sample runs made afresh. The first word says what to do
// with a timed run. chapters/refresh is the command that people use.
#include <algorithm>
#include <iomanip>
#include <iostream>
#include <sstream>

#include <book/helpers.hpp>
#include <book/refresh/listing.hpp>
#include <book/refresh/transcript.hpp>

namespace randlab::book {
namespace {

struct Job {
    std::string timed_runs;
    int seconds;
    fs::path page;
};

struct Block {
    std::string marker;  // What the comment above it says, if there is one.
    std::string language;
    Lines body;
};

// "timed" for the line "<!-- timed -->"; empty for any line that is not one of our markers.
std::string marker_of(const std::string& line) {
    if (!line.starts_with("<!--") || !line.ends_with("-->")) return "";
    const std::string words = trimmed(line.substr(4, line.size() - 7));
    return words.starts_with("listing") || words == "sketch" || words == "timed" ? words : "";
}

Lines fresh_listing(const Block& block, const Job& job) {
    std::istringstream words(block.marker);
    std::string keyword;
    std::string file;
    if (!(words >> keyword >> file) || keyword != "listing:") {
        throw BadInput("a C++ block needs <!-- listing: FILE NAME --> or <!-- sketch --> above it");
    }
    std::vector<std::string> names;
    for (std::string name; words >> std::quoted(name);) names.push_back(name);
    return listing(read_text(job.page.parent_path() / file), names);
}

Lines fresh_body(const Block& block, const Job& job) {
    if (block.marker == "sketch") return block.body;
    if (block.language == "cpp" || block.language == "c++") return fresh_listing(block, job);
    if (block.language == "console" && block.marker.empty()) {
        return transcript(block.body, job.seconds);
    }
    if (block.language == "console" && block.marker == "timed") {
        if (job.timed_runs == "keep") return block.body;
        const Lines fresh = transcript(block.body, job.seconds);
        const bool alike = with_numbers_masked(fresh) == with_numbers_masked(block.body);
        return job.timed_runs == "compare" && alike ? block.body : fresh;
    }
    if (block.marker.empty()) return block.body;
    throw BadInput("<!-- " + block.marker + " --> does not go with ```" + block.language);
}

// Copies the fenced block that opens at lines[at] to `page`, refreshed. Returns its last line.
std::size_t refresh_block(const Lines& lines, std::size_t at, const std::string& marker,
                          const Job& job, Lines& page) {
    const std::string opening = trimmed(lines[at]);
    const std::string fence = opening.substr(0, opening.find_first_not_of(opening[0]));
    const std::string margin = lines[at].substr(0, lines[at].find(fence));
    Block block{marker, trimmed(opening.substr(fence.size())), {}};
    std::size_t end = at + 1;
    for (; end < lines.size() && trimmed(lines[end]) != fence; ++end) {
        block.body.push_back(lines[end].substr(lines[end].starts_with(margin) ? margin.size() : 0));
    }
    if (end == lines.size()) throw BadInput("this block is never closed");
    for (const std::string& line : fresh_body(block, job)) {
        page.push_back(line.empty() ? "" : margin + line);
    }
    page.push_back(lines[end]);
    return end;
}

Lines refreshed(const Job& job) {
    const Lines lines = split_lines(read_text(job.page));
    Lines page;
    std::string marker;
    for (std::size_t at = 0; at < lines.size(); ++at) {
        page.push_back(lines[at]);
        const std::string line = trimmed(lines[at]);
        if (line.empty()) continue;
        try {
            if (line.starts_with("```") || line.starts_with("~~~")) {
                at = refresh_block(lines, at, marker, job, page);
            } else if (!marker.empty()) {
                throw BadInput("a fenced block must follow <!-- " + marker + " -->");
            }
        } catch (const BadInput& error) {
            throw BadInput(job.page.string() + ":" + std::to_string(at + 1) + ": " + error.what());
        }
        marker = marker_of(line);
    }
    if (!marker.empty()) {
        throw BadInput(job.page.string() + ": a fenced block must follow <!-- " + marker + " -->");
    }
    return page;
}

}  // namespace
}  // namespace randlab::book

int main(int argc, char** argv) {
    using namespace randlab::book;
    return exit_status_of([&] {
        if (argc != 4) throw BadInput("usage: book_refresh keep|compare|remake SECONDS PAGE");
        std::cout << join_lines(refreshed({argv[1], std::stoi(argv[2]), argv[3]}));
        return randlab::exit_success;
    });
}
