#include <string>
#include <vector>

#include <doctest/doctest.h>

#include <book/helpers.hpp>
#include <book/press/html.hpp>
#include <book/press/markdown.hpp>
#include <book/press/maths.hpp>
#include <randlab/random.hpp>

using namespace randlab::book;

namespace {

// The TeX of each formula, as the browser is given it, joined by semicolons.
std::string formulas(const std::string& markdown) {
    std::string found;
    for (const std::string& span :
         all_between(render_markdown(markdown), "<span class=\"maths", "</span>")) {
        found += plain_text("<" + span) + ';';
    }
    return found;
}

}  // namespace

TEST_CASE("Markdown does not touch the inside of a formula") {
    CHECK(formulas("$a_1 * b_2$ and $c_3 * d$") == "a_1 * b_2;c_3 * d;");
    CHECK(formulas(R"($\{x < y\}$ $`a \\ b`$)") == R"(\{x < y\};a \\ b;)");
    CHECK(formulas("$$\na\n+ b\n=\nc\n$$") == "a + b = c;");
    CHECK(formulas("> $$a\n> + b$$") == "a  + b;");
    CHECK(formulas("| h |\n|---|\n| $\\|V\\|$ |") == "|V|;");
    CHECK(formulas("<details><summary>Why $n^2$?</summary></details>") == "n^2;");
    CHECK(formulas("```math\nx_1\n```") == "x_1\n;");
}

TEST_CASE("other dollar signs are not maths") {
    for (const char* text : {"$5 or $6", "`$a$`", "``a ` $b$``", "\\$a\\$", "```\n$a$\n```",
                             "    $a$", "$a\n\nb$", "![$a$](x.svg)", "$5, or `echo x$`", "$"}) {
        CAPTURE(text);
        CHECK(formulas(text).empty());
    }
}

TEST_CASE("headings get the anchors that GitHub gives them") {
    const auto names = anchors(render_markdown(
        "# 4. What's `rand_Zn`?\n## Try it\n## Try it\n## Ünïcode: 9×9 – $p(n)$\n---\n"));
    CHECK(names ==
          std::set<std::string>{"", "4-whats-rand_zn", "try-it", "try-it-1", "ünïcode-99--pn"});
}

TEST_CASE("a link is split and decoded") {
    const Address address("../a%20b/README.md#%C3%BC");
    CHECK_FALSE(address.external);
    CHECK(address.path == "../a b/README.md");
    CHECK(address.fragment == "ü");
    CHECK(Address("https://example.invalid/").external);
    CHECK_FALSE(Address("#fn:1").external);
}

TEST_CASE("any text made literal comes out of Markdown as it went in") {
    const std::string marks = "ab_*`$<>&;#[]()|\\!~\"'-";
    randlab::Random random(1);
    for (int trial = 0; trial < 500; ++trial) {
        std::string text;
        for (int length = random.draw(12); length > 0; --length) {
            text += marks[random.draw(static_cast<int>(marks.size())) - 1];
        }
        CHECK(plain_text(render_markdown(literal(text))) == text + '\n');
        CHECK_NOTHROW(render_markdown(text));
    }
}
