import type { Core } from "../src/core/module.js";
import type { ProgramOptions, ProgramResult } from "../src/core/types.js";
import { detectLanguage } from "./detect.js";
import { examine, readSource, worstOf } from "./examine.js";
import { type Words, wordsIn } from "./locales/index.js";
import { findFix } from "./mend.js";
import { resultOf } from "./result.js";
import type { OnProgress } from "./sandbox/download.js";
import { createRunner } from "./sandbox/sandbox.js";

/** `options.runtimes` must be the folder's full address. */
export async function checkProgram(
  core: Core,
  given: string | Uint8Array | File,
  { runtimes = "", language, kind, fix = true }: ProgramOptions,
  t: Words = wordsIn("en"),
  onProgress?: OnProgress,
): Promise<ProgramResult> {
  const source = await readSource(given);
  if (typeof source !== "string") return resultOf(t, { refused: source });
  const task = {
    core,
    source,
    language: language ?? detectLanguage(source, given instanceof File ? given.name : undefined),
    settled: () => (kind ? { kind } : {}),
  };
  const newRunner = () => createRunner(runtimes, onProgress);
  const examination = await examine({ ...task, runner: newRunner() });
  const worst = fix ? worstOf(examination.algorithms) : undefined;
  return resultOf(
    t,
    examination,
    await findFix({ ...task, createRunner: newRunner }, examination, worst),
  );
}
