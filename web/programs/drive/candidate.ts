// One way to drive a program, and what its probes show.

import type { Core } from "../../src/core/module.js";
import { pixelsOf } from "../../src/core/samples.js";
import { EVERYWHERE } from "../../src/core/shapes.js";
import { judgeDrawing } from "../../src/core/survey.js";
import type { Point, Raster } from "../../src/core/types.js";
import { familyNamedIn, kindNamedIn } from "../analysis/names.js";
import type { Entry, Run } from "../engine.js";
import { frameOf } from "./frame.js";
import { distinctCount } from "./marks.js";
import { EASY, PROBES } from "./probes.js";
import type { Reader } from "./reading.js";
import { type Call, centerLeftOut } from "./running.js";
import type { Drive } from "./types.js";

export interface Candidate {
  drive: Drive;
  entry: Entry;
  /** Whether names settle which input is which. */
  named: boolean;
  /** Whether it draws more for a larger shape, as no helper does, or never finishes. */
  loops: boolean;
  /** From 0 to 1: how much of what it draws is near the shape, on the easy probe that suits it best. */
  likeness: number;
  /** How many cells it draws for the first probe. */
  size: number;
  /** Whether its name and its inputs' names say that it is one, and it draws as if it were. */
  isNamedAlgorithm: boolean;
  /** The cells of all its probes, as text. It is the same for two ways that draw the same. */
  drawn: string;
  /** How many probes it gets right. This tells a dispatcher from its half, and is never a merit. */
  passes(): number;
}

const NEAR = 2;

function likenessOf(cells: number[], right: Point[]): number {
  let near = 0;
  const count = Math.min(cells.length / 2, 500);
  for (let at = 0; at < count; at++) {
    const [x, y] = [cells[2 * at], cells[2 * at + 1]] as Point;
    if (right.some((cell) => Math.abs(cell[0] - x) <= NEAR && Math.abs(cell[1] - y) <= NEAR))
      near++;
  }
  return count < 3 ? 0 : near / count;
}

/** Whether the cells lie all round a point, as a circle's do whose centre and rim are given. */
function surrounds(cells: number[], [x, y]: Point): boolean {
  const offsets = Array.from(
    { length: cells.length / 2 },
    (_, at): Point => [(cells[2 * at] as number) - x, (cells[2 * at + 1] as number) - y],
  );
  const known = new Set(offsets.map(String));
  const mirrored = offsets.filter(
    ([u, v]) => u && v && known.has(`${-u},${v}`) && known.has(`${u},${-v}`),
  );
  return mirrored.length > offsets.length / 2;
}

export interface Probed {
  call: Call & Pick<Drive, "reads">;
  entry: Entry;
  named: boolean;
  runs: Run[];
  reader: Reader;
}

/** Undefined if nothing that it draws depends on the shape, or it draws it enlarged, or another kind. */
export function candidateOf(core: Core, probed: Probed): Candidate | undefined {
  const { call, entry, named, runs, reader } = probed;
  const drawings = runs.map((run) => reader.marks(run));
  const hangs = runs.some(
    ({ ending }) => ending === "endless-loop" || ending === "division-by-zero",
  );
  if (!hangs && drawings.every((marks) => marks.length === 0)) return undefined;

  const shapeAt = (at: number) => PROBES[call.kind][at] as Raster;
  const rights = runs.map((_, at) =>
    pixelsOf(core, shapeAt(at), EVERYWHERE).map(({ x, y }): Point => [x, y]),
  );
  const samples = drawings.map((marks, at) => {
    const [left, top] = centerLeftOut(call, shapeAt(at));
    return { marks, right: (rights[at] ?? []).map(([x, y]): Point => [x - left, y - top]) };
  });
  const frame = frameOf(samples, call.kind === "line" || call.parts.includes("cx"));
  if (!frame) return undefined;

  const drive = { ...call, ...frame, scenery: reader.scenery };
  const readings = runs.map((run, at) => reader.read(run, drive, shapeAt(at)));
  const first = shapeAt(0);
  if (first.kind === "line" && surrounds(readings[0]?.cells ?? [], first.from)) return undefined;
  const likenesses = readings
    .slice(0, EASY)
    .map(({ cells }, at) => likenessOf(cells, rights[at] ?? []));
  const counts = drawings.map(distinctCount);
  const isRight = (reading: (typeof readings)[number], at: number) =>
    runs[at]?.ending === "done" && judgeDrawing(core, shapeAt(at), reading).verdict !== "mismatch";
  const loops = hangs || Math.max(...counts) > Math.max(8, Math.min(...counts));
  const fitsName = (kindNamedIn(entry.name) ?? call.kind) === call.kind;
  return {
    drive,
    entry,
    named,
    loops,
    isNamedAlgorithm: Boolean(named && fitsName && familyNamedIn(entry.name) && loops && counts[0]),
    drawn: readings.map(({ cells }) => cells.slice(0, 400)).join(";"),
    likeness: Math.max(0, ...likenesses),
    size: counts[0] ?? 0,
    passes: () => readings.filter(isRight).length,
  };
}
