// Small programs that were written against each release. They are never edited, so a change that
// would break a user's program breaks one of these first.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../../dist/index.js";
import { root, toolPath } from "../../web/scripts/shell.js";
import { positions, scratchFolder, sh } from "./support.js";

const folder = join(root, "tests/fixtures/released");

for (const release of readdirSync(folder)) {
  const file = (name) => join(folder, release, name);

  test(`C++ written for ${release} builds, and prints what it did`, (t) => {
    const program = join(scratchFolder(t), "consumer");
    sh(root, "c++", "-std=c++20", "-pthread", "-Icpp/include", file("consumer.cpp"), "-o", program);
    assert.equal(sh(root, program), readFileSync(file("prints.txt"), "utf8"));
  });

  test(`TypeScript written for ${release} passes the type checker`, () => {
    const options = "--ignoreConfig --strict --noEmit --target es2022 --module nodenext".split(" ");
    assert.equal(sh(root, toolPath("tsc"), ...options, file("consumer.ts")), "");
  });
}

test("any shape of a scene has pixels: a clipped line's are those that survive", async () => {
  const clip = { kind: "clip", from: [0, 0], to: [9, 9], window: [2, 2, 4, 4] };
  assert.deepEqual(positions((await load()).pixels(clip)).flat(), [2, 2, 3, 3, 4, 4]);
});
