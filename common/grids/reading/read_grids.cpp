#include "read_grids.hpp"

#include <fmt/format.h>

#include "assembler.hpp"
#include "json_lines.hpp"
#include "text_source.hpp"

namespace randlab::randsudoku {
namespace {

std::string cited(const QuotedLine& line) {
    return fmt::format("line {}: {}", line.number, line.excerpt);
}

void read_text_lines(TextSource& source, Assembler& assembler) {
    for (LineNumber number = 1; const auto text = source.next_line(); ++number) {
        assembler.add(classify_line(*text, number));
    }
}

}  // namespace

std::vector<std::string> ReadReport::notes() const {
    std::vector<std::string> notes;
    if (text_lines == 1) notes.push_back("passed over the text on " + cited(first_text));
    if (text_lines > 1) {
        notes.push_back(fmt::format("passed over {} lines of text, from {} to {}", text_lines,
                                    cited(first_text), cited(last_text)));
    }
    if (solved_puzzles == 1) notes.emplace_back("passed over 1 puzzle and read its solution");
    if (solved_puzzles > 1) {
        notes.push_back(
            fmt::format("passed over {} puzzles and read their solutions", solved_puzzles));
    }
    for (const std::string& alphabet : alphabets) notes.push_back("read " + alphabet);
    return notes;
}

ReadReport read_grids(std::istream& input, const GridHandler& handle) {
    TextSource source(input);
    ReadReport report;
    Assembler assembler(handle, report);
    if (starts_as_json(source.peek())) {
        read_json_lines(source, assembler);
    } else {
        read_text_lines(source, assembler);
    }
    assembler.finish();

    if (report.grids > 0) return report;
    if (report.text_lines == 0) throw InputError("there is no grid in it");
    throw InputError("there is no grid in it, only text, starting with " +
                     cited(report.first_text));
}

}  // namespace randlab::randsudoku
