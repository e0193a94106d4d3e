// Why an algorithm gets no verdict.

import type { Core } from "../../src/core/module.js";
import { type Drawn, judgeDrawing } from "../../src/core/survey.js";
import type { Raster } from "../../src/core/types.js";
import type { Phrase } from "../../src/locales/phrase.js";
import { type Entry, Fractions, LIMITS, type Run } from "../engine.js";
import type { Probed } from "./candidate.js";
import { plotsOf } from "./marks.js";
import type { Subject } from "./subject.js";
import type { Drive, Obstacle } from "./types.js";

function obstacle(key: string, line: number, ...terms: Phrase["terms"]): Obstacle {
  return { reason: { pattern: `@drive.${key}`, terms: [line, ...terms] }, line };
}

/** What we cannot mimic, or have no room for, says nothing of whether the program is right. */
export function doubtIn(entry: Entry, run: Run): Obstacle | undefined {
  const { line = entry.line, message = "" } = run.fault ?? {};
  if (run.ending === "cannot-tell") return obstacle("cannotTell", line, entry.name, message);
  if (run.ending === "out-of-memory")
    return obstacle("memory", line || entry.line, entry.name, LIMITS.memoryBytes / 2 ** 20);
  const unsure =
    entry.guessedPlot &&
    plotsOf(run).find(({ x, y, fractions }) => fractions === Fractions.UNKNOWN && (x % 1 || y % 1));
  return unsure
    ? obstacle("unknownRounding", unsure.line, entry.guessedPlot?.name ?? "")
    : undefined;
}

/** We see where a pixel is, but not how bright. So in Wu's line, a pixel too many may be invisible. */
export function doubtInShading(
  core: Core,
  entry: Entry,
  shape: Raster,
  drawn: Drawn,
): Obstacle | undefined {
  const { verdict, missing } = judgeDrawing(core, shape, drawn);
  return verdict === "mismatch" && missing.length === 0
    ? obstacle("shading", entry.line, entry.name)
    : undefined;
}

export function errorIn({ name, error }: Entry): Obstacle | undefined {
  return error && obstacle(error.ours ? "cannotTell" : "broken", error.line, name, error.message);
}

/** Why no way of driving the program drew a shape. */
export function whyUndriven(
  { outline }: Subject,
  tried: Probed[],
  settled: Partial<Drive>,
): Obstacle {
  const [first] = tried;
  if (!first) {
    const line = outline.entries[settled.entry ?? -1]?.loopLine || outline.loopLine;
    return line ? obstacle("noInputs", line) : obstacle("noLoop", 1);
  }
  const { entry, runs } = first;
  const doubt = runs.map((run) => doubtIn(entry, run)).find(Boolean);
  if (doubt) return doubt;
  const fault = runs[0]?.ending === "crash" ? runs[0].fault : undefined;
  if (fault) return obstacle("crashes", fault.line || entry.line, entry.name, fault.message);
  const draws = tried.some(
    (each) => each.entry === entry && each.runs.some((run) => each.reader.marks(run).length > 0),
  );
  if (draws) return obstacle("otherShape", entry.line, entry.name);
  return obstacle("nothingDrawn", entry.loopLine || entry.line, entry.name);
}
