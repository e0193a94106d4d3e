// The Python engine under Node. It is bundled first, because it imports .py files as text.

import { readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { files } from "../../web/programs/engines/python/files.js";

const inCheckout = (path) => new URL(`../../${path}`, import.meta.url);

/** Gives the stand-ins alone, and a Recording of the same bundle for them to report to. */
export async function startInterpreter() {
  const bundle = inCheckout(`build/python-engine/${process.pid}.mjs`);
  buildSync({
    stdin: {
      contents: `export * from "./engines/python/interpreter.ts";
        export * from "./analysis/recording.ts";`,
      resolveDir: fileURLToPath(inCheckout("web/programs")),
    },
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: "esm",
    packages: "external",
    loader: { ".py": "text", ".txt": "text" },
  });
  const { startInterpreter: start, Recording } = await import(bundle.href);
  rmSync(bundle);
  const read = ([name, path]) => [name, readFileSync(inCheckout(`node_modules/${path}`))];
  return { ...(await start(Object.fromEntries(Object.entries(files).map(read)))), Recording };
}
