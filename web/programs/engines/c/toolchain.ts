// Starts @yowasp/clang from bytes. Its script is a module that fetches its files, and the sandbox
// allows neither, so the script is run as a function with globals of ours.

import type { Tree } from "@yowasp/clang";

export interface Outcome {
  /** Standard output, or else the file named "output". Missing if the tool failed. */
  output?: Uint8Array<ArrayBuffer>;
  log: string;
}

export type RunTool = (command: string[], files: Tree) => Promise<Outcome>;
type RunLlvm = (command: string[] | null, files: Tree, options: object) => Promise<Tree>;
type Write = (file: number, parts: number, count: number, written: number) => number;

/** Clang writes a few bytes at a time, which through the package takes longer than compiling. */
function capturing(streams: () => Record<number, number[]>) {
  return async (module: WebAssembly.Module, imports?: WebAssembly.Imports) => {
    const system = imports?.wasi_snapshot_preview1;
    if (!system) return WebAssembly.instantiate(module, imports);
    const fd_write: Write = (file, parts, count, written) => {
      const stream = streams()[file];
      if (!stream) return (system.fd_write as Write)(file, parts, count, written);
      const memory = new DataView((instance.exports.memory as WebAssembly.Memory).buffer);
      const before = stream.length;
      for (let part = parts; part < parts + 8 * count; part += 8) {
        const start = memory.getUint32(part, true);
        const end = start + memory.getUint32(part + 4, true);
        for (let at = start; at < end; at++) stream.push(memory.getUint8(at));
      }
      memory.setUint32(written, stream.length - before, true);
      return 0;
    };
    const ours = { ...imports, wasi_snapshot_preview1: { ...system, fd_write } };
    const instance = await WebAssembly.instantiate(module, ours);
    return instance;
  };
}

export async function loadToolchain(
  files: Record<string, Uint8Array<ArrayBuffer>>,
): Promise<RunTool> {
  let stdout: number[] = [];
  let stderr: number[] = [];
  const script = new TextDecoder()
    .decode(files["bundle.js"])
    .replaceAll("import.meta.url", '"file:///"')
    .replace(/export \{[^}]*\};\s*$/, "return runLLVM;");
  const fetch = async ({ pathname }: URL) =>
    new Response(files[pathname.slice(1)], { headers: { "content-type": "application/wasm" } });
  const instantiate = capturing(() => ({ 1: stdout, 2: stderr }));
  const webAssembly = Object.create(WebAssembly, { instantiate: { value: instantiate } });
  const start = new Function("process", "globalThis", "WebAssembly", `"use strict";${script}`);
  const runLlvm: RunLlvm = start(undefined, { fetch }, webAssembly);
  await runLlvm(null, {}, { fetchProgress() {} });

  return async (command, tree) => {
    [stdout, stderr] = [[], []];
    const log = () => new TextDecoder().decode(new Uint8Array(stderr));
    try {
      const { output } = await runLlvm(command, tree, { decodeASCII: false });
      return { output: (output as Outcome["output"]) ?? new Uint8Array(stdout), log: log() };
    } catch (error) {
      return { log: log() || `error: the compiler stopped (${error})` };
    }
  };
}
