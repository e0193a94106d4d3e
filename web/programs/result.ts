// An examination as programs and teachers get it.

import { descriptionOf } from "../src/core/check.js";
import { toPoints } from "../src/core/samples.js";
import type { ProgramResult } from "../src/core/types.js";
import { captionOf } from "../src/scene/kinds.js";
import type { Algorithm, Remark, Survey } from "./drive/types.js";
import { type Examination, verdictOf, worstOf } from "./examine.js";
import type { Words } from "./locales/index.js";
import type { Fix } from "./mend.js";

export const atLine = (t: Words, line: number, text: string): string =>
  line > 0 ? t("program.at", line, "{}").replace("{}", () => text) : text;

export const headline = (t: Words, { verdict, tried, failed }: Survey): string =>
  t(`program.${verdict}`, tried, failed);

export const remarkIn = (t: Words, { pattern, terms }: Remark): string =>
  t.say({
    pattern,
    terms: terms.map((term) => (typeof term === "number" ? term : remarkIn(t, term))),
  });

/** A menu's items share a function, so each is also named by its shape. */
export function nameOf(t: Words, { entry, drive }: Algorithm, all: Algorithm[]): string {
  const name = entry?.name ?? "";
  const namesakes = all.filter((each) => each.entry?.name === name);
  if (namesakes.length < 2 || !drive) return name;
  const item = entry?.inputs[0]?.usual;
  return `${name} (${[item, t(`kind.${drive.kind}`)].filter(Boolean).join(t("comma"))})`;
}

function messageOf(t: Words, { refused, errors, algorithms = [] }: Examination): string {
  const worst = worstOf(algorithms);
  const { obstacle, survey } = worst ?? {};
  if (refused) return t.say(refused);
  if (obstacle) return atLine(t, obstacle.line, t.say(obstacle.reason));
  if (!survey)
    return (errors ?? []).map(({ line, message }) => atLine(t, line, message)).join("\n");
  const { smallest, shows, causes, notes } = survey;
  const guessed = worst?.entry?.guessedPlot;
  const { fault, judgement } = smallest?.drawing ?? {};
  return [
    worst && algorithms.length > 1 && t("labelled", nameOf(t, worst, algorithms), "").trim(),
    headline(t, survey),
    ...shows.map((each) => remarkIn(t, each)),
    smallest && `${t("program.smallest")} ${t.say(captionOf(smallest.shape))}${t("how.stop")}`,
    fault ? atLine(t, fault.line, fault.message) : judgement && descriptionOf(judgement, t),
    ...causes.map((cause) => t(`cause.${cause}`).replace("\n", " ")),
    ...notes.map(t.say),
    guessed && t("how.guessedPlot", guessed.name, guessed.line),
  ]
    .filter(Boolean)
    .join(" ");
}

function findingOf(algorithm: Algorithm = {}) {
  const { causes = [], tried = 0, failed = 0 } = algorithm.survey ?? {};
  return {
    verdict: verdictOf(algorithm),
    kind: algorithm.drive?.kind ?? null,
    causes,
    tried,
    failed,
  };
}

export function resultOf(t: Words, examination: Examination, fix?: Fix): ProgramResult {
  const { algorithms = [] } = examination;
  const worst = worstOf(algorithms);
  const smallest = worst?.survey?.smallest;
  return {
    ...findingOf(worst),
    functions: algorithms.flatMap((each) =>
      each.entry ? [{ name: each.entry.name, line: each.entry.line, ...findingOf(each) }] : [],
    ),
    smallest: smallest ? { shape: smallest.shape, pixels: toPoints(smallest.drawing.cells) } : null,
    fix: fix ? { source: fix.source, lines: fix.lines } : null,
    message: messageOf(t, examination),
  };
}
