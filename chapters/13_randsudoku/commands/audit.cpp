#include "../../09_evaluation/audit.hpp"

#include <optional>

#include <fmt/format.h>

#include <randlab/exit_status.hpp>

#include "../../09_evaluation/audit_text.hpp"
#include "../../12_uniform_sudoku/reference_values.hpp"
#include "commands.hpp"
#include "input_file.hpp"
#include "output.hpp"

namespace randlab::randsudoku {
namespace {

Audit audit_for(const FoundGrid& first) {
    const int side = first.values.rows();
    if (side == 4) return Audit(2);
    if (side == 9) return Audit(3, reference_values_9x9());
    throw InputError(first.line,
                     fmt::format("this grid is {0}x{0}, but the audit is for 4x4 and 9x9", side));
}

// Too small a sample is not a pass, so a script must not be told that it is.
int exit_status_of(Verdict verdict) {
    if (verdict == Verdict::sample_too_small) return exit_bad_usage;
    return verdict == Verdict::biased ? exit_answer_no : exit_success;
}

}  // namespace

int run_audit(const Request& request) {
    Output output("-");
    std::optional<Audit> audit;
    int side = 0;
    read_sudokus(request.input, [&](const FoundGrid& grid) {
        if (!audit) {
            audit = audit_for(grid);
            side = grid.values.rows();
        }
        if (grid.values.rows() != side) {
            throw InputError(grid.line, fmt::format("this grid is {0}x{0}, but those before it are "
                                                    "{1}x{1}; audit one size at a time",
                                                    grid.values.rows(), side));
        }
        audit->add(grid.values);
    });
    const AuditReport report = audit.value().report();
    output.write(audit_text(report));
    output.finish();
    return exit_status_of(report.verdict);
}

}  // namespace randlab::randsudoku
