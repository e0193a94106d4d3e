import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { findPythonWithLibraries } from "../../web/scripts/setup.js";
import { pixelsOf } from "./python-and-javascript.js";
import { startInterpreter } from "./python-engine.js";
import { LIBRARIES } from "./python-libraries/snippets.js";

const beside = (name) => fileURLToPath(new URL(`python-libraries/${name}`, import.meta.url));
const python = findPythonWithLibraries();
const skip = !python && "no Python here has the real libraries";

const { pyodide, reportTo, Recording } = await startInterpreter();
for (const name of ["observe.py", "ours.py"])
  pyodide.FS.writeFile(name, readFileSync(beside(name)));
const { outcome: outcomeOf } = pyodide.pyimport("ours");

function ours(snippet) {
  const recording = new Recording(0);
  reportTo(recording);
  const outcome = JSON.parse(outcomeOf(snippet));
  const pixels = pixelsOf(recording.result()).map((pixel) => pixel.split(",").map(Number));
  return outcome.draws ? { draws: pixels.sort(([x, y], [u, v]) => x - u || y - v) } : outcome;
}

const all = Object.values(LIBRARIES).flatMap(({ before, snippets, gaps }) =>
  [...snippets, ...gaps].map((snippet) => `${before}\n${snippet}`),
);
const input = JSON.stringify(all);
const results = python && JSON.parse(execFileSync(python, ["-B", beside("real.py")], { input }));
const real = (snippet) => results[all.indexOf(snippet)];

for (const [library, { before, snippets, gaps }] of Object.entries(LIBRARIES)) {
  const outcomesBy = (run, list) => list.map((each) => [each, run(`${before}\n${each}`)]);

  test(`the stand-in for ${library} does what the real one does`, { skip }, () => {
    const differences = outcomesBy(ours, snippets)
      .map(([snippet, got]) => ({ snippet, got, real: real(`${before}\n${snippet}`) }))
      .filter((each) => !isDeepStrictEqual(each.got, each.real));
    assert.deepEqual(
      differences.map((each) => JSON.stringify(each)),
      [],
    );
  });

  test(`what works in ${library} but not in its stand-in is never an error`, { skip }, () => {
    for (const [snippet, outcome] of outcomesBy(real, gaps)) assert.ok(!outcome.raises, snippet);
    for (const [snippet, outcome] of outcomesBy(ours, gaps)) {
      assert.equal(outcome, "cannot tell", snippet);
    }
  });
}

// Debian 12 has pygame 2.1.2 and Python 3.11, which came before these.
test("follows the later releases that students install", () => {
  const { pygame, turtle } = LIBRARIES;
  const draws = [[3, 4]];
  assert.deepEqual(ours(`${pygame.before}\nit.set_at((3.7, 4.7), "white")\ndrawn`), { draws });
  assert.deepEqual(ours(`${turtle.before}\nit.teleport(3, 4); it.dot()\ndrawn`), { draws });
});
