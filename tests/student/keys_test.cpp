// Which of the bytes from a terminal are keys.
#include <ostream>

#include <doctest/doctest.h>

#include <lab/student/key_filter.hpp>

using namespace randlab::lab;

TEST_CASE("no part of an escape sequence is a key, wherever it is cut") {
    for (const std::string sequence :
         {"\33OQ", "\33OS", "\33[H", "\33[1;2Q", "\33O2S", "\33[15~", "\33[7$", "\33[[A", "\33h",
          "\33\33[H", "\33[I", "\33[O", "\33[M hq", "\33[<0;5;7M", "\33[113;3u", "\33]11;rgb:q\a",
          "\33P>|shq\33\\", "\33[200~h\n\33[Hq\4\33[201~"}) {
        for (std::size_t cut = 0; cut < sequence.size(); ++cut) {
            INFO(sequence.substr(1), " cut at ", cut);
            KeyFilter filter("");
            CHECK(filter.keys_in("t" + sequence.substr(0, cut)) == "t");
            filter.note_silence(200);
            CHECK(filter.keys_in(sequence.substr(cut) + "n") == "n");
        }
    }
}

TEST_CASE("an unfinished sequence does not swallow the keys that come later") {
    for (const char* start : {"\33", "\33[", "\33O", "\33]", "\33[200~"}) {
        KeyFilter filter("q");
        CHECK(filter.keys_in(start).empty());
        filter.note_silence(5000);
        CHECK(filter.keys_in("q") == "q");
    }
    KeyFilter slow_line("hq");
    CHECK(slow_line.keys_in("\33").empty());
    slow_line.note_silence(5000);
    CHECK(slow_line.keys_in("[").empty());
    CHECK(slow_line.keys_in("H").empty());
}

TEST_CASE("text that a terminal pastes unmarked is dropped, and keys typed ahead are not") {
    KeyFilter filter("thrnlsq");
    CHECK(filter.keys_in("return shuffled;\n").empty());
    CHECK(filter.keys_in("hH\nq") == "hH\nq");
}
