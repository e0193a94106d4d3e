// Runs programs under Node, through the same modules that the sandbox's Worker gets.

import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { LANGUAGES } from "../../web/programs/languages.ts";
import { engineParts } from "../../web/scripts/runtimes.js";

const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);
const runners = new Map();

/** It is bundled first, because engines import their libraries as text. */
async function start(engine) {
  const { contents, resolveDir, loader, files } = await engineParts(engine);
  mkdirSync(inCheckout("build/engines"), { recursive: true });
  const bundle = inCheckout(`build/engines/${engine}-${process.pid}.mjs`);
  await build({
    stdin: { contents, resolveDir },
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: "esm",
    packages: "external",
    loader,
  });
  const module = await import(bundle.href);
  rmSync(bundle);
  const read = ([name, path]) => [name, readFileSync(inCheckout(`node_modules/${path}`))];
  return module.start(Object.fromEntries(Object.entries(files).map(read)));
}

/** The language's LocalRunner. There is one for each engine, which holds one program at a time. */
export function runnerFor(language) {
  const { engine } = LANGUAGES[language];
  if (!runners.has(engine)) runners.set(engine, start(engine));
  return runners.get(engine);
}

/**
 * Compiles a source, and gives its outline or its `errors`, with:
 * - `signatures`, one for each entry, such as "call line(x1, y1, x2, y2)"
 * - `run(signature, ...numbers)`, whose Run also has `pixels` as "3,5 4,5", `lines` and `fractions`
 */
export async function open(source, language, options) {
  const runner = await runnerFor(language);
  const compiled = await runner.compile(source, language, options);
  const signatures = (compiled.entries ?? []).map(
    ({ by, name, inputs }) => `${by} ${name}(${inputs.map((input) => input.name).join(", ")})`,
  );
  const run = (signature, ...numbers) => {
    if (!signatures.includes(signature)) {
      throw new Error(`${signature} is not among ${JSON.stringify(compiled.errors ?? signatures)}`);
    }
    const result = runner.run(signatures.indexOf(signature), numbers);
    const [xs, ys, lines, fractions] = [0, 1, 2, 3].map((at) => [
      ...result.plots.filter((_, index) => index % 4 === at),
    ]);
    return { ...result, pixels: xs.map((x, at) => `${x},${ys[at]}`).join(" "), lines, fractions };
  };
  return { ...compiled, signatures, run };
}
