// Trying each way to drive a program, or saying why there is none.

import { RASTER_KINDS } from "../../src/core/shapes.js";
import { familyNamedIn, kindNamedIn } from "../analysis/names.js";
import type { Entry } from "../engine.js";
import { algorithmsAmong, overlap } from "./algorithms.js";
import { type Assignment, assignmentsFor } from "./assignments.js";
import { type Candidate, candidateOf, type Probed } from "./candidate.js";
import { resembles } from "./choose.js";
import { errorIn, whyUndriven } from "./obstacles.js";
import type { Call } from "./running.js";
import type { Subject } from "./subject.js";
import type { Algorithm, Drive } from "./types.js";
import { unitOf } from "./unit.js";

type Way = { call: Call; entry: Entry; named: boolean; doubtful?: boolean };

const PATIENCE_MS = 6000;

function waysToRun({ outline }: Subject, settled: Partial<Drive>): Way[] {
  const ways = outline.entries.flatMap((entry, index) => {
    if ((settled.entry ?? index) !== index || entry.error) return [];
    const kinds = RASTER_KINDS.filter((kind) => (settled.kind ?? kind) === kind);
    const { parts } = settled;
    const kind = parts?.includes("r") ? "circle" : parts?.includes("a") ? "ellipse" : "line";
    const assignments: Assignment[] =
      parts?.length === entry.inputs.length
        ? [{ kind: settled.kind ?? kind, parts, named: true }]
        : kinds.flatMap((each) => assignmentsFor(entry, each));
    return assignments.map(({ named, doubtful, ...dealt }) => ({
      call: { ...dealt, entry: index },
      entry,
      named,
      doubtful,
    }));
  });
  // Time may run out, so the likely ones go first.
  const promise = ({ entry, named }: Way) =>
    2 * Number(named) + Number(familyNamedIn(entry.name) === "decision");
  return ways.sort((a, b) => promise(b) - promise(a));
}

/** One way, read by its plots and by what it prints. */
async function probed(subject: Subject, way: Way, settled: Partial<Drive>): Promise<Probed[]> {
  const { entry, named } = way;
  const unit = named ? await unitOf(subject, way.call) : undefined;
  const all: Probed[] = [];
  for (const reads of settled.reads ? [settled.reads] : (["plots", "printed"] as const)) {
    const call = { ...way.call, ...(unit && { unit }), reads };
    all.push({
      call,
      entry,
      named,
      runs: await subject.probes(call),
      reader: await subject.reader(call),
    });
  }
  return all;
}

/** The guessed frame, but for what the student has corrected. */
function corrected({ scaleY: guessedY, ...guessed }: Drive, settled: Partial<Drive>): Drive {
  const { origin, scale, flipsY, scenery } = { ...guessed, ...settled };
  const scaleY = settled.scale === undefined ? guessedY : settled.scaleY;
  return { ...guessed, origin, scale, flipsY, scenery, ...(scaleY && { scaleY }) };
}

/** Functions that are called an algorithm and did not draw. Leaving one out would pass it as right. */
function undriven(
  subject: Subject,
  found: Candidate[],
  tried: Probed[],
  settled: Partial<Drive>,
): Algorithm[] {
  const missed: Algorithm[] = [];
  const taken = found.map(({ entry }) => entry);
  for (const [index, entry] of subject.outline.entries.entries()) {
    const kind = kindNamedIn(entry.name);
    const own = tried.filter((each) => each.entry === entry);
    const wanted = (settled.entry ?? index) === index && (!kind || (settled.kind ?? kind) === kind);
    const takesShape = own.some(({ named }) => named) || entry.error;
    const isAlgorithm =
      entry.loopLine > 0 && (familyNamedIn(entry.name) || (kind && entry.decides));
    if (!wanted || !takesShape || !isAlgorithm || taken.some((each) => overlap(each, entry)))
      continue;
    taken.push(entry);
    missed.push({ entry, obstacle: errorIn(entry) ?? whyUndriven(subject, own, settled) });
  }
  return missed;
}

export async function guess(subject: Subject, settled: Partial<Drive>): Promise<Algorithm[]> {
  const start = performance.now();
  const tried: Probed[] = [];
  const candidates: Candidate[] = [];
  for (const way of waysToRun(subject, settled)) {
    if (performance.now() - start > PATIENCE_MS) break;
    for (const each of await probed(subject, way, settled)) {
      tried.push(each);
      const candidate = candidateOf(subject.core, each);
      if (candidate && (!way.doubtful || resembles(candidate))) candidates.push(candidate);
    }
  }
  // A curve that is drawn by angles or by its equation is not meant to have the midpoint's pixels.
  const isSampled = ({ entry, drive }: Candidate) =>
    drive.kind !== "line" && !entry.decides && familyNamedIn(entry.name) === "other";
  const all = algorithmsAmong(candidates);
  const found = all.every(isSampled) ? all : all.filter((each) => !isSampled(each));
  // What the student has settled is obeyed, however little it draws.
  if (found.length === 0 && settled.parts) found.push(...candidates.slice(0, 1));
  const algorithms = [
    ...found.map(({ entry, drive }) => ({ entry, drive: corrected(drive, settled) })),
    ...undriven(subject, all, tried, settled),
  ];
  if (algorithms.length > 0) return algorithms;
  const error = subject.outline.entries.map(errorIn).find(Boolean);
  return [{ obstacle: error ?? whyUndriven(subject, tried, settled) }];
}
