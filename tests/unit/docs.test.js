import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/scripts/shell.js";
import { DOCS, tokensOf } from "../docs.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const manifestOfElement = () =>
  JSON.parse(read("dist/custom-elements.json")).modules[0].declarations[0];

/** The fragments that GitHub makes of a file's headings. */
function anchorsOf(file) {
  return tokensOf(file)
    .filter((_, at, tokens) => tokens[at - 1]?.type === "heading_open")
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
}

test("every link and picture in the docs leads somewhere", () => {
  for (const file of DOCS) {
    const targets = tokensOf(file)
      .flatMap(({ children }) => children ?? [])
      .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
    for (const target of targets) {
      const [path, anchor] = target.split("#");
      const linked = path ? join(dirname(file), path) : file;
      assert.ok(existsSync(join(root, linked)), `${file}: ${target}`);
      if (anchor) assert.ok(anchorsOf(linked).includes(anchor), `${file}: ${target}`);
    }
  }
});

test("the element's page names everything that its manifest does", () => {
  const element = manifestOfElement();
  const page = read("docs/element.md");
  for (const list of ["attributes", "events", "cssProperties"]) {
    assert.ok(element[list].length > 0, list);
    for (const { name } of element[list]) assert.ok(page.includes(`\`${name}\``), name);
  }
});

// The one list is the `@csspart` tags in lab-element.ts, from which the manifest is made.
test("the code, the manifest and the element's page have the same parts", () => {
  const listed = manifestOfElement().cssParts;
  const inCode = readdirSync(join(root, "web"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [...read(join("web", file)).matchAll(/\spart="([^"]+)"/g)])
    .flatMap(([, names]) => names.split(" "));
  assert.deepEqual(new Set(inCode), new Set(listed.map(({ name }) => name)));

  const [, table] = read("docs/element.md").split("### Parts");
  assert.deepEqual(
    [...table.matchAll(/^\| `(.+?)` +\| (.+?) +\|$/gm)].map(([, name, about]) => [
      name,
      `${about}.`,
    ]),
    listed.map(({ name, description }) => [name, description]),
  );
});
