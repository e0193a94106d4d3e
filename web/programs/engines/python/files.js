import { readFileSync } from "node:fs";

export const files = Object.fromEntries(
  ["pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"].map((name) => [
    name,
    `pyodide/${name}`,
  ]),
);

/** Pyodide's package holds neither licence. */
const licence = (/** @type {string} */ name) =>
  readFileSync(new URL(`LICENSE-${name}.txt`, import.meta.url), "utf8");

export const notices = [
  `Pyodide, whose source is at https://github.com/pyodide/pyodide\n\n${licence("Pyodide")}`,
  `CPython\n\n${licence("CPython")}`,
];
