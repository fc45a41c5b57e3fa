/// @file
/// Who a submission is from, as far as the names in the download tell.
#pragma once

#include <string>
#include <vector>

namespace randlab::lab {

/// A student, or a group that handed in together.
struct Student {
    /// Unique in the class and safe as a file name: the student's folder in the results.
    std::string key;
    /// As the download spells it. Two students may share it.
    std::string name;
    /// Moodle's participant or group number (none for its "Default group"), Canvas's user id or
    /// anonymous id, Blackboard's user name, Brightspace's pair of numbers, or else the name of the
    /// student's folder or archive.
    std::string id;
    /// "moodle", "canvas", "blackboard", "brightspace", or "none" for plain folders and files.
    std::string lms;
    /// Moodle and Brightspace: "folders" or "flat". Canvas: "files" or "anonymous". Blackboard:
    /// "files". Else "folder", "archive" or "loose".
    std::string layout;
    /// Canvas marked the submission as late. No other layout tells.
    bool late = false;
    /// The student's top-level files and folders, named exactly as in the download.
    std::vector<std::string> entries;
};

}  // namespace randlab::lab
