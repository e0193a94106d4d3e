// Each program here is a right one with one slip made in it, so the slip's line is known.

import assert from "node:assert/strict";
import { test } from "node:test";
import { findFix } from "../../web/programs/mend.ts";
import { CIRCLE, checked, DDA, edited, FIRST_OCTANT, LINE, plotting } from "./drive-support.js";

const C_DDA = `#include <graphics.h>
#include <math.h>
void dda(int x1, int y1, int x2, int y2) {
  int dx = x2 - x1, dy = y2 - y1, steps;
  if (abs(dx) > abs(dy)) steps = abs(dx); else steps = abs(dy);
  double sx = (float)dx / steps, sy = (float)dy / steps, x = x1, y = y1;
  for (int i = 0; i <= steps; i++) {
    putpixel((int)floor(x + 0.5), (int)floor(y + 0.5), 15);
    x += sx;
    y += sy;
  }
}`;
const PYTHON_CIRCLE = `def circle(xc, yc, r):
    x, y, p = 0, r, 1 - r
    while x <= y:
        for u, v in [(x, y), (y, x)]:
            print(xc + u, yc + v); print(xc - u, yc + v); print(xc + u, yc - v); print(xc - u, yc - v)
        if p < 0:
            p += 2 * x + 3
        else:
            p += 2 * (x - y) + 5
            y -= 1
        x += 1
`;
const PYTHON_DDA = `def dda(x1, y1, x2, y2):
    steps = max(abs(x2 - x1), abs(y2 - y1))
    sx, sy = (x2 - x1) / steps, (y2 - y1) / steps
    return [(x1 + i * sx, y1 + i * sy) for i in range(steps + 1)]
`;

/** The file, the right program, and the text to replace with what. The mend must give it back. */
const SLIPS = {
  "a comparison": ["a.js", plotting() + CIRCLE, "x <= y", "x < y"],
  "a constant": ["a.js", plotting() + CIRCLE, "+ 5", "+ 1"],
  "a sign": ["a.js", plotting() + CIRCLE, "plot(xc + x, yc + y)", "plot(xc - x, yc + y)"],
  "a factor": ["a.js", plotting() + LINE, ": 2 * minor;", ": 3 * minor;"],
  "a name": ["a.js", plotting() + LINE, "y += sy", "y += sx"],
  "rounding, in two places": ["a.js", plotting() + DDA, "Math.round(x), Math.round(y)", "x, y"],
  "abs, in four places": ["a.c", C_DDA, /abs\((d.)\)/g, "$1"],
  "two whole-number divisions": ["a.c", C_DDA, /\(float\)/g, ""],
  "rounding in C": ["a.c", C_DDA, /\(int\)floor\((.) \+ 0.5\)/g, "$1"],
  "a statement's place": ["a.py", PYTHON_CIRCLE, "\n        x += 1", "\n            x += 1"],
  "an update's sign": ["a.py", PYTHON_CIRCLE, "p += 2 * (", "p -= 2 * ("],
};

for (const [slip, [file, right, from, to]] of Object.entries(SLIPS)) {
  test(`${slip} is mended, at its line`, async () => {
    const wrong = right.replace(from, to);
    const { verdict, fix } = await checked(wrong, file, { fix: true });
    const lines = wrong
      .split("\n")
      .flatMap((line, at) => (line === right.split("\n")[at] ? [] : at + 1));
    assert.deepEqual([verdict, fix], ["mismatch", { source: right, lines }]);
  });
}

test("a DDA that neither rounds nor takes a line of no length gets both mends", async () => {
  const { causes, fix, smallest } = await checked(PYTHON_DDA, "a.py", { fix: true });
  assert.deepEqual([causes, fix.lines], [["never-rounded"], [3, 4]]);
  assert.notDeepEqual(smallest.shape.from, smallest.shape.to);
  assert.notEqual((await checked(fix.source, "a.py")).verdict, "mismatch");
});

test("steps that come before their updates are moved together", async () => {
  const wrong = `function circle(xc, yc, r) {
  for (let x = 0, y = r, d = 3 - 2 * r; x <= y; ) {
    for (const [u, v] of [[x, y], [y, x], [-x, y], [-y, x]]) { plot(xc + u, yc + v); plot(xc + u, yc - v); }
    x++;
    if (d > 0) {
      y--;
      d += 4 * (x - y) + 10;
    } else d += 4 * x + 6;
  }
}`;
  const { fix } = await checked(wrong + plotting(), "a.js", { fix: true });
  assert.match(fix.source, /\+ 10;\s+y--;.*\+ 6;\s+x\+\+;/s);
});

test("a fix in C brings the header that it needs", async () => {
  const wrong = edited(C_DDA, "#include <math.h>\n", "").replaceAll("floor", "");
  const { fix } = await checked(wrong, "a.c", { fix: true });
  assert.deepEqual([fix.source.split("\n")[0], fix.lines], ["#include <math.h>", [7]]);
});

test("a fix keeps the page around a script", async () => {
  const page = (script) => `<!doctype html>\n<canvas></canvas><script>${script}</script>\n<p>é</p>`;
  const { fix } = await checked(page(plotting() + edited(CIRCLE, "+ 5", "+ 1")), "a.html", {
    fix: true,
  });
  assert.equal(fix.source, page(plotting() + CIRCLE));
});

test("no edit is offered that mends only some shapes, nor any for a right program", async () => {
  for (const source of [FIRST_OCTANT, LINE]) {
    assert.equal((await checked(plotting() + source, "a.js", { fix: true })).fix, null);
  }
});

test("a search stops once it is aborted", async () => {
  const { examination, search } = await checked(plotting() + FIRST_OCTANT, "a.js");
  const controller = new AbortController();
  const aborting = { ...search, signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(findFix(aborting, examination, examination.algorithms[0]), {
    name: "AbortError",
  });
});

const SHOWN = {
  "All lines that are steep (|slope| > 1) fail. The rest of the map is right.": "dy > dx",
  "All lines that are vertical fail. The rest of the map is right.": "dx === 0 && dy > 0",
  "All lines with |slope| < 1 and with Δx < 0 fail. The rest of the map is right.":
    "dx > dy && x2 < x1",
  "It fails only when the two ends are the same point.": "major === 0",
};
for (const [sentence, when] of Object.entries(SHOWN)) {
  test(`the map says: ${sentence}`, async () => {
    const source = edited(LINE, "  for", `  if (${when}) plot(x + 30, y - 2);\n  for`);
    const { message, causes } = await checked(plotting() + source, "a.js");
    assert.ok(message.includes(sentence), message);
    assert.deepEqual(causes, []);
  });
}
