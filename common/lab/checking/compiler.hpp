/// @file
/// The g++ that compiles answers and checks, wherever it is installed.
#pragma once

#include <string>
#include <vector>

#include <lab/support/process.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {

/// `$RANDLAB_CXX`, or else g++.
class Compiler {
public:
    /// Finds it and asks its version. Throws ToolFailure.
    Compiler();

    /// The program.
    const fs::path& program() const { return program_; }
    /// Its name and version.
    const std::string& version() const { return version_; }

    /// The command that runs it in the folder.
    Command command(const Lines& arguments, const fs::path& folder) const;

    /// Flags that let a program find this compiler's own sanitizers and library when it starts.
    Lines runtime_flags() const;

    /// What it and its programs need from outside `/usr`, as with a cluster's modules.
    std::vector<fs::path> own_folders() const;

private:
    std::string ask(const std::string& question) const;
    fs::path folder_of(const std::string& library) const;

    fs::path program_;
    std::string version_;
};

/// Throws ToolFailure, saying that the job could not be done, unless the run succeeded.
void require_success(const Run& run, const std::string& job);

}  // namespace randlab::lab
