#include <lab/support/errors.hpp>

#include <iostream>

#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {

int exit_status_of(const std::function<int()>& work) {
    try {
        const int status = work();
        if (!std::cout.flush()) throw ToolFailure("the output could not be written");
        return status;
    } catch (const std::exception& error) {
        std::cerr << "error: " << printable(error.what()) << '\n';
        return dynamic_cast<const BadInput*>(&error) != nullptr ? exit_bad_usage : exit_tool_failed;
    }
}

}  // namespace randlab::lab
