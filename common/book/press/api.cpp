#include <book/press/api.hpp>

#include <algorithm>
#include <map>
#include <regex>

#include <fmt/format.h>
#include <pugixml.hpp>

#include <book/press/html.hpp>

namespace randlab::book {
namespace {

std::string unqualified(const std::string& name) {
    return replace_all(replace_all(name, "randlab::", ""), "judge::", "");
}

void add_members(std::vector<ApiName>& api, const pugi::xml_node& compound,
                 const std::string& scope, const std::string& module) {
    for (const pugi::xml_node& member : compound.children("member")) {
        api.push_back(
            {scope + member.child_value("name"), member.child_value("arglist"), module,
             fmt::format("{}#{}", member.child_value("anchorfile"), member.child_value("anchor"))});
    }
}

std::string linked_code(const std::string& code, const std::vector<ApiName>& api) {
    // A bare lower-case word, such as `rank`, is as likely to be a command or a variable.
    static const std::regex use(R"(([\w:]+)\(.*\)|([\w:]*[A-Z_\d:][\w:]*))");
    std::string html = "<code>" + code + "</code>";
    std::smatch match;
    if (code.size() > 200 || !std::regex_match(code, match, use)) return html;
    const std::string name = unqualified(match.str(1) + match.str(2));
    const auto found = std::find_if(api.begin(), api.end(),
                                    [&](const ApiName& entry) { return entry.name == name; });
    if (found == api.end()) return html;
    return fmt::format(R"(<a class="api" href="{}">{}</a>)", found->url, html);
}

}  // namespace

std::vector<ApiName> read_api(const fs::path& tag_file) {
    pugi::xml_document tags;
    if (!tags.load_file(tag_file.c_str())) {
        throw std::runtime_error("cannot read " + tag_file.string());
    }
    std::vector<ApiName> api;
    std::map<std::string, std::string> module_of_class;
    for (const pugi::xpath_node& found : tags.select_nodes("//compound[@kind='group']")) {
        const std::string module = found.node().child_value("title");
        add_members(api, found.node(), "", module);
        for (const pugi::xml_node& type : found.node().children("class")) {
            module_of_class[type.child_value()] = module;
        }
    }
    for (const pugi::xpath_node& found :
         tags.select_nodes("//compound[@kind='class' or @kind='struct']")) {
        const std::string name = found.node().child_value("name");
        const std::string& module = module_of_class[name];
        api.push_back({unqualified(name), "", module, found.node().child_value("filename")});
        add_members(api, found.node(), unqualified(name) + "::", module);
    }
    return api;
}

Lines undocumented_types(const std::vector<ApiName>& api, const fs::path& site) {
    Lines faults;
    for (const ApiName& entry : api) {
        const bool is_type = entry.url.find('#') == std::string::npos;
        if (!is_type) continue;
        const Lines description = all_between(
            read_file(site / entry.url), R"(<div class="textblock">)", R"(<p class="definition">)");
        if (trimmed(plain_text(join_lines(description))).empty()) {
            faults.push_back("the type " + entry.name + " is not documented");
        }
    }
    return faults;
}

std::string with_api_links(const std::string& html, const std::vector<ApiName>& api) {
    // Code that is already in a link, or is a whole block, is disguised while the rest is linked.
    const std::string disguise = "<code >";
    const std::string hidden = rewritten(html, "<a ", "</a>", [&](const std::string& link) {
        return "<a " + replace_all(link, "<code>", disguise) + "</a>";
    });
    const std::string linked =
        rewritten(replace_all(hidden, "<pre><code>", "<pre>" + disguise), "<code>", "</code>",
                  [&](const std::string& code) { return linked_code(code, api); });
    return replace_all(linked, disguise, "<code>");
}

}  // namespace randlab::book
