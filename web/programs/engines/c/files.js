import { readFileSync } from "node:fs";

const NAMES = [
  "bundle.js",
  "llvm-resources.tar",
  "llvm.core.wasm",
  "llvm.core2.wasm",
  "llvm.core3.wasm",
  "llvm.core4.wasm",
];

/** Each file's path under node_modules. */
export const files = Object.fromEntries(NAMES.map((name) => [name, `@yowasp/clang/gen/${name}`]));

/** The package ships no licence file of its own. */
export const notices = readFileSync(new URL("NOTICES.txt", import.meta.url), "utf8");
