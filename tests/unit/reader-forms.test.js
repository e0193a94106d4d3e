import assert from "node:assert/strict";
import { test } from "node:test";
import { readAnswer, reading } from "../../web/src/text/answer/index.ts";
import { previews } from "../../web/src/text/answer/layout.ts";
import { HOMEWORK, LISTS, RUNS, TABLES } from "../fixtures/outputs.js";

const evens = (numbers) => numbers.filter((_, at) => at % 2 === 0);

function summary(text, choice) {
  try {
    const { cells, values } = readAnswer(text, choice);
    const pixels = evens(cells).map((x, at) => `${x},${cells[2 * at + 1]}`);
    const columns = values.map(({ numbers }) => evens(numbers).join(" ").replaceAll("NaN", "_"));
    return [pixels.join(" "), ...columns];
  } catch (error) {
    return [error.message];
  }
}

for (const [name, cases] of Object.entries({ RUNS, LISTS, TABLES, HOMEWORK })) {
  test(`reads ${name.toLowerCase()} as they are printed`, () => {
    const misread = cases
      .map(([text, ...expected]) => ({ text, expected, got: summary(text) }))
      .filter(
        ({ expected, got }) =>
          !(expected[0].test?.(got[0]) ?? expected.join("|") === got.join("|")),
      );
    assert.deepEqual(misread, []);
  });
}

test("keeps coordinates that were not rounded, or are not numbers", () => {
  assert.equal(readAnswer("0.0 0.0\n1.0 0.0").unrounded, undefined);
  const { cells, unrounded } = readAnswer("0 0\n1 0.5\n2 -0.5");
  assert.deepEqual(cells, [0, 0, 1, 1, 2, 0]);
  assert.deepEqual(unrounded, [0, 0, 1, 0.5, 2, -0.5]);
  for (const word of [
    "NaN",
    "-nan(ind)",
    "inf",
    "-Infinity",
    "1.#INF00",
    "-1.#IND",
    "-2147483648",
  ]) {
    for (const text of [
      `3 3\n3 ${word}`,
      `(3, 3) (3, ${word})`,
      `x,y\n3,3\n3,${word}`,
      `x=3 y=3\nx=3 y=${word}`,
    ]) {
      const entries = readAnswer(text);
      assert.deepEqual(
        [entries.cells, entries.unrounded],
        [
          [3, 3],
          [3, 3, 3, Number.NaN],
        ],
        text,
      );
    }
  }
  assert.deepEqual(readAnswer("nan nan").unrounded, [Number.NaN, Number.NaN]);
});

test("a table that could mean two things is refused with its rows, and read once picked", () => {
  for (const text of [
    "0 0 5\n1 1 5\n2 2 5",
    "0 0 0\n1 1 0.4\n2 2 0.8",
    "x,y,x\n0,0,5\n1,1,5\n2,2,5",
  ]) {
    assert.throws(
      () => readAnswer(text),
      (error) => previews.get(error).rows.length === 3,
    );
    assert.deepEqual(summary(text, { x: 1, y: 0 }), ["0,0 1,1 2,2"]);
  }
  assert.deepEqual(summary("7 0 5\n9 1 5", { x: 1, y: 2, decision: 0 }), ["0,5 1,5", "7 9"]);
});

test("a run whose pixels could not be read is not taken for one that drew nothing", () => {
  assert.match(summary("Enter r: 3\nat 0/3\nat 1/3\nat 2/2\nat 3/1")[0], /^No pixels/);
});

