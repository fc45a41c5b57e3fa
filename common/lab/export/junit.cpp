#include <lab/export/formats.hpp>

#include <sstream>

#include <pugixml.hpp>

#include <lab/report/feedback.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// XML has no way to write control characters, nor these two.
std::string writable(const std::string& text) {
    return replace_all(replace_all(printable(text), "\xEF\xBF\xBE", "?"), "\xEF\xBF\xBF", "?");
}

void set(pugi::xml_node node, const char* attribute, const std::string& value) {
    node.append_attribute(attribute) = writable(value).c_str();
}

// GitLab shows the content, and Jenkins the message too.
void add_fault(pugi::xml_node test, const char* kind, const std::string& type,
               const std::string& text) {
    const pugi::xml_node fault = test.append_child(kind);
    set(fault, "type", type);
    set(fault, "message", text.substr(0, text.find('\n')));
    fault.text() = writable(text).c_str();
}

void add_cases(pugi::xml_node suite, const std::string& key, const Mark& mark,
               const GradedExercise& exercise) {
    std::string reason = mark.score ? "No file was handed in.\n" : "It has no score yet.\n";
    for (const std::string& note : mark.notes) reason += note + "\n";
    for (std::size_t i = 0; i < exercise.checks.size(); ++i) {
        const pugi::xml_node test = suite.append_child("testcase");
        set(test, "classname", key + "." + exercise.name);
        set(test, "name", exercise.checks[i].name);
        if (!mark.verdict) {
            add_fault(test, mark.score ? "failure" : "error", to_string(mark.status), reason);
        } else if (const CheckVerdict& check = mark.verdict->checks.at(i); !check.passed()) {
            add_fault(test, "failure", to_string(check.result),
                      evidence_for_student(*mark.verdict, i, exercise.file_name));
        }
    }
}

void add_property(pugi::xml_node properties, const char* name, const std::string& value) {
    const pugi::xml_node property = properties.append_child("property");
    set(property, "name", name);
    set(property, "value", value);
}

void add_counts(pugi::xml_node node) {
    set(node, "tests", std::to_string(node.select_nodes(".//testcase").size()));
    set(node, "failures", std::to_string(node.select_nodes(".//failure").size()));
    set(node, "errors", std::to_string(node.select_nodes(".//error").size()));
}

}  // namespace

std::string junit_xml(const GradedClass& graded) {
    pugi::xml_document document;
    const pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    set(declaration, "version", "1.0");
    set(declaration, "encoding", "UTF-8");
    pugi::xml_node suites = document.append_child("testsuites");
    set(suites, "name", graded.results.title.empty() ? "randlab" : graded.results.title);
    for (const StudentResult& result : graded.students) {
        pugi::xml_node suite = suites.append_child("testsuite");
        set(suite, "name", result.student.key);
        const pugi::xml_node properties = suite.append_child("properties");
        const std::optional<double> total = result.total();
        add_property(properties, "student", result.student.name);
        add_property(properties, "total", total ? points_text(*total) : "");
        add_property(properties, "max", points_text(result.max()));
        for (std::size_t i = 0; i < result.marks.size(); ++i) {
            add_cases(suite, result.student.key, result.marks[i], graded.results.exercises.at(i));
        }
        add_counts(suite);
    }
    add_counts(suites);
    std::ostringstream text;
    document.save(text, "  ");
    return text.str();
}

}  // namespace randlab::lab
