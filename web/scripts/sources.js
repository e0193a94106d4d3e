import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/**
 * The files below a folder of the project whose names match.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesIn(folder, pattern) {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** Not the fixtures, which are never edited. */
export const cppFiles = () =>
  ["cpp", "tests/cpp", "tests/bench/native"].flatMap((folder) => filesIn(folder, /\.[ch]pp$/));
