#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/checking/examiner.hpp>
#include <lab/grading/collector.hpp>
#include <lab/grading/jobs.hpp>
#include <lab/grading/output.hpp>
#include <lab/grading/scoring.hpp>
#include <lab/grading/survey.hpp>
#include <lab/grading/verdict_store.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>
#include <lab/support/workers.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

// A file to judge, which several students may have handed in.
struct Task {
    std::string verdict_key;
    std::size_t exercise;
    std::size_t student;
    Seed seed;
};

// By a hash and not by position, so that a student who joins moves nobody else to another shard.
void keep_shard(Download& download, const GradeRequest& request) {
    std::erase_if(download.submissions, [&](const Submission& submission) {
        const auto hash = std::stoul(sha256(submission.student.key).substr(0, 8), nullptr, 16);
        return static_cast<int>(hash % request.shards) + 1 != request.shard;
    });
}

std::string class_hash(const Download& download) {
    std::string hash;
    for (const Submission& submission : download.submissions) {
        hash = sha256_of_all({hash, sha256_of_all(submission.student.entries)});
    }
    return hash;
}

Download list_class(const Course& course, const GradeRequest& request) {
    assigned_exercises(request.assignment, course);  // to refuse a faulty one before any work
    DownloadOptions options = request.reading;
    options.skip = request.out;
    for (const Exercise& exercise : course.exercises)
        options.exercise_names.push_back(exercise.name);
    return list_download(request.input, options);
}

void print_choices(const StudentResult& result) {
    fmt::print("{}\n", printable(result.student.key + (result.student.late ? " (late)" : "")));
    fmt::print("{}", indent(printable(join_lines(result.notes)), "  "));
    for (const Mark& mark : result.marks) {
        const char* doubt =
            mark.candidates.empty() ? "" : " (a guess, so only full marks will stand)";
        fmt::print(
            "  {}: {}\n", mark.exercise,
            mark.status == Status::graded ? printable(mark.file) + doubt : to_string(mark.status));
        if (mark.status != Status::missing)
            fmt::print("{}", indent(printable(join_lines(mark.notes)), "    "));
    }
}

std::vector<fs::path> hidden_folders(const GradeRequest& request) {
    std::vector<fs::path> hidden = {request.out, request.input};
    for (const AssignedExercise& exercise : request.assignment.exercises) {
        if (!exercise.private_checks.empty()) hidden.push_back(exercise.private_checks);
    }
    return hidden;
}

// One run's steps, in the order that they are taken. Only names and hashes stay in memory.
class Grading {
public:
    Grading(const Course& course, const GradeRequest& request, const Output& output,
            Results results)
        : request_(request),
          output_(output),
          store_(output.folder()),
          exercises_(assigned_exercises(request.assignment, course)),
          examiner_(course, request.isolation, hidden_folders(request)),
          results_(std::move(results)) {
        results_.compiler = examiner_.compiler();
        for (const Exercise& exercise : exercises_) {
            results_.exercises.push_back(
                graded_exercise(exercise, examiner_.checks_hash(exercise)));
        }
    }

    void collect(const Collector& collector, const std::vector<Submission>& submissions) {
        work_through(submissions.size(), 1, "Reading submissions", [&](std::size_t student) {
            StudentResult result =
                collector.collect(submissions[student], results_.exercises, output_.draft());
            results_.students.push_back(result.student.key);
            for (std::size_t i = 0; i < result.marks.size(); ++i) {
                if (result.marks[i].status == Status::graded) plan(result.marks[i], student, i);
            }
            output_.save(result);
        });
        fmt::print(stderr, "Students: {}. Files: {}. Different files: {}. To judge: {}.\n",
                   submissions.size(), verdict_keys_.size(), planned_.size(), tasks_.size());
    }

    void judge() const {
        std::set<std::size_t> needed;
        for (const Task& task : tasks_) needed.insert(task.exercise);
        work_through(exercises_.size(), request_.jobs, "Compiling checks", [&](std::size_t i) {
            if (needed.contains(i)) examiner_.prepare(exercises_[i]);
        });
        work_through(tasks_.size(), request_.jobs, "Judging files", [&](std::size_t i) {
            if (const auto verdict = examine(tasks_[i]))
                store_.save(tasks_[i].verdict_key, *verdict);
        });
    }

    void publish() const {
        for (std::size_t student = 0; student < results_.students.size(); ++student) {
            StudentResult result = read_student(output_.draft(), results_.students[student]);
            for (std::size_t i = 0; i < result.marks.size(); ++i) {
                Mark& mark = result.marks[i];
                if (mark.status == Status::graded) {
                    mark.verdict = store_.load(verdict_keys_.at({student, i}));
                    if (!mark.verdict) record_fault(mark, result.student.key);
                }
                score(mark, results_.exercises[i]);
            }
            output_.save(result);
        }
        output_.publish(results_);
    }

private:
    // From the kept copy, so that what is judged is just what a replay will find.
    Answer answer_of(std::size_t student, std::size_t exercise) const {
        return read_answer(
            kept_source(output_.draft(), results_.students[student], results_.exercises[exercise]));
    }

