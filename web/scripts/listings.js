// Reads the functions that the Code view shows. docs/architecture.md gives their format.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./shell.js";
import { filesIn } from "./sources.js";

/**
 * A file's text for each language, and the names on its `decision` line.
 * @param {string} path
 */
function read(path) {
  const text = readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
  const [head = "", ...sections] = text.split(/^== /m);
  /** @type {Record<string, string>} */
  const texts = {};
  for (const section of sections) {
    const language = section.slice(0, section.indexOf("\n"));
    texts[language] = section
      .slice(language.length + 1)
      .replace(/^@use (.+)\n/gm, (_line, part) => partIn(language, part));
  }
  return { decision: head.trim().split(" ").slice(1), texts };
}

/**
 * @param {string} language
 * @param {string} name
 * @returns {string}
 */
function partIn(language, name) {
  const text = read(`web/listings/parts/${name}.txt`).texts[language];
  if (text === undefined) throw new Error(`The part ${name} has no ${language} section.`);
  return text;
}

export function listings() {
  const paths = filesIn("web/listings", /^[\w-]+\.txt$/);
  return Object.fromEntries(paths.map((path) => [basename(path, ".txt"), read(path)]));
}