test("a long answer is read in small steps, whatever its form", () => {
  const pixels = Array.from({ length: 9000 }, (_, at) => [at, -(at >> 1) || 0]);
  for (const text of [
    pixels.join("\r\n"),
    pixels.join(" "),
    pixels.map((pixel) => pixel.join(" ")).join(", "),
    pixels.map(([x, y]) => `y=${y} x=${x}`).join(" "),
    `x,y\n${pixels.join("\n")}`,
    `x\ny\n${pixels.flat().join("\n")}`,
    JSON.stringify(pixels),
    JSON.stringify(pixels, null, 1),
    JSON.stringify(pixels.map(([x, y]) => ({ x, y }))),
    `x = [${pixels.map(([x]) => x).join(",\n")}]\ny = [${pixels.map(([, y]) => y)}]`,
  ]) {
    const steps = reading(text);
    let step = steps.next();
    for (; !step.done; step = steps.next()) assert.ok(step.value < 5000);
    assert.ok(`${step.value.cells}` === `${pixels}`, text.slice(0, 40));
  }
});

test("a decision that is not finite is refused, and is no blank", () => {
  for (const [text, line] of [
    ["x y p\n0 0 -1\n1 0 nan\n2 1 -3", 3],
    ["x,y,p\n0,0,-1\n1,0,-inf", 3],
    ["x=0 y=0 p=-1\nx=1 y=0 p=Infinity", 2],
    ["(0, 0) nan\n(1, 0) nan\n(2, 1) nan", 1],
    ["x = [0, 1, 2]\ny = [0, 0, 1]\np = [-1, nan, -3]", 2],
  ]) {
    assert.match(summary(text)[0], new RegExp(`^Line ${line}\\b.*decision "NaN"`), text);
  }
});

test("a row whose label is a prompt's word is not dropped", () => {
  for (const label of ["Enter", "输入", "Input", "Enter:", "输入点"]) {
    for (const separator of [" ", "\t", ",", " | ", "\n"]) {
      for (const place of [0, 1, 2]) {
        const rows = ["3 9 -1", "4 9 3", "5 10 -3"].map(
          (row, k) => `${k === place ? label : k} ${row}`,
        );
        const text = ["k x y p", ...rows].join("\n").replaceAll(" ", separator);
        assert.deepEqual(summary(text), ["3,9 4,9 5,10", "-1 3 -3"], text);
        assert.deepEqual(
          readAnswer(text).skipped.map(({ number }) => number),
          [1],
          text,
        );
      }
    }
  }
  assert.match(summary("0 0\n1 0\nEnter 1 7\n2 1")[0], /^Line 3 is ambiguous/);
  assert.match(summary("x y\n0 0\nEnter a point: 1 7\n2 1")[0], /^Line 3 does not fit/);
  assert.deepEqual(summary("x y\n0 0\n1 0\nEnter the start: 7 7"), ["0,0 1,0"]);
  assert.deepEqual(summary("x y\n0 0\n1 0\nEnter 1 to go on or 0 to quit"), ["0,0 1,0"]);
});

test("a slip in whole x and y beside the pixel's own column is refused", () => {
  const pixels = [
    [0, 0],
    [1, 0],
    [2, 1],
    [3, 1],
    [4, 2],
  ];
  for (const [heading, format] of [
    ["x y Pixel", (x, y, own) => `${own.join(" ")} (${x}, ${y})`],
    ["x y Pixel", (x, y, own) => `${own[0] - 10} ${own[1] - 20} (${x}, ${y})`],
    ["x,y,round(x),round(y)", (x, y, own) => `${own},${x},${y}`],
    ["x y round(y)", (_, y, own) => `${own.join(" ")} ${y}`],
    ["Pixels:", (x, y, own) => `x=${own[0]} y=${own[1]} -> (${x}, ${y})`],
  ]) {
    const text = (slipped) =>
      [heading, ...pixels.map(([x, y], at) => format(x, y, [x, at === slipped ? 7 : y]))].join(
        "\n",
      );
    assert.deepEqual(summary(text()), [pixels.join(" ")]);
    for (const at of pixels.keys())
      assert.match(summary(text(at))[0], new RegExp(`^Line ${at + 2} gives two`), text(at));
  }
  const ahead = "x y Plot\n0 0 (1, 0)\n1 0 (2, 0)\n2 0 (3, 1)\n3 1 (4, 1)";
  assert.deepEqual(summary(ahead), ["1,0 2,0 3,1 4,1"]);
});