    void plan(Mark& mark, std::size_t student, std::size_t exercise) {
        std::string hash;
        try {
            hash = answer_of(student, exercise).hash();
        } catch (const std::runtime_error&) {
            mark.status = Status::unreadable;
            mark.notes.emplace_back("The file or a header that it includes cannot be read.");
            return;
        }
        const Seed seed = seed_for(request_.assignment, hash);
        const std::string key =
            verdict_key(results_, results_.exercises[exercise], hash, to_string(seed));
        verdict_keys_[{student, exercise}] = key;
        if (planned_.insert(key).second && !store_.load(key)) {
            tasks_.push_back({key, exercise, student, seed});
        }
    }

    // A fault on one file must not hold up the class. It is not stored, so the next run retries.
    std::optional<Verdict> examine(const Task& task) const {
        const Exercise& exercise = exercises_[task.exercise];
        try {
            return examiner_.examine_for_grade(exercise, answer_of(task.student, task.exercise),
                                               task.seed);
        } catch (const std::exception& fault) {
            fmt::print(stderr, "The grader failed on {} of {}: {}\n", exercise.name,
                       results_.students[task.student], fault.what());
            return std::nullopt;
        }
    }

    void record_fault(Mark& mark, const std::string& key) const {
        mark.status = Status::error;
        mark.notes.emplace_back("The grader itself failed on this file.");
        const std::optional<Results>& earlier = output_.earlier();
        if (!earlier ||
            !std::binary_search(earlier->students.begin(), earlier->students.end(), key)) {
            return;
        }
        for (const Mark& old : read_student(output_.folder(), key).marks) {
            if (old.exercise != mark.exercise || !old.verdict) continue;
            throw ToolFailure(fmt::format(
                "{} would lose their grade for {} to that fault, so the earlier results stand", key,
                mark.exercise));
        }
    }

    const GradeRequest& request_;
    const Output& output_;
    VerdictStore store_;
    std::vector<Exercise> exercises_;
    Examiner examiner_;
    Results results_;
    std::map<std::pair<std::size_t, std::size_t>, std::string> verdict_keys_;  // student, exercise
    std::set<std::string> planned_;
    std::vector<Task> tasks_;
};

void compare_with_earlier(const Output& output, const GradeRequest& request,
                          const Download& download) {
    if (!output.earlier()) return;
    const Results& earlier = *output.earlier();
    if (earlier.shard != request.shard || earlier.shards != request.shards) {
        throw BadInput(fmt::format("{} holds shard {}/{}; give each shard a folder of its own",
                                   request.out.string(), earlier.shard, earlier.shards));
    }
    std::set<std::string> gone(earlier.students.begin(), earlier.students.end());
    for (const Submission& submission : download.submissions) gone.erase(submission.student.key);
    if (gone.empty()) return;
    fmt::print(stderr, "Not in this download, so no longer in the results: {}\n",
               fmt::join(gone, ", "));
}

void require_apart(const GradeRequest& request) {
    const fs::path inside =
        fs::weakly_canonical(fs::absolute(request.input))
            .lexically_relative(fs::weakly_canonical(fs::absolute(request.out)));
    if (inside == "." || *inside.begin() == "students") {
        throw BadInput("the results would replace the input; choose another folder for --out");
    }
}

}  // namespace

int grade(const Course& course, GradeRequest request) {
    require_apart(request);
    Download download = list_class(course, request);
    const Output output(request.out);
    const Collector collector(course, request.assignment, download, output.scratch());
    spool_download(request.input, download.submissions, output.scratch());
    survey(course, collector, download, request.assignment.exercises);
    compare_with_earlier(output, request, download);

    Results results = results_for(request.assignment);
    results.isolation = request.isolation == Isolation::bubblewrap ? "bubblewrap" : "none";
    results.notices = download.notices;
    results.class_hash = class_hash(download);
    results.shard = request.shard;
    results.shards = request.shards;
    keep_shard(download, request);

    Grading grading(course, request, output, std::move(results));
    grading.collect(collector, download.submissions);
    grading.judge();
    grading.publish();
    return summarise(request.out);
}

int dry_run(const Course& course, GradeRequest request) {
    Download download = list_class(course, request);
    const ScratchFolder scratch;
    const Collector collector(course, request.assignment, download, scratch.path());
    spool_download(request.input, download.submissions, scratch.path());
    survey(course, collector, download, request.assignment.exercises);
    keep_shard(download, request);

    std::vector<GradedExercise> exercises;
    for (const Exercise& exercise : assigned_exercises(request.assignment, course)) {
        exercises.push_back(graded_exercise(exercise, ""));
    }
    std::size_t unsettled = 0;
    for (const Submission& submission : download.submissions) {
        const StudentResult result = collector.collect(submission, exercises, scratch.path());
        print_choices(result);
        if (result.status() > Status::missing) ++unsettled;
    }
    std::fflush(stdout);
    print_left_out(download.notices);
    fmt::print(stderr, "Nothing was judged. Students who would have no total: {} of {}.\n",
               unsettled, download.submissions.size());
    return unsettled == 0 ? exit_success : exit_answer_no;
}

}  // namespace randlab::lab
