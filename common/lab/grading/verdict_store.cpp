#include <lab/grading/verdict_store.hpp>

#include <nlohmann/json.hpp>

#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>

namespace randlab::lab {
namespace {

bool is_half_written(const fs::path& file) {
    return file.filename().string().starts_with(".randlab-");
}

}  // namespace

VerdictStore::VerdictStore(const fs::path& results_folder) : folder_(results_folder / "verdicts") {
    fs::create_directories(folder_);
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
        if (is_half_written(entry.path())) fs::remove(entry.path());
    }
}

std::optional<Verdict> VerdictStore::load(const std::string& key) const {
    try {
        return nlohmann::json::parse(read_file(folder_ / (key + ".json"))).get<Verdict>();
    } catch (const BadInput&) {
        return std::nullopt;
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
}

void VerdictStore::save(const std::string& key, Verdict verdict) const {
    // The points are put in afresh on each use, so that they can change.
    for (CheckVerdict& check : verdict.checks)
        check.check = {check.check.name, 0, check.check.is_private};
    write_file(folder_ / (key + ".json"), nlohmann::json(verdict).dump() + "\n");
}

void VerdictStore::copy_from(const fs::path& results_folder) const {
    for (const fs::path& file : list_folder(results_folder / "verdicts")) {
        if (is_half_written(file) || load(file.stem().string())) continue;
        write_file(folder_ / file.filename(), read_file(file));
    }
}

std::string verdict_key(const Results& results, const GradedExercise& exercise,
                        const std::string& file_hash, const std::string& seed) {
    std::vector<std::string> parts = {exercise.name, exercise.checks_hash, file_hash,
                                      seed,          results.compiler,     results.isolation};
    for (const Check& check : exercise.checks) parts.push_back(check.name);
    return sha256_of_all(parts);
}

}  // namespace randlab::lab
