// Pasted characters and renamed documents are named, in code and in TOML.
#include <ostream>

#include <doctest/doctest.h>

#include <lab/checking/advice.hpp>
#include <lab/course/toml_file.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/encoding.hpp>

using namespace randlab::lab;

namespace {

using Cases = std::vector<std::pair<std::string, const char*>>;

std::string hints_on(const std::string& source,
                     const std::string& messages = "a.cpp:1:1: error: no\n") {
    return join_lines(advise(source, messages));
}

std::string refusal_of_toml(const std::string& bytes) try {
    const ScratchFolder folder;
    write_draft_file(folder.path() / "lab.toml", bytes);
    read_toml(folder.path() / "lab.toml", 1, [](const Toml&) {});
    return "";
} catch (const BadInput& error) {
    return error.what();
}

void expect_part(const std::string& text, const std::string& part) {
    CHECK_MESSAGE(contains_any(text, {part}), text, " lacks ", part);
}

}  // namespace

TEST_CASE("each pasted thing is named with its line, but not in a comment or a string") {
    for (const auto& [code, hint] :
         Cases{{"/*é*/\u00A0x;", "a non-breaking space (column 6)"},
               {"int\u2009x;", "an unusual space (column 4)"},
               {"int x\u200B;", "an invisible zero-width character (column 6)"},
               {"\uFEFFint x;", "an invisible byte-order mark"},
               {"s = “a – b”;", "a curly quote (“)"},
               {"c = ‘a’;", "a curly quote (‘)"},
               {"x = 2 – 1;", "a typeset dash"},
               {"x = −1;", "a typeset minus sign"},
               {"b = x ≠ y;", "a mathematical comparison (≠)"},
               {"x = 2 × y;", "a mathematical sign (×)"},
               {"f（x）；", "a fullwidth character (（)"},
               {"x = 1\u037E", "a Greek question mark"},
               {"shuﬄe(v);", "a ligature"},
               {"p→x = 1;", "a typeset symbol (→)"},
               {"c\u043Eunt = 1;", "a Cyrillic or Greek letter"},
               {"\u0430 = 1;", "a Cyrillic or Greek letter"},
               {"\33[1mint x;", "a terminal's colour code"},
               {"Copy code", "the label of a chat's button"},
               {"> #include <vector>", "the mark of a quotation or a diff (>)"},
               {"int a\\_b;", "a Markdown escape"},
               {"```cpp", "a Markdown fence"},
               {"vector&lt;int&gt; v;", "an HTML entity (&lt;)"},
               {"c = &#39;a&#39;;", "an HTML entity (&#39"}}) {
        const std::string shown = code;  // a macro's lambda cannot capture a binding
        INFO(shown);
        CHECK(advise("int a;\n" + code, "error: no").size() == 1);
        expect_part(hints_on("int a;\n" + code), std::string("line 2 has ") + hint);
        CHECK(hints_on(code, "a.cpp:1:1: warning: so\n  1 | puts(\"error: \");\n").empty());
        for (const char* place : {"// @", "/*\n@", "s = \"@\";", "s = R\"(\n@)\";",
                                  "#pragma region @", "#if 0\n#if A\n#endif\n@\n#endif"}) {
            CHECK(hints_on(replace_all(place, "@", replace_all(code, "*/", ""))).empty());
        }
    }
}

TEST_CASE("pasting is told apart from code that only looks odd") {
    expect_part(hints_on("s = \"a – b”;"), "line 1 has a curly quote");
    expect_part(hints_on("#if 0\n#else\n\u00A0\n#endif\n\u00A0"), "So does line 5.");
    expect_part(hints_on("x;\n 9. int a;\n10.\n11. int b;"), "line 2 has a line number");
    expect_part(hints_on("1#include <vector>\n2int a;\n3}"), "line 1 has a line number");
    expect_part(hints_on("f\u200B() {}", "a.cpp must define this"), "zero-width");
    CHECK(hints_on("int a[] = {\n1, 2,\n2, 3,\n3, 4};").empty());
    CHECK(hints_on("int größe, сумма, \u0441, α, µ, 数;").empty());
}

TEST_CASE("a document is told from plain text in any encoding") {
    using namespace std::string_literals;
    for (const auto& [bytes, kind] : Cases{{"\xEF\xBB\xBF\n{\\rtf1", "an RTF document"},
                                           {"%PDF-1.7", "a PDF file"},
                                           {"PK\3\4word/document.xml", "a Word document"},
                                           {"<!DOCTYPE html>", "a web page"},
                                           {"{\n \"cells\": [", "a Jupyter notebook"},
                                           {"\x1F\x8B\b\0\0\0\0\0\0\3"s, "a binary file"}}) {
        CHECK(document_kind(bytes) == kind);
        const std::string advice = advice_on_document(bytes);
        CHECK(advise("“", advice + '\n') == Lines{advice});
    }
    for (const char* encoding : {"UTF-8", "UTF-16", "UTF-16BE", "UTF-32", "WINDOWS-1252"}) {
        CHECK(
            document_kind(randlab::convert_encoding("// é\n", "UTF-8", encoding).value()).empty());
    }
}

TEST_CASE("the TOML reader names the same causes") {
    for (const auto& [text, cause] :
         Cases{{"```toml\nformat = 1\n```", "line 1 has a Markdown fence"},
               {"format\u00A0= 1", "line 1 has a non-breaking space (column 7)"},
               {"format = 1\ntitle = “Lab”", "line 2 has a curly quote"},
               {"format = 1\ntitle = \"Lab”", "line 2 has a curly quote"},
               {"{\\rtf1 format = 1}", "this is an RTF document"},
               {"a = '–' # “\nb = \"\"\"\n\\\"×\"\"\"\nc", "line 4: this is not TOML"}}) {
        expect_part(refusal_of_toml(text), cause);
    }
}
