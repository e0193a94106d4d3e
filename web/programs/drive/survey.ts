import { startSurvey, surveyShapes } from "../../src/core/survey.js";
import type { Raster } from "../../src/core/types.js";
import type { Phrase } from "../../src/locales/phrase.js";
import { kindOf } from "../../src/scene/kinds.js";
import type { Entry, Run } from "../engine.js";
import { drawingOf } from "./draw.js";
import { doubtIn } from "./obstacles.js";
import { PROBES } from "./probes.js";
import { placeOf, runInSlices } from "./slices.js";
import type { Subject } from "./subject.js";
import type { Drive, Obstacle, Outcome, ProgramCause, Survey } from "./types.js";

const note = (key: string, ...terms: number[]): Phrase => ({ pattern: `@drive.${key}`, terms });
const fails = ({ outcome }: { outcome: Outcome }) => ["mismatch", "stopped"].includes(outcome);

/** Says so if the only failures are of a sort that a student would never have tried. */
function scopeOf({ map, others }: Pick<Survey, "map" | "others">): Phrase[] {
  const failures = map.filter(fails);
  if (failures.length === 0) return others.some(fails) ? [note("onlyBeyond")] : [];
  const isPoint = failures.every(({ at }) => at[0] === 0 && at[1] === 0);
  return isPoint && !others.some(fails) ? [note("onlyPoint")] : [];
}

/** An image of a fixed size cannot show whether a shape that leaves it is right. */
function leavesScreen(shape: Raster, { origin, scale }: Drive, { screen }: Run): boolean {
  if (!screen) return false;
  return kindOf(shape)
    .bounds(shape)
    .map((cells, at) => (origin[at % 2] ?? 0) + cells * scale)
    .some((place, at) => place < 0 || place >= (screen[at % 2] ?? 0));
}

export async function survey(
  subject: Subject,
  drive: Drive,
  signal?: AbortSignal,
): Promise<Survey | Obstacle> {
  const entry = subject.outline.entries[drive.entry] as Entry;
  const reader = await subject.reader(drive);
  const { mapped, further } = surveyShapes(subject.core, PROBES[drive.kind][0] as Raster);
  const shapes = [...mapped, ...further];
  const [map, others]: [Survey["map"], Survey["others"]] = [[], []];
  const endings = new Set<ProgramCause>();
  let first: { shape: Raster; run: Run } | undefined;

  const judge = startSurvey(subject.core);
  const judged: Raster[] = [];
  const doubts: Obstacle[] = [];
  let passedOver = 0;
  const use = (shape: Raster, run: Run) => {
    const doubt = doubtIn(entry, run);
    if (doubt) doubts.push(doubt);
    if (doubt || (further.includes(shape) && leavesScreen(shape, drive, run))) {
      passedOver++;
      return;
    }
    const stopped = run.ending !== "done";
    const drawn = stopped ? { cells: [] } : reader.read(run, drive, shape);
    const verdict = judge.add(shape, drawn, stopped);
    judged.push(shape);
    if (stopped) endings.add(run.ending as ProgramCause);
    if (verdict === "mismatch") first ??= { shape, run };
    const outcome = stopped ? "stopped" : verdict;
    if (further.includes(shape)) others.push({ shape, outcome });
    else map.push({ at: placeOf(shape), shape, outcome });
  };
  try {
    await runInSlices(shapes, (some) => subject.run(drive, some), use, signal);
    const { verdict, causes, failed, allowances, unexplained } = judge.summary();
    // One wrong shape is certain. That all are right is not, unless all could be judged.
    if (doubts[0] && verdict !== "mismatch") return doubts[0];
    const tried = judged.length;
    const drawing = first && (await drawingOf(subject, drive, first.shape, first.run));
    return {
      verdict,
      causes: [...causes, ...endings],
      tried,
      failed,
      map,
      others,
      smallest: first && drawing ? { shape: first.shape, drawing } : null,
      unexplained: unexplained.flatMap((trial) => judged[trial] ?? []),
      notes: [
        ...allowances.map((allowance) => note(allowance)),
        ...scopeOf({ map, others }),
        ...doubts.slice(0, 1).map(({ reason }) => reason),
        ...(drive.kind === "line" || drive.parts.includes("cx") ? [] : [note("fixedCenter")]),
        ...(tried + passedOver < shapes.length ? [note("cutShort", tried, shapes.length)] : []),
      ],
    };
  } finally {
    judge.dispose();
  }
}
