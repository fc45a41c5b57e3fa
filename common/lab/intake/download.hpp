/// @file
/// Divides the download of a whole class among its students.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/intake/item.hpp>
#include <lab/intake/student.hpp>

namespace randlab::lab {

/// What one student handed in, not yet opened.
struct Submission {
    Student student;          ///< Whose it is.
    std::vector<Item> items;  ///< Under the student's own names, after `attempt 2/` if need be.
    /// When each attempt was made, oldest first. One that is empty if the download does not tell.
    std::vector<std::string> attempts{};
    bool is_in_order = true;  ///< False if the time of some attempt was not understood.
    std::string doubt{};      ///< A sentence, if this may be only part of what they handed in.
};

/// A class.
struct Download {
    std::vector<Submission> submissions;  ///< Sorted by the students' keys.
    std::vector<std::string> notices;     ///< A sentence for each entry that belongs to nobody.
    std::vector<std::string> remarks{};   ///< Sentences on what was guessed, which are not stored.
    bool is_level_given = false;  ///< The instructor said how many folders lie round the class.
};

/// What helps to read a download.
struct DownloadOptions {
    std::vector<std::string> exercise_names;  ///< All that the course has, as `NN_name`.
    fs::path skip;                            ///< The results folder, should it lie in the input.
    std::string layout{};        ///< The only LMS whose names to read, or "plain" for none.
    std::optional<int> depth{};  ///< How many folders lie round the class.
};

/// Finds the students in a folder or an archive, reading only names and receipts. Throws BadInput
/// if it cannot be listed to the end, has no students, or can be read in two ways.
Download list_download(const fs::path& input, const DownloadOptions& options);

/// If the input is an archive, takes these submissions' files out of it and into
/// the folder `spool`, so that only one student's files need be in memory at a time.
void spool_download(const fs::path& input, std::vector<Submission>& submissions,
                    const fs::path& spool);

}  // namespace randlab::lab
