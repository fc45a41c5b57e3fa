// The view of the whole class. It uses what page.js defines.

function figures() {
  const totals = students.flatMap((s) => s.total ?? []).sort((a, b) => a - b);
  const median = mean([totals[(totals.length - 1) >> 1], totals[totals.length >> 1]]);
  const late = students.filter((s) => s.late).length;
  const open = students.length - totals.length;
  /** @param {Child} value @param {string} label */
  const figure = (value, label) => make("div", make("b", value), make("span.faint", label));
  return make("section.figures",
    figure(students.length, "students"),
    totals.length > 0 && [
      figure(points(median), `median of ${points(maxTotal)}`),
      figure(points(mean(totals)), "mean"),
      figure(totals.filter((total) => total > maxTotal - 0.005).length, "with full marks")],
    late > 0 && figure(link({ only: "late" }, late), "late"),
    figure(open > 0 ? link({ only: "open" }, open) : 0, "with no total yet"));
}

function unsettled() {
  const open = students.filter((s) => s.total === null);
  const rows = open.map((s) => make("tr",
    make("td", studentLink(s)), make("td", make("span.tag.open", s.status)),
    make("td", s.marks.find((mark) => mark.score === null)?.notes.join(" "))));
  return open.length > 0 && make("section", make("h2", "These need you"),
    make("p.faint", "They have no total, not a zero. Open one to see how to settle it."),
    make("div.scroll", make("table", make("tbody", rows))));
}

function flagged() {
  const rows = students.flatMap((s) => s.marks.flatMap((mark) => (mark.review ?? []).map((sign) =>
    make("tr", make("td", studentLink(s)), make("td", sign)))));
  return rows.length > 0 && make("section", make("h2", "For review"),
    make("p.faint", "These lines reach past the exercise, as code that tampers with the judge does. ",
      "The scores stand unless you change them."),
    make("div.scroll", make("table", make("tbody", rows))));
}

function histogram() {
  const counts = Array.from({ length: bins }, (_, i) => students.filter((s) => binOf(s) === i).length);
  const columns = counts.map((count, i) => Object.assign(
    link({ only: `bin:${i}` }, count, bar("height", (78 * count) / Math.max(1, ...counts)),
      make("span.faint", `${i * 10}+`)),
    { title: `${count} with ${i * 10} to ${i * 10 + 10}%` }));
  const rows = exercises.map((exercise, i) => {
    const marks = students.map((s) => s.marks[i]);
    const scores = marks.flatMap((mark) => mark.score ?? []);
    return make("tr", make("td", exercise.name),
      make("td.number", scores.length > 0 && `${points(mean(scores))} / ${points(exercise.points)}`),
      make("td.number", scores.filter((score) => score >= exercise.points).length),
      make("td.number", marks.filter((mark) => mark.status === "missing").length));
  });
  const head = ["Mean", "Full marks", "Missing"].map((label) => make("th.number", label));
  return make("section", make("h2", "Scores ", make("span.faint", "per cent of the total")),
    make("div.histogram", columns), make("p"),
    make("div.scroll",
      make("table", make("thead", make("tr", make("th", "Exercise"), head)), make("tbody", rows))));
}

function hardestChecks() {
  const shown = 8;
  const counted = exercises.flatMap((exercise, i) =>
    [-1, ...exercise.checks.keys()].map((j) => ({
      i, j, count: students.filter((s) => fails(s.marks[i], j)).length })));
  const rows = counted.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)
    .map(({ i, j, count }) => make("tr",
      make("td", link({ only: `fail:${i}:${j}` }, checkName(i, j)),
        make("div.faint", exercises[i].name, exercises[i].checks[j]?.private && ", private")),
      make("td.meter", bar("width", (100 * count) / students.length)), make("td.number", count)));
  return make("section.hardest", make("h2", "Checks failed most ", make("span.faint", "by this many")),
    rows.length === 0 ? "No check was failed." : make("table", make("tbody", rows.slice(0, shown))),
    rows.length > shown &&
      folded(`${rows.length - shown} more`, make("table", make("tbody", rows.slice(shown)))));
}

/** @param {Student} student */
function studentRow(student) {
  const cells = student.marks.map((mark, i) =>
    make(`td.number.${shade(mark.score, exercises[i].points)}`,
      link({ student: student.key, exercise: exercises[i].name },
        mark.status === "graded" ? points(mark.score ?? 0) : mark.status)));
  return make("tr",
    make("td", studentLink(student), student.late && [" ", make("span.tag.part", "late")]), cells,
    make("td.number", make("b", student.total === null ? "none yet" : points(student.total))));
}

function studentTable() {
  /** @param {string} tag @param {string} column @param {string} label */
  const heading = (tag, column, label) => {
    const arrow = { [column]: " ▲", [`${column}:down`]: " ▼" }[asked("sort")] ?? "";
    return make(tag, link({ sort: arrow === " ▲" ? `${column}:down` : column }, label + arrow));
  };
  const table = make("table");
  const count = make("span.faint");
  const fill = () => {
    const listed = listedStudents();
    count.textContent = `${listed.length} of ${students.length} ${filter().label}`;
    table.replaceChildren(
      make("thead", make("tr", heading("th", "name", "Student"),
        exercises.map((exercise, i) => heading("th.number", String(i), inWords(exercise.name))),
        heading("th.number", "total", "Total"))),
      make("tbody", listed.map(studentRow)));
  };
  const search = Object.assign(document.createElement("input"),
    { type: "search", placeholder: "Find a name or id", ariaLabel: "Find", value: asked("find") });
  search.addEventListener("input", () => {
    history.replaceState(null, "", address({ find: search.value }));
    fill();
  });
  fill();
  return make("section.students", make("h2", "Students"),
    make("nav", search, count, asked("only") !== "" && link({ only: "" }, "Show all")),
    make("div.scroll", table));
}

function classView() {
  const shard = results.shards > 1 ? ` Only shard ${results.shard}/${results.shards}.` : "";
  return [
    make("h1", title),
    make("p.faint", `Seed: ${results.seed}. Isolation: ${results.isolation}. `,
      `Compiler: ${results.compiler}.${shard}`),
    figures(), unsettled(), flagged(),
    results.notices.length > 0 && make("section", make("h2", "Left out"), bullets(results.notices)),
    make("div.pair", histogram(), hardestChecks()), studentTable()];
}
