// Turns links between the project's files into links between the book's pages.
#include <algorithm>

#include <fmt/format.h>

#include <book/press/book.hpp>
#include <book/press/html.hpp>
#include <book/press/project.hpp>

namespace randlab::book {
namespace {

// These are copied into the book as they are.
bool is_picture(const fs::path& file) {
    static const std::set<fs::path> kinds{".svg", ".png", ".jpg", ".jpeg", ".gif", ".pdf"};
    return kinds.contains(file.extension());
}

// Where the book shows what the link names; empty if it does not.
std::string place_in_book(Book& book, const fs::path& from, const Address& address) {
    const fs::path target = link_target(book.root, from, address.path);
    if (fs::is_directory(book.root / target) || is_secret(book.root, target)) return "";
    if (!fs::exists(book.root / target)) {
        throw BadInput(from.string() + ": dead link to " + address.path);
    }
    if (is_picture(target)) {
        book.pictures.insert(target);
        return "pictures/" + target.string();
    }
    const bool is_markdown = target.extension() == ".md";
    auto page = std::find_if(book.pages.begin(), book.pages.end(),
                             [&](const Page& known) { return known.source == target; });
    if (page == book.pages.end()) {
        page = book.pages.insert(page, read_page(book.root, target, is_markdown ? "Manuals" : ""));
    }
    return page->file() + (is_markdown && !address.fragment.empty() ? '#' + address.fragment : "");
}

std::string bound_tag(Book& book, const fs::path& from, const std::string& tag,
                      const std::string& key) {
    const std::string url = attribute(tag, key);
    if (url.empty() || Address(url).external) return tag;
    const std::string place = place_in_book(book, from, Address(url));
    return rewritten(' ' + tag, ' ' + key + "=\"", "\"", [&](const std::string&) {
        return place.empty() ? "" : fmt::format(R"( {}="{}")", key, escaped(place));
    });
}

}  // namespace

void bind_links(Book& book, std::size_t index) {
    // A copy, because binding adds to book.pages.
    const Page page = book.pages[index];
    const std::string linked = rewritten(page.html, "<a ", ">", [&](const std::string& tag) {
        return "<a " + trimmed(bound_tag(book, page.source, tag, "href")) + '>';
    });
    const std::string bound = rewritten(linked, "<img ", ">", [&](const std::string& tag) {
        return "<img " + trimmed(bound_tag(book, page.source, tag, "src")) + '>';
    });
    book.pages[index].html = bound;
}

}  // namespace randlab::book
