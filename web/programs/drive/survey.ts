import { judgeDrawing, startSurvey, surveyShapes } from "../../src/core/survey.js";
import type { Raster } from "../../src/core/types.js";
import type { Phrase } from "../../src/locales/phrase.js";
import { kindOf } from "../../src/scene/kinds.js";
import { namesAntialiasing } from "../analysis/names.js";
import type { Entry, Run } from "../engine.js";
import { drawingOf } from "./draw.js";
import { doubtIn, doubtInShading } from "./obstacles.js";
import { PROBES } from "./probes.js";
import { fails, isPoint, keepsRegionOne, scopeOf } from "./scope.js";
import { placeOf, runInSlices } from "./slices.js";
import type { Subject } from "./subject.js";
import type { Drive, Obstacle, ProgramCause, Survey } from "./types.js";

const note = (key: string, ...terms: number[]): Phrase => ({ pattern: `@drive.${key}`, terms });
/** A line this long, or a radius this large, is enough to show a fault. */
const CLEAR_SIZE = 6;
const OF_DECISIONS: ProgramCause[] = ["wrong-initial-value", "updated-after-step"];

/** The line of no length never leads, unless it is the only failure. */
function examplesIn({ map, others }: Pick<Survey, "map" | "others">) {
  const failing = map.filter(fails).sort((a, b) => Number(isPoint(a)) - Number(isPoint(b)));
  const [smallest] = [...failing, ...others.filter(fails)];
  const sizes = ({ at, shape }: (typeof failing)[number]) =>
    shape.kind === "circle" ? [at[0]] : at.map(Math.abs);
  const large = failing.filter((cell) => Math.max(...sizes(cell)) >= CLEAR_SIZE);
  // An axis, a diagonal or a thin ellipse is a special case, and may hide the general fault.
  const usual = large.find(
    (cell) => Math.min(...sizes(cell)) >= CLEAR_SIZE / 2 && sizes(cell)[0] !== sizes(cell)[1],
  );
  return { smallest: smallest?.shape, clearest: (usual ?? large[0] ?? smallest)?.shape };
}

/** The ways in which runs were cut short come first if they are most of the failures. */
function withEndings(
  causes: ProgramCause[],
  endings: ProgramCause[],
  failed: number,
): ProgramCause[] {
  const counted = (ending: ProgramCause) => endings.filter((each) => each === ending).length;
  const distinct = [...new Set(endings)].sort((a, b) => counted(b) - counted(a));
  return 2 * endings.length > failed ? [...distinct, ...causes] : [...causes, ...distinct];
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
  const failures = new Map<Raster, Run>();
  let isRegionTwo = drive.kind === "ellipse";

  const judge = startSurvey(subject.core);
  const judged: Raster[] = [];
  const doubts: Obstacle[] = [];
  const isWu = namesAntialiasing(entry.name);
  let passedOver = 0;
  const use = (shape: Raster, run: Run) => {
    const stopped = run.ending !== "done";
    const drawn = stopped ? { cells: [] } : reader.read(run, drive, shape);
    const doubt =
      doubtIn(entry, run) ??
      (isWu && !stopped ? doubtInShading(subject.core, entry, shape, drawn) : undefined);
    if (doubt) doubts.push(doubt);
    if (doubt || (further.includes(shape) && leavesScreen(shape, drive, run))) {
      passedOver++;
      return;
    }
    const verdict = judge.add(shape, drawn, stopped);
    judged.push(shape);
    if (verdict === "mismatch") {
      // Only the first few can be the smallest, and an endless run has many plots.
      failures.set(
        shape,
        failures.size < 2 ? run : { ...run, plots: new Float64Array(), printed: "" },
      );
      isRegionTwo &&=
        !stopped && keepsRegionOne(shape, judgeDrawing(subject.core, shape, drawn).missing);
    }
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
    const { smallest, clearest } = examplesIn({ map, others });
    const drawing =
      smallest && (await drawingOf(subject, drive, smallest, failures.get(smallest) as Run));
    const point = map.find((cell) => isPoint(cell) && fails(cell) && cell.shape !== smallest);
    if (point) failures.delete(point.shape);
    const endings = [...failures.values()].flatMap(({ ending }) =>
      ending === "done" ? [] : (ending as ProgramCause),
    );
    // A DDA's pixels may look like those of a wrong decision, but it has none.
    const possible = causes.filter((cause) => entry.decides || !OF_DECISIONS.includes(cause));
    return {
      verdict,
      causes: withEndings(possible, endings, failed),
      tried,
      failed,
      map,
      others,
      smallest: smallest && drawing ? { shape: smallest, drawing } : null,
      clearest,
      shows: [
        scopeOf(drive.kind, { map, others }) ?? [],
        isRegionTwo && failed > 0 ? { pattern: "@scope.regionTwo", terms: [] } : [],
        point ? { pattern: "@scope.alsoPoint", terms: [] } : [],
      ].flat(),
      unexplained: unexplained.flatMap((trial) => judged[trial] ?? []),
      notes: [
        ...allowances.map((allowance) => note(allowance)),
        ...doubts.slice(0, 1).map(({ reason }) => reason),
        ...(drive.kind === "line" || drive.parts.includes("cx") ? [] : [note("fixedCenter")]),
        ...(tried + passedOver < shapes.length ? [note("cutShort", tried, shapes.length)] : []),
      ],
    };
  } finally {
    judge.dispose();
  }
}
