// One run of a program: the numbers that go in, and what it draws and prints.

import { Answers } from "./answers.js";
import type { Plan, Site } from "./plan.js";
import { Recording } from "./recording.js";

export class Session extends Recording {
  readonly answers: Answers;
  /** Which of the mends that are compiled in are on. */
  switches: number[] = [];
  #isSettingUp = false;
  #skippedDrawing?: Site;

  /** With a `choice` it is a rehearsal, which makes its answers up to learn what is asked. */
  constructor(
    private readonly sites: Site[],
    private readonly plan: Plan,
    readonly numbers: number[],
    fuel: number,
    choice?: number,
  ) {
    super(fuel);
    this.answers = new Answers(this, plan.entry.by === "input" ? numbers : [], choice);
  }

  /** Runs a part that only prepares for the entry. What it draws, and how it ends, are forgotten. */
  setUp(part: () => void): void {
    this.#isSettingUp = true;
    // A function that reads its own numbers must not find them used up by `main`.
    this.answers.isSettingUp = true;
    try {
      part();
    } catch {
      // A fault elsewhere in the file is not held against the algorithm.
    }
    this.#isSettingUp = this.answers.isSettingUp = false;
    this.#skippedDrawing = undefined;
    // Without the memory that it asked for, the algorithm would fail for no fault of its own.
    if (this.ending === "out-of-memory") this.stop("out-of-memory");
    this.restart();
  }

  drawing(): void {
    if (this.#isSettingUp) this.stop("done");
  }

  variable(id: number, usual: number): number {
    return this.numbers[this.plan.replaced.get(id) ?? -1] ?? usual;
  }

  given(id: number): number {
    const site = this.sites[id];
    const value = this.numbers[this.plan.replaced.get(id) ?? -1] ?? site?.harmless;
    return value ?? this.stop("cannot-tell", unknown(site), site?.line);
  }

  skip(id: number): void {
    const site = this.sites[id];
    if (site?.may === "change") this.stop("cannot-tell", unknown(site), site.line);
    if (site?.may === "draw") this.#skippedDrawing ??= site;
  }

  ask(id: number): void {
    this.answers.expect(this.sites[id]);
  }

  /** A shape that is left to a call that we skipped, as a vertical line may be, cannot be judged. */
  override result() {
    const site = this.#skippedDrawing;
    const run = super.result();
    if (!site || run.ending !== "done" || this.hasDrawn) return run;
    const fault = { line: site.line, message: unknown(site) };
    return { ...run, ending: "cannot-tell" as const, fault };
  }
}

const unknown = (site?: Site) => `${site?.text} is not supplied here`;
