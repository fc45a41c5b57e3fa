#include <algorithm>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/grading/jobs.hpp>
#include <lab/grading/output.hpp>
#include <lab/grading/verdict_store.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

// What two shards of one run would have in common, but these do not; empty if there is nothing.
std::string difference(Results a, const Results& b) {
    if (a.shards != b.shards) return "the number of shards";
    if (a.class_hash != b.class_hash || a.notices != b.notices) return "the download";
    if (a.compiler != b.compiler) return "the compiler";
    if (a.isolation != b.isolation) return "the isolation";
    if (a.seed != b.seed) return "the seed";
    a.students = b.students;
    a.shard = b.shard;
    return json_text(a) == json_text(b) ? "" : "the assignment or the checks";
}

// The results of the whole class, if these are its shards, each once.
Results join(const std::vector<fs::path>& shards) {
    const Results first = read_results(shards.front());
    Results whole = first;
    whole.students.clear();
    whole.shard = whole.shards = 1;
    std::map<int, fs::path> seen;
    for (const fs::path& folder : shards) {
        const Results part = read_results(folder);
        if (const std::string what = difference(first, part); !what.empty()) {
            throw BadInput(fmt::format("{} and {} are not from one run: they differ in {}",
                                       shards.front().string(), folder.string(), what));
        }
        if (!seen.emplace(part.shard, folder).second) {
            throw BadInput(fmt::format("{} and {} are both shard {}/{}", seen[part.shard].string(),
                                       folder.string(), part.shard, part.shards));
        }
        for (const std::string& key : part.students) read_student(folder, key);
        whole.students.insert(whole.students.end(), part.students.begin(), part.students.end());
    }
    std::vector<std::string> missing;
    for (int shard = 1; shard <= first.shards; ++shard) {
        if (!seen.contains(shard)) missing.push_back(fmt::format("{}/{}", shard, first.shards));
    }
    if (!missing.empty()) throw BadInput(fmt::format("missing shard {}", fmt::join(missing, ", ")));
    std::sort(whole.students.begin(), whole.students.end());
    return whole;
}

}  // namespace

int merge(const std::vector<fs::path>& shards, const fs::path& out) {
    const Results whole = join(shards);
    const Output output(out);
    if (output.earlier() && output.earlier()->shards != 1) {
        throw BadInput(out.string() + " holds a shard; choose another folder for --out");
    }
    const VerdictStore store(out);
    for (const fs::path& folder : shards) {
        for (const std::string& key : read_results(folder).students) {
            output.copy_student(folder, key);
        }
        store.copy_from(folder);
    }
    output.publish(whole);
    return summarise(out);
}

}  // namespace randlab::lab
