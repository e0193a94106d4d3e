// Lints the Python engine and checks its layout. With --write, it mends the layout.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { root } from "./shell.js";
import { filesIn } from "./sources.js";

const ruff = new Workspace(
  {
    "line-length": 100,
    "target-version": "py314",
    lint: {
      select: ["E", "F", "W", "ANN", "B", "C4", "I", "RET", "SIM", "UP"],
      // A stand-in accepts whatever a student passes, so `Any` is its true type.
      ignore: ["ANN401"],
      isort: { "known-first-party": ["engine", "libraries"] },
    },
  },
  PositionEncoding.Utf16,
);

function complain(/** @type {string} */ message) {
  console.error(message);
  process.exitCode = 1;
}

for (const file of ["web/programs", "tests/programs/python-libraries"].flatMap((folder) =>
  filesIn(folder, /\.py$/),
)) {
  const path = resolve(root, file);
  const source = readFileSync(path, "utf8");
  const formatted = ruff.format(source);
  if (formatted !== source) {
    if (process.argv.includes("--write")) writeFileSync(path, formatted);
    else complain(`${file}: run npm run format`);
  }
  for (const { code, message, start_location: start } of ruff.check(formatted)) {
    complain(`${file}:${start.row}: ${code} ${message}`);
  }
}
