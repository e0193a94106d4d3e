import { type Language, type Translator, translator } from "../locales/index.js";
import type { Phrase } from "../locales/phrase.js";
import type { Entries } from "../text/answer/entries.js";
import { type CoreShape, geometryOf, toCore } from "./crossing.js";
import { type Core, type Enumeration, type Member, nameOf } from "./module.js";
import { toPoints } from "./samples.js";
import type { Cause, Cells, CheckResult, LineAlgorithm, Notation, Point, Shape } from "./types.js";

type Verdict = CheckResult["verdict"];

/** What is judged. Pixels that come from no text need only `cells`. */
export type Given = { cells: Cells } & Partial<
  Pick<Entries, "values" | "unrounded" | "skipped" | "listsNext">
>;

export interface Answer {
  pixels: Cells;
  columns: { numbers: ArrayLike<number>; headed: boolean; chooses: boolean }[];
  unrounded: ArrayLike<number>;
  ordered: boolean;
}

export interface Finding extends Record<"shared" | "missing" | "extra", Cells> {
  verdict: Member<Verdict>;
  causes: Member<Cause>[];
  explanations: Member<Cause>[][];
  description: Phrase[];
  form: (Omit<CoreShape, "notation"> & { notation: Notation }) | null;
  unchecked: number[];
  rightSoFar: boolean;
  wrongRow: number | null;
  wrongPixel: CheckResult["wrongPixel"];
  wrongDecision: { step: number; row: number; column: number; expected: string } | null;
}

export interface CheckBindings {
  Verdict: Enumeration<Verdict>;
  Cause: Enumeration<Cause>;
  check(shape: CoreShape, answer: Answer): Finding;
  otherShape(shape: CoreShape, answer: Answer): CoreShape | null;
}

/** A `CheckResult` whose pixels are still flat, and whose words are still in no language. */
export interface Judgement
  extends Omit<CheckResult, "pixels" | "missing" | "extra" | "description">,
    Record<"cells" | "shared" | "missing" | "extra", Cells> {
  description: Phrase[];
  /** Whether the pixels are the first of the table, and no more. */
  rightSoFar: boolean;
  /** Where the first fault is among the rows that were read. Without a column, it is the pixel. */
  wrongCell: { row: number; column?: number } | null;
}

export function toAnswer(given: Given, ordered: boolean): Answer {
  const { cells, values = [], unrounded = [], listsNext: chooses = false } = given;
  const columns = values.map(({ heading, numbers }) => ({
    numbers,
    headed: heading !== "",
    chooses,
  }));
  return { pixels: cells, columns, unrounded, ordered };
}

/** The kind and the numbers of the shape that an answer is plainly meant for, if not this one. */
export function otherShape(core: Core, shape: Shape, given: Given, ordered: boolean): Shape | null {
  const other = core.otherShape(toCore(core, shape), toAnswer(given, ordered));
  return other && geometryOf(core, other);
}

/** `ordered` is false for cells that were clicked, whose order says nothing. */
export function judge(core: Core, shape: Shape, given: Given, ordered = true): Judgement {
  return judgementOf(core, shape, given, core.check(toCore(core, shape), toAnswer(given, ordered)));
}

export function judgementOf(core: Core, shape: Shape, given: Given, finding: Finding): Judgement {
  const { cells, values = [], skipped = [] } = given;
  const { unchecked, form, wrongDecision: wrong, wrongRow, ...rest } = finding;
  const named = (causes: Member<Cause>[]) => causes.map((cause) => nameOf(core.Cause, cause));
  const algorithms = shape.kind === "circle" ? core.CircleAlgorithm : core.LineAlgorithm;
  return {
    ...rest,
    verdict: nameOf(core.Verdict, finding.verdict),
    causes: named(finding.causes),
    explanations: finding.explanations.map(named),
    form: form && {
      notation: form.notation,
      algorithm: form.algorithm
        ? nameOf(algorithms as Enumeration<LineAlgorithm>, form.algorithm as Member<LineAlgorithm>)
        : "midpoint",
    },
    uncheckedColumns: unchecked.map((column) => values[column]?.heading ?? ""),
    cells,
    wrongCell: wrong ?? (wrongRow === null ? null : { row: wrongRow }),
    skippedLines: skipped.map(({ number }) => number),
    wrongDecision: wrong && {
      step: wrong.step,
      expected: wrong.expected,
      got: values[wrong.column]?.numbers[2 * wrong.row] ?? Number.NaN,
    },
  };
}

/** Chinese puts no space after its full stop. */
export const descriptionOf = ({ description }: Judgement, t: Translator): string =>
  description.map(t.say).join(" ").replaceAll("。 ", "。");

export function resultOf(judgement: Judgement, language: Language = "en"): CheckResult {
  const { cells, missing, extra, shared: _shared, ...told } = judgement;
  const { rightSoFar: _rightSoFar, wrongCell: _wrongCell, ...rest } = told;
  const result = { ...rest, description: descriptionOf(judgement, translator(language)) };
  // A long answer would make a million small arrays, so each list waits until it is asked for.
  for (const [name, flat] of Object.entries({ pixels: cells, missing, extra })) {
    let points: Point[] | undefined;
    Object.defineProperty(result, name, {
      enumerable: true,
      configurable: true,
      get: () => (points ??= toPoints(flat)),
      set: (value) => (points = value),
    });
  }
  return result as CheckResult;
}
