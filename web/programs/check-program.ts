import type { Core } from "../src/core/module.js";
import type { ProgramOptions, ProgramResult } from "../src/core/types.js";
import { detectLanguage } from "./detect.js";
import { examine, readSource } from "./examine.js";
import { type Words, wordsIn } from "./locales/index.js";
import { resultOf } from "./result.js";
import type { OnProgress } from "./sandbox/download.js";
import { createRunner } from "./sandbox/sandbox.js";

/** `options.runtimes` must be the folder's full address. */
export async function checkProgram(
  core: Core,
  given: string | Uint8Array | File,
  { runtimes = "", language, kind }: ProgramOptions,
  t: Words = wordsIn("en"),
  onProgress?: OnProgress,
): Promise<ProgramResult> {
  const source = await readSource(given);
  if (typeof source !== "string") return resultOf(t, { refused: source });
  const examination = await examine({
    core,
    runner: createRunner(runtimes, onProgress),
    source,
    language: language ?? detectLanguage(source, given instanceof File ? given.name : undefined),
    settled: () => (kind ? { kind } : {}),
  });
  return resultOf(t, examination);
}
