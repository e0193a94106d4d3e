import type { Compiled, CompileOptions, Language, Run } from "./engine.js";

/** An engine as the page sees it: far away, and able to outlive any program. */
export interface Runner {
  compile(source: string, language: Language, options?: CompileOptions): Promise<Compiled>;
  /**
   * One run for each list of numbers. A run that had to be killed is an endless loop. The list ends
   * early after such a run, or once the runs have taken LIMITS.runSeconds together.
   */
  run(entry: number, trials: number[][], switches?: number[]): Promise<Run[]>;
}

/** The same inside the Worker, where nothing guards against a program that hangs. */
export interface LocalRunner extends Pick<Runner, "compile"> {
  /** Each run starts from a fresh state. It has one number for each of the entry's inputs. */
  run(entry: number, numbers: number[], switches?: number[]): Run;
}

/** An engine would not start, or would not finish compiling. */
export class EngineFailure extends Error {}
