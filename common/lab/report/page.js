// Draws the report from the JSON in the page. The part of the address after # says what to show,
// so that every view has a link and the Back button works.
"use strict";

/**
 * @typedef {{name: string, points: number, private: boolean, essential: boolean}} Check
 * @typedef {{name: string, title: string, points: number, checks: Check[],
 *            checks_hash: string}} Exercise
 * @typedef {{result: string, basis: string, message: string, line: number,
 *            output: string}} Outcome
 * @typedef {{file: string, source: string}} Candidate
 * @typedef {{status: string, file: string, candidates: Candidate[], notes: string[],
 *            score: number|null, checks: Outcome[], source?: string, hash?: string,
 *            replay?: string, compiler?: string, advice?: string[], review?: string[]}} Mark
 * @typedef {{key: string, name: string, id: string, late: boolean, status: string,
 *            total: number|null, entries: string[], notes: string[], files: string[],
 *            marks: Mark[]}} Student
 * @typedef {Node|string|number|false|undefined} Child
 */

/** @param {string} kind */
const dataOf = (kind) =>
  [...document.querySelectorAll(`script.${kind}`)].map((node) => JSON.parse(node.textContent ?? ""));

/**
 * @type {{title: string, seed: string, compiler: string, isolation: string, shard: number,
 *         shards: number, notices: string[], exercises: Exercise[]}}
 */
const results = dataOf("results")[0];
/** @type {Student[]} */
const students = dataOf("student");
const exercises = results.exercises;
const maxTotal = exercises.reduce((sum, exercise) => sum + exercise.points, 0);
const title = results.title || "Grades";
const bins = 10;

/**
 * Makes an element. Strings become text nodes, which is what keeps students' text text.
 * @param {string} tag Such as "td" or "td.number".
 * @param {...(Child|Child[])} children
 */
function make(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const child of children.flat()) {
    if (child !== false && child !== undefined) {
      element.append(child instanceof Node ? child : String(child));
    }
  }
  return element;
}

/** @param {string} name */
const asked = (name) => new URLSearchParams(location.hash.slice(1)).get(name) ?? "";

/** This view's address with some parts changed. @param {Record<string, string>} changes */
function address(changes) {
  const parts = { ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))), ...changes };
  return "#" + new URLSearchParams(Object.entries(parts).filter(([, value]) => value));
}

/** @param {Record<string, string>} changes @param {...Child} children */
const link = (changes, ...children) =>
  Object.assign(make("a", children), { href: address(changes) });

/** @param {number} value */
const points = (value) => String(Math.round(value * 100) / 100);
/** @param {string} name */
const inWords = (name) => name.replaceAll("_", " ");
/** @param {number[]} values */
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
/** @param {string} word */
const shellWord = (word) => (/^[\w.-]+$/.test(word) ? word : `'${word}'`);
/** @param {string[]} lines */
const bullets = (lines) => make("ul", lines.map((line) => make("li", line)));
/** @param {string} summary @param {...(Child|Child[])} children */
const folded = (summary, ...children) => make("details", make("summary", summary), ...children);
/** @param {Student} student */
const nameOf = (student) => student.name + (student.id ? ` (${student.id})` : "");
/** @param {Student} student */
const studentLink = (student) => link({ student: student.key, exercise: "" }, nameOf(student));
/** @param {number|null} score @param {number} max */
const shade = (score, max) =>
  score === null ? "open" : score >= max ? "good" : score > 0 ? "part" : "bad";

/** @param {"width"|"height"} side @param {number} percent */
function bar(side, percent) {
  const element = make("div.bar");
  element.style[side] = `${percent}%`;
  return element;
}

// Which students are listed, and in what order

/** @param {Student} student */
const binOf = (student) =>
  student.total === null
    ? -1
    : Math.min(bins - 1, Math.floor((student.total * bins) / (maxTotal || 1) + 1e-9));

/** @param {Mark} mark */
const didNotCompile = (mark) => mark.checks[0]?.result === "compile_error";

/**
 * Whether the mark fails check number `check`; or, for -1, did not compile. A file that does not
 * compile says nothing about which checks are hard, so it counts only once.
 * @param {Mark} mark @param {number} check
 */
const fails = (mark, check) =>
  check < 0
    ? didNotCompile(mark)
    : mark.checks.length > 0 && !didNotCompile(mark) && mark.checks[check].result !== "passed";

/** @param {number} exercise @param {number} check */
const checkName = (exercise, check) => exercises[exercise]?.checks[check]?.name ?? "does not compile";

/** @returns {{label: string, test: (student: Student) => boolean}} */
function filter() {
  const [kind, first, second] = asked("only").split(":");
  const [i, j] = [Number(first), Number(second)];
  if (kind === "open") return { label: "with no total yet", test: (s) => s.total === null };
  if (kind === "late") return { label: "who were late", test: (s) => s.late };
  if (kind === "bin") {
    return { label: `with ${i * 10} to ${i * 10 + 10}%`, test: (s) => binOf(s) === i };
  }
  if (kind === "fail" && exercises[i] && j < exercises[i].checks.length) {
    const label = `failing ${exercises[i].name}: ${checkName(i, j)}`;
    return { label, test: (s) => fails(s.marks[i], j) };
  }
  return { label: "", test: () => true };
}

/** Without case or accents, for searching. @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function listedStudents() {
  const [column, descending] = asked("sort").split(":");
  const { test } = filter();
  const wanted = plain(asked("find"));
  const alphabet = new Intl.Collator("en", { numeric: true });
  /** @param {Student} s */
  const value = (s) => (column === "total" ? s.total : s.marks[Number(column || NaN)]?.score) ?? -1;
  const listed = students
    .filter((s) => test(s) && plain(nameOf(s)).includes(wanted))
    .sort((a, b) => value(a) - value(b) || alphabet.compare(nameOf(a), nameOf(b)));
  return descending ? listed.reverse() : listed;
}

// Which view is shown

/** @param {boolean} moved Whether the reader came here from another view. */
function show(moved) {
  const student = students.find((s) => s.key === asked("student"));
  document.title = student ? `${nameOf(student)}: ${title}` : title;
  document.querySelector("main")?.replaceWith(make("main", student ? studentView(student) : classView()));
  const target = student
    ? document.getElementById(asked("exercise")) ?? document.body
    : moved && document.querySelector(".students");
  if (target) target.scrollIntoView();
}

addEventListener("hashchange", () => show(true));
// The links of a student's page have their keys as their ids.
addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) document.getElementById(event.key)?.click();
});
addEventListener("DOMContentLoaded", () => show(false));
