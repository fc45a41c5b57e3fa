#include <judge/checks.hpp>

#include <utility>

#include <chapters/10_any_size/any_size.hpp>

using namespace randlab::judge;

std::vector<int> read_grid(const std::string& text, int n);

namespace {

using Words = std::vector<std::vector<std::string>>;

std::vector<int> some_cells(int n) {
    randlab::Random random = new_random();
    return sudoku_by_matchings(n, random).cells();
}

Words words_of(const std::vector<int>& cells, int n) {
    Words words(n * n);
    for (int k = 0; k < std::ssize(cells); ++k) words[k / (n * n)].push_back(show(cells[k]));
    return words;
}

std::string text_of(const Words& words, const std::string& gap = " ",
                    const std::string& line_end = "\n") {
    std::string text;
    for (const std::vector<std::string>& row : words) {
        for (const std::string& word : row)
            text.append(word).append(&word == &row.back() ? line_end : gap);
    }
    return text;
}

void expect_cells(const std::string& text, int n, const std::vector<int>& cells) {
    REQUIRE(returns(CALL(read_grid, text, n), cells, "The text is well-formed."));
}

void expect_refusal(const Words& words, int n, const std::string& why) {
    const std::string text = text_of(words);
    REQUIRE(returns(CALL(read_grid, text, n), std::vector<int>{}, why));
}

void try_well_formed_texts() {
    for (int n = 1; n <= 4; ++n) {
        std::vector<int> cells = some_cells(n);
        cells.back() = 1;  // it need not be a Sudoku
        Words words = words_of(cells, n);
        const std::string plain = text_of(words);
        expect_cells(plain, n, cells);
        expect_cells(plain.substr(0, plain.size() - 1), n, cells);
        expect_cells(text_of(words, "\t", "\r\n"), n, cells);
        expect_cells("\n  " + text_of(words, " \t ", " \r\n\r\n \n"), n, cells);
        expect_cells(text_of(words, std::string(300, ' '), "\t\n\t\r\n") + " \t", n, cells);
        for (const char* one : {"01", "0000000000000000000000001"}) {
            words.back().back() = one;
            expect_cells(text_of(words), n, cells);
        }
        for (std::vector<std::string>& row : words) {
            for (std::string& word : row) word.insert(0, "0");  // 010 is ten, not eight
        }
        expect_cells(text_of(words), n, cells);
    }
}

// Tries each bad word in the first cell, in the last, and at the end of the first row.
void try_bad_words(const std::vector<std::string>& bad_words, int n, const std::string& why) {
    const int last = n * n - 1;
    for (const std::string& bad : bad_words) {
        for (const auto& [i, j] : {std::pair{0, 0}, {0, last}, {last, last}}) {
            Words words = words_of(some_cells(n), n);
            words[i][j] = bad;
            expect_refusal(words, n, show(bad) + why);
        }
    }
}

// Each other byte: as a word, within one, between two, and at the end of a line.
void try_every_byte() {
    constexpr int n = 2;
    const Words words = words_of(some_cells(n), n);
    for (int code = 0; code < 256; ++code) {
        const std::string byte(1, static_cast<char>(code));
        if (byte.find_first_of("0123456789 \t\n") == 0) continue;
        const auto with_word = [&](const std::string& word) {
            Words spoilt = words;
            spoilt[1][1] = word;
            return text_of(spoilt);
        };
        std::vector<std::string> texts{with_word(byte), with_word("0" + byte + "1"),
                                       text_of(words, " ", byte)};
        // The task lets these three count as spaces.
        if (byte.find_first_of("\r\v\f") != 0) {
            texts.insert(texts.end(), {with_word(byte + "1"), with_word("1" + byte),
                                       text_of(words, byte), text_of(words, " ", byte + "\n"),
                                       byte + text_of(words), text_of(words) + byte});
        }
        for (const std::string& text : texts) {
            REQUIRE(returns(CALL(read_grid, text, n), std::vector<int>{},
                            show(byte) + " is neither a digit nor a line end."));
        }
    }
}

}  // namespace

TEST_CASE("reads a well-formed grid") {
    try_well_formed_texts();
}

TEST_CASE("refuses the wrong shape") {
    expect_refusal({{"1", "1"}}, 1, "The row is long.");
    expect_refusal({{"1"}, {"1"}}, 1, "There is a row too many.");
    expect_refusal({}, 1, "There are no rows.");
    for (int n = 2; n <= 4; ++n) {
        expect_refusal({}, n, "There are no rows.");
        const std::vector<std::string> all(n * n * n * n, "1");
        expect_refusal({all}, n, "All the cells are in one row.");
        expect_refusal(Words(all.size(), {"1"}), n, "Each cell has a row of its own.");
        std::vector<Words> spoilt(7, words_of(some_cells(n), n));
        spoilt[0].pop_back();
        expect_refusal(spoilt[0], n, "A row is missing.");
        spoilt[1].emplace_back(n * n, "1");
        expect_refusal(spoilt[1], n, "There is a row too many.");
        spoilt[2].back().pop_back();
        expect_refusal(spoilt[2], n, "The last row is short.");
        spoilt[3].front().emplace_back("1");
        expect_refusal(spoilt[3], n, "The first row is long.");
        spoilt[4].front().emplace_back("1");
        spoilt[4].back().pop_back();
        expect_refusal(spoilt[4], n, "The first row is long and the last is short.");
        spoilt[5].back().emplace_back("1");
        expect_refusal(spoilt[5], n, "The last row is long.");
        spoilt[6].emplace_back(1, "1");
        expect_refusal(spoilt[6], n, "There is a word after the last row.");
    }
}

TEST_CASE("refuses a word that is not a number") {
    for (int n = 1; n <= 4; ++n) {
        try_bad_words({"x", ".", "2.5", "1O", "3?", "1,2", "1e3", "-1", "+1", "x1", "0x1", "1.",
                       ":", "1\xC2\xBD"},
                      n, " is not made only of digits.");
    }
    try_every_byte();
    try_well_formed_texts();
}

// The long ones leave 1 when they are cut down to 8, 16, 32 or 64 bits.
TEST_CASE("refuses a number that is out of range") {
    for (int n = 1; n <= 4; ++n) {
        try_bad_words({"0", "00", show(n * n + 1), "99", "100", "2147483648", "257", "65537",
                       "4294967297", "18446744073709551617"},
                      n, " is not from 1 to " + show(n * n) + ".");
    }
    try_well_formed_texts();
}
