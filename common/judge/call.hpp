/// @file
/// Judging a function that makes no draws: `REQUIRE(returns(CALL(f, x), 42))`.
#pragma once

#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <judge/session.hpp>
#include <judge/show.hpp>
#include <judge/watch.hpp>

/// Calls the function under watch. Name the arguments as the task does: the report quotes them.
#define CALL(function, ...)                                                       \
    ::randlab::judge::call(::randlab::judge::describe(#__VA_ARGS__, __VA_ARGS__), \
                           [&] { return function(__VA_ARGS__); })

namespace randlab::judge {

/// A call that has been made.
template <class Value>
struct Called {
    std::string input;  ///< Its arguments, for the report.
    Value value;        ///< What it returned.
};

/// Notes a named `int`, or the length of a named vector, among the inputs tried.
template <class Value>
void note_input(const std::string& name, const Value& value) {
    if (name.empty()) return;
    if constexpr (std::is_same_v<Value, int>) {
        session().note_input(name, value);
    } else if constexpr (requires { typename Value::allocator_type; } &&
                         !std::is_same_v<Value, std::string>) {
        session().note_input(name + ".size()", static_cast<int>(value.size()));
    }
}

/// The values, each with its name from the comma-separated `names`.
template <class... Values>
std::string describe(const char* names, const Values&... values) {
    const std::vector<std::string>& plain = plain_names(names, sizeof...(values));
    auto name = plain.begin();
    std::string text;
    ((note_input(*name, values), add_named(text, *name, show(values)), ++name), ...);
    return text;
}

/// Runs `function()` under watch. CALL() is the short way to use it.
template <class Function>
auto call(std::string input, const Function& function) {
    begin_call(input.c_str(), session().step_limit);
    auto value = function();
    session().spend(end_call());
    return Called<decltype(value)>{std::move(input), std::move(value)};
}

/// Holds if `fault` is empty. Otherwise `fault` says what is wrong with the value returned.
template <class Value>
Finding has_no_fault(const Called<Value>& called, const std::string& fault) {
    if (fault.empty()) return session().record({.basis = Basis::examples});
    const std::string returned = join("it returned", "", show(called.value));
    return session().record(
        {false, Basis::proof, for_input(called.input, join(returned, ".", fault))});
}

/// Holds if the call returned `expected`. Give Rows to have both shown as matrices, and `why` to
/// tell the student the reason for the right answer.
template <class Value, class Expected>
Finding returns(const Called<Value>& called, const Expected& expected,
                const std::string& why = "") {
    const Value& right = expected;
    if (called.value == right) return has_no_fault(called, "");
    const std::string fault = join(join("The right answer is", "", show(expected)), ".", why);
    if constexpr (std::is_same_v<Expected, Rows>) {
        return has_no_fault(Called<Rows>{called.input, {called.value, expected.columns}}, fault);
    } else {
        return has_no_fault(called, fault);
    }
}

}  // namespace randlab::judge
