#include "json_lines.hpp"

#include <iterator>
#include <sstream>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <randlab/encoding.hpp>

#include "../writing/formats.hpp"

namespace randlab::randsudoku {
namespace {

using Json = nlohmann::json;

constexpr std::size_t deepest_nesting = 64;
constexpr std::string_view white_space = " \t\n";

// Is told of each value as the parser meets it, so the document is never held in memory.
class LineMaker : public nlohmann::json_sax<Json> {
public:
    LineMaker(TextSource& source, Assembler& assembler) : source_(source), assembler_(assembler) {}

    bool null() override { return value("."); }
    bool boolean(bool truth) override { return value(truth ? "true" : "false"); }
    bool number_integer(number_integer_t number) override { return value(std::to_string(number)); }
    bool number_unsigned(number_unsigned_t number) override {
        return value(std::to_string(number));
    }
    bool number_float(number_float_t, const string_t& text) override { return value(text); }
    bool string(string_t& text) override { return value(text.empty() ? "." : text); }
    bool binary(binary_t&) override { return true; }
    bool start_object(std::size_t) override { return open('{'); }
    bool start_array(std::size_t) override { return open('['); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        key_ = name;
        return true;
    }

    bool parse_error(std::size_t, const std::string&, const Json::exception&) override {
        throw InputError(source_.line(), source_.peek().empty() ? "the JSON stops before its end"
                                                                : "this is not valid JSON");
    }

    // The parser keeps a string whole, so it must not be given one without end.
    void count_byte() {
        if (++bytes_in_line_ <= longest_line) return;
        throw InputError(source_.line(),
                         fmt::format("a JSON list or string is over the limit of {} MB",
                                     longest_line / 1'000'000));
    }

private:
    bool value(const std::string& text) {
        if (!nesting_.ends_with('[')) {
            member(text);
        } else if (text.size() >= 16 && !symbol_of(text)) {
            end_row();
            add_lines(text);
        } else {
            if (row_.empty()) row_line_ = source_.line();
            row_ += text + ' ';
        }
        return true;
    }

    // Most members describe the grids. One long enough to be a grid is read as "name: value".
    void member(const std::string& text) {
        if (nesting_.size() == 1 && key_ == "format") is_ours_ = text == json_format_name;
        if (nesting_.size() == 1 && key_ == "version") version_ = text;
        if (is_ours_ && !version_.empty() && symbol_of(version_) != json_format_version) {
            throw InputError(source_.line(),
                             fmt::format("the format's version is {}, but this randsudoku reads "
                                         "only version {}; a newer one wrote the file",
                                         excerpt_of(version_), json_format_version));
        }
        bytes_in_line_ = 0;
        if (text.size() < 16 || key_ == "seed") return;
        add_lines(text.find('\n') == std::string::npos ? key_ + " value: " + text : text);
        add_border();
    }

    bool open(char bracket) {
        if (nesting_.size() == deepest_nesting) {
            throw InputError(source_.line(),
                             fmt::format("the JSON is nested more than {} deep", deepest_nesting));
        }
        end_row();
        nesting_ += bracket;
        return true;
    }

    bool close() {
        // The end of a row is no border; the end of a list of rows is.
        if (row_.empty()) add_border();
        end_row();
        nesting_.pop_back();
        return true;
    }

    void end_row() {
        if (!row_.empty()) assembler_.add(classify_line(std::exchange(row_, ""), row_line_));
        bytes_in_line_ = 0;
    }

    void add_lines(const std::string& text) {
        std::istringstream lines(with_unix_line_ends(text));
        for (std::string line; std::getline(lines, line);) {
            assembler_.add(classify_line(line, source_.line()));
        }
    }

    void add_border() { assembler_.add({.number = source_.line(), .kind = LineKind::border}); }

    TextSource& source_;
    Assembler& assembler_;
    std::string nesting_;  // The brackets that are open.
    std::string key_;
    std::string row_;
    LineNumber row_line_ = 0;
    std::size_t bytes_in_line_ = 0;
    bool is_ours_ = false;
    std::string version_;
};

// The source's bytes, as the parser wants them. With no source, it is the end.
struct ByteIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    TextSource* source = nullptr;
    LineMaker* maker = nullptr;

    bool at_end() const { return source == nullptr || source->peek().empty(); }
    bool operator==(const ByteIterator& other) const { return at_end() == other.at_end(); }
    char operator*() const { return source->peek()[0]; }
    ByteIterator& operator++() {
        source->advance();
        maker->count_byte();
        return *this;
    }
};

bool skip_white_space(TextSource& source) {
    while (!source.peek().empty()) {
        if (white_space.find(source.peek()[0]) == std::string_view::npos) return true;
        source.advance();
    }
    return false;
}

std::string_view without_leading_space(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(white_space), text.size()));
}

}  // namespace

bool starts_as_json(std::string_view start) {
    start = without_leading_space(start);
    if (start.starts_with('{')) return without_leading_space(start.substr(1)).starts_with('"');
    if (!start.starts_with('[')) return false;
    std::istringstream text{std::string(start)};
    try {
        Json first_value;
        text >> first_value;
    } catch (const Json::parse_error& error) {
        return error.byte > start.size();  // It was sound as far as it went.
    } catch (const Json::exception&) {
        return false;
    }
    char next = 0;
    return !(text >> next) || next == '[' || next == '{';
}

void read_json_lines(TextSource& source, Assembler& assembler) {
    LineMaker maker(source, assembler);
    // There may be several values, as in JSON Lines or two files joined.
    while (skip_white_space(source)) {
        if (source.peek()[0] != '[' && source.peek()[0] != '{') {
            throw InputError(source.line(), "the JSON is followed by something that is not JSON");
        }
        Json::sax_parse(ByteIterator{&source, &maker}, ByteIterator{}, &maker,
                        Json::input_format_t::json, /*strict=*/false);
    }
}

}  // namespace randlab::randsudoku
