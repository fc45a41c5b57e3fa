// The view of one student's evidence. It uses what page.js defines.

/** @type {Record<string, string>} */
const basisInWords = {
  proof: "proved", statistics: "by statistics", steps: "by counting steps", examples: "on examples" };

/** @param {Outcome} outcome @param {Check} check */
function checkView(outcome, check) {
  const passed = outcome.result === "passed";
  const remarks = [passed ? "" : inWords(outcome.result), basisInWords[outcome.basis],
    outcome.line > 0 ? `line ${outcome.line}` : "", check.private ? "private" : "",
    check.essential && !passed ? "essential, so the score is at most half" : ""];
  return make("div.check",
    make("span.number", `${points(passed ? check.points : 0)} / ${points(check.points)}`),
    make(passed ? "span.tag.good" : "span.tag.bad", passed ? "PASS" : "FAIL"), ` ${check.name} `,
    make("span.faint", remarks.filter(Boolean).join(", ")),
    outcome.message !== "" && make(passed ? "div.faint" : "pre", outcome.message),
    outcome.output !== "" && folded("What it printed", make("pre", outcome.output)));
}

/** @param {string} source @param {Outcome[]} outcomes Their lines are marked. */
function listing(source, outcomes) {
  const faulty = new Set(outcomes.map((outcome) => outcome.line));
  const lines = source.trimEnd().split("\n");
  return make("ol.listing", lines.map((line, i) => make(faulty.has(i + 1) ? "li.bad" : "li", line)));
}

/** What to put in the assignment file. @param {Student} student @param {number} i */
function howToSettle(student, i) {
  const mark = student.marks[i];
  if (mark.status === "error") return [make("p", "Grade again: only such files are retried.")];
  /** @param {string} rest */
  const decision = (rest) =>
    make("pre", `[[decision]]\nstudent = ${JSON.stringify(student.key)}\n${rest}`);
  /** @param {string} file */
  const choice = (file) => `exercise = "${exercises[i].name}"\nfile = ${JSON.stringify(file)}`;
  // If a file was chosen, it is a header that is in doubt, and naming the file would not help.
  const rivals = mark.file === "" ? mark.candidates : [];
  return [
    make("p", "Add one of these to your ", make("code", "--assignment"), " file, and grade again. ",
      "A new one starts with the line ", make("code", "format = 1"), "."),
    make("div.pair", rivals.map(({ file, source }) =>
      make("div", decision(choice(file)), listing(source, [])))),
    rivals.length < 2 && decision('submission = "a mended folder or archive"'),
    decision(`${choice("none")}  # scores 0`)];
}

/** @param {Student} student @param {number} i */
function evidence(student, i) {
  const [mark, exercise] = [student.marks[i], exercises[i]];
  const twins = students.filter((s) => s !== student && s.marks[i].hash === mark.hash);
  const hasPrivate = exercise.checks.some((check) => check.private);
  const messages = make("pre", mark.compiler);
  return [
    make("div.pair",
      make("div", mark.review?.map((sign) => make("p", make("span.tag.open", "review"), ` ${sign}`)) ?? [],
        mark.advice?.map((line) => make("p", line)) ?? [],
        didNotCompile(mark)
          ? [make("p", make("span.tag.bad", "FAIL"), " It does not compile."), messages]
          : [...mark.checks.map((outcome, j) => checkView(outcome, exercise.checks[j])),
            mark.compiler !== "" && folded("The compiler's warnings", messages)]),
      listing(mark.source ?? "", mark.checks)),
    twins.length > 0 && folded(`The very same file came from ${twins.length} more`,
      make("ul", twins.map((twin) => make("li", studentLink(twin))))),
    folded("Replay and hashes",
      make("p", "For you, in the results folder:"),
      make("pre", `randlab replay . ${shellWord(student.key)} ${exercise.name}`,
        hasPrivate && " --assignment FILE"),
      make("p", "For the student:"), make("pre", mark.replay),
      make("pre", `file    ${mark.hash}\nchecks  ${exercise.checks_hash}`))];
}

/** @param {Student} student @param {number} i */
function markView(student, i) {
  const [mark, exercise] = [student.marks[i], exercises[i]];
  const score = mark.score === null ? mark.status : `${points(mark.score)} / ${points(exercise.points)}`;
  const section = make("section",
    make("h2", make(`span.tag.${shade(mark.score, exercise.points)}`, score), ` ${exercise.name} `,
      make("span.faint", exercise.title)),
    make("p", mark.file !== "" && ["File: ", make("code", mark.file), ". "], mark.notes.join(" ")),
    mark.score === null && howToSettle(student, i), mark.checks.length > 0 && evidence(student, i));
  return Object.assign(section, { id: exercise.name });
}

/** @param {Student} student */
function studentView(student) {
  const listed = listedStudents();
  const place = listed.indexOf(student);
  /** @param {number} step @param {string} id @param {string} label */
  const neighbour = (step, id, label) => place >= 0 && listed[place + step] !== undefined &&
    Object.assign(link({ student: listed[place + step].key }, label), { id });
  return [
    make("nav", Object.assign(link({ student: "", exercise: "" }, "The class (Esc)"), { id: "Escape" }),
      neighbour(-1, "p", "Previous (p)"), neighbour(1, "n", "Next (n)"),
      place >= 0 && make("span.faint", `${place + 1} of ${listed.length} ${filter().label}`)),
    make("h1", nameOf(student), student.late && [" ", make("span.tag.part", "late")]),
    make("p", student.total === null ? "No total yet." : `${points(student.total)} of ${points(maxTotal)} points.`,
      " Feedback and copies are in ", make("code", `students/${student.key}/`)),
    student.notes.length > 0 && bullets(student.notes),
    folded("What was handed in", make("pre", student.entries.join("\n")), bullets(student.files)),
    ...exercises.map((_, i) => markView(student, i))];
}
