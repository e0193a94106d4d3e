// The rules that all languages share. No program runs here: the plans and their sources are read.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { analyze } from "../../web/programs/analysis/program.ts";
import { LANGUAGES } from "../../web/programs/languages.ts";
import { applyEdits, callWith, replace } from "../../web/programs/syntax/edits.ts";
import { parserFiles } from "../../web/programs/syntax/files.js";
import { loadParser } from "../../web/programs/syntax/parser.ts";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const parsers = {};
for (const language of ["cpp", "python", "javascript"]) {
  const { grammar } = LANGUAGES[language];
  const files = parserFiles(grammar);
  parsers[language] = await loadParser({
    runtime: read(`node_modules/${files["parser.wasm"]}`),
    grammar: read(`node_modules/${files["grammar.wasm"]}`),
    query: `${read(`web/programs/syntax/${grammar}.scm`)}`,
  });
}

const library = {
  hasModule: () => false,
  hasGlobal: (name) => ["putpixel", "range", "print", "int", "input", "__name__"].includes(name),
  hasMethod: () => false,
};

const plansOf = (source, language, options) =>
  analyze(parsers[language](source), language, library, options).plans;

/** One loop over `col`, with these statements in it, in each language. */
const rows = (statements, before = []) => ({
  cpp: `#include "own.h"\nvoid row(int x0, int y0, int x1) { ${before.map((it) => `${it};`).join(" ")}
    for (int col = x0; col <= x1; col++) { ${statements.join("; ")}; } }`,
  python: `from own import *\ndef row(x0, y0, x1):\n  ${[...before, "pass"].join("; ")}
  for col in range(x0, x1 + 1): ${statements.join("; ")}`,
  javascript: `function row(x0, y0, x1) { ${before.map((it) => `${it};`).join(" ")}
    for (let col = x0; col <= x1; col++) { ${statements.join("; ")}; } }`,
});

function inEachLanguage(sources, check, options) {
  for (const [language, source] of Object.entries(sources)) {
    check(plansOf(source, language, options)[0], language);
  }
}

test("an unknown call that takes x and y in the loop is the plot, wherever it has them", () => {
  const calls = [
    "mark(col, y0)",
    "view.layer.mark(col, y0, 255)",
    "mark(screen, col, y0)",
    "mark(Point(col, y0))",
    "mark(to_window(col), to_window(y0))",
  ];
  for (const call of calls) {
    inEachLanguage(rows([call]), ({ entry, source }, language) => {
      assert.equal(entry.guessedPlot?.name, "mark", `${call} in ${language}`);
      assert.match(source, /lab_guess\(col, y0\)/);
    });
  }
});

test("of several unknown calls the likeliest is the plot, until the student names another", () => {
  const sources = rows(["trace(col, y0)", "set_pixel(col, y0)"]);
  const chooses = (name, other) => (plan) => {
    assert.deepEqual([plan.entry.guessedPlot.name, plan.entry.guessedPlot.others], [name, [other]]);
    assert.equal(plan.source.match(/lab_guess|lab_skip/g).length, 2);
  };
  inEachLanguage(sources, chooses("set_pixel", "trace"));
  inEachLanguage(sources, chooses("trace", "set_pixel"), { plot: "trace" });
});

test("nothing is guessed beside a plot that we know, nor of a call that takes a centre too", () => {
  for (const statements of [["putpixel(col, y0)", "label(col, y0)"], ["mirror(x0, x1, col, y0)"]]) {
    inEachLanguage(rows(statements), ({ entry, source }) => {
      assert.equal(entry.guessedPlot, undefined);
      assert.match(source, /lab_skip\(\d\)/);
    });
  }
});

test("a loop that writes labels or draws axes is given no plot, in a file that has one", () => {
  const source = `void row(int x, int y) { while (x--) putpixel(x, y); }
    void title(char* text) { for (; *text; text++) glutBitmapCharacter(FONT, *text); }
    void axes(int y) { for (int x = 0; x < 9; x++) tick(x, y); }`;
  const guesses = plansOf(source, "cpp").map(({ entry }) => entry.guessedPlot);
  assert.deepEqual([...new Set(guesses)], [undefined]);
});

test("a store into a grid is a plot, whose x is known by where it came from", () => {
  for (const store of ["cells[y0][col] = 1", "cells[col][y0] = 1"]) {
    inEachLanguage(rows([store]), ({ source }) => assert.match(source, /lab_cell\(col, y0/));
  }
});

test("a plan keeps what its function uses, and every line in its place", () => {
  const source = `import own
STEP = 2
UNUSED = own.load()
def broken():
    return = 3
def double(n):
    return STEP * n
def row(x0, x1, y0):
    for x in range(x0, x1): putpixel(double(x), y0)
if __name__ == "__main__":
    row(1, 5, 2)`;
  const [plan] = plansOf(source, "python");
  const lines = plan.source.split("\n");
  assert.deepEqual(plan.entry.calls, ["double"]);
  assert.deepEqual(lines.slice(5, 9), source.split("\n").slice(5, 9));
  assert.match(lines[1], /^STEP = /);
  assert.doesNotMatch(plan.source, /own|broken|row\(1/);
});

test("a function that cannot be parsed stays in, if there is no other algorithm", () => {
  const source = "def line(a):\n    b = = a";
  assert.equal(plansOf(source, "python")[0].source, source);
});

test("a member that another file declares is an input, but one that it also updates is not", () => {
  const method = (test) =>
    `void View::Draw() { for (int x = x0; x < x1; x++) { putpixel(x, y0 + y1); ${test} } }`;
  const [{ entry }] = plansOf(method(""), "cpp");
  assert.deepEqual(
    entry.inputs.map(({ name }) => name),
    ["x0", "x1", "y0", "y1"],
  );
  assert.deepEqual(plansOf(method("if (error > 0) error -= 2;"), "cpp"), []);
});

test("edits keep the lines, and tell where a position came from", () => {
  const source = "a.put(x,\n  y,\n  red); next";
  const span = (text) => ({ start: source.indexOf(text), end: source.indexOf(text) + text.length });
  const call = callWith({ start: 0, end: source.indexOf(";") }, "f", span("x"), span("y"));
  const { text, originOf } = applyEdits(source, [...call, replace(span("red"), "lost")]);
  assert.equal(text, "f(x, \ny\n); next");
  assert.equal(originOf(text.indexOf("next")), source.indexOf("next"));
});
