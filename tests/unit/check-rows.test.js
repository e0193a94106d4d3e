// A table with one slip in it, and the first rows of a table.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { load } from "../../dist/index.js";
import { line } from "./support.js";

const lab = await load();

/** x, y and p, by the textbook's loop for 0 ≤ k ≤ 1. An odd Δx leaves no ties. */
function lineRows(dx, dy) {
  const rows = [];
  for (let x = 0, y = 0, p = 2 * dy - dx; x <= dx; x++) {
    rows.push([x, y, p]);
    y += p >= 0 ? 1 : 0;
    p += 2 * dy - (p >= 0 ? 2 * dx : 0);
  }
  return rows;
}

function circleRows(r) {
  const rows = [[0, r, 1 - r]];
  for (let [x, y, p] = rows[0]; x < y; rows.push([x, y, p])) {
    [x, y, p] = p < 0 ? [x + 1, y, p + 2 * x + 3] : [x + 1, y - 1, p + 2 * (x - y) + 5];
  }
  return rows;
}

const textOf = (rows) => ["x y p", ...rows.map((row) => row.join(" "))].join("\n");
const problems = fc.oneof(
  fc.tuple(fc.integer({ min: 2, max: 12 }), fc.nat(99)).map(([half, rise]) => {
    const [dx, dy] = [2 * half + 1, rise % (2 * half + 2)];
    return [line([0, 0], [dx, dy]), lineRows(dx, dy)];
  }),
  fc
    .integer({ min: 7, max: 30 })
    .map((radius) => [{ kind: "circle", center: [0, 0], radius }, circleRows(radius)]),
);
const slips = fc.constantFrom(-3, -2, -1, 1, 2, 3);
const settings = { seed: 21, numRuns: 1500 };

test("a spoiled pixel is a mismatch, and is the one named, with or without the start's row", () => {
  const spoils = [problems, fc.nat(1), fc.nat(99), fc.nat(1), slips];
  const holds = ([shape, whole], skipped, place, axis, slip) => {
    const rows = whole.slice(skipped);
    const at = place % rows.length;
    const spoiled = rows[at].with(axis, rows[at][axis] + slip);
    const result = lab.check(shape, textOf(rows.with(at, spoiled)));
    assert.equal(result.verdict, "mismatch");
    const [expected, got] = [rows[at].slice(0, 2), spoiled.slice(0, 2)];
    assert.deepEqual(result.wrongPixel, { step: at + skipped, expected, got });
    assert.deepEqual(result.missing, [expected]);
  };
  fc.assert(fc.property(...spoils, holds), settings);
});

test("the first rows are right so far, unless one of their decisions is spoiled", () => {
  const holds = ([shape, whole], length, place, slip) => {
    const rows = whole.slice(0, 3 + (length % (whole.length - 4)));
    const right = lab.check(shape, textOf(rows));
    assert.deepEqual([right.verdict, right.wrongDecision], ["mismatch", null]);
    assert.match(right.description, /^Right so far/);
    assert.deepEqual(right.uncheckedColumns, []);

    const at = place % rows.length;
    const got = rows[at][2] + slip;
    const wrong = lab.check(shape, textOf(rows.with(at, rows[at].with(2, got))));
    assert.deepEqual(wrong.wrongDecision, { step: at, expected: `${rows[at][2]}`, got });
    assert.doesNotMatch(wrong.description, /Right so far/);
  };
  fc.assert(fc.property(problems, fc.nat(99), fc.nat(99), slips, holds), settings);
});
