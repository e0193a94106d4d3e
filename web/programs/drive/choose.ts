// Which candidate is the student's algorithm. Being right is no merit here: it would let a function
// that is right stand in for the one beside it that is wrong.

import { familyNamedIn, kindNamedIn } from "../analysis/names.js";
import type { Candidate } from "./candidate.js";

export const resembles = ({ likeness, loops }: Candidate): boolean => loops && likeness >= 0.6;

/** 2 if it plainly is a rasterizer of this kind, 1 if it may be a very wrong one, and otherwise 0. */
function standing(candidate: Candidate): number {
  const { entry, drive, named, loops, isNamedAlgorithm } = candidate;
  const kind = kindNamedIn(entry.name);
  // An ellipse in a flat box looks like the line between the box's corners, and a small one like a circle.
  if (kind === "ellipse" && drive.kind !== kind) return 0;
  if (resembles(candidate) || isNamedAlgorithm) return 2;
  if (kind && kind !== drive.kind) return 0;
  if (named && familyNamedIn(entry.name)) return 1;
  return loops && (named || kind) ? 1 : 0;
}

function merits(candidate: Candidate): number[] {
  const { entry, drive, named, likeness } = candidate;
  const family = familyNamedIn(entry.name);
  return [
    standing(candidate),
    Number(family === "decision"),
    Number(entry.by === "call"),
    Number(family !== "other"),
    Number(named),
    Number(entry.decides),
    -drive.entry,
    // What is left to compare are ways to drive one entry.
    Number(resembles(candidate)),
    Number(drive.reads === "plots"),
    Math.round(likeness * 4),
  ];
}

function byMerit(a: Candidate, b: Candidate): number {
  const theirs = merits(b);
  return merits(a).reduce((order, merit, at) => order || (theirs[at] as number) - merit, 0);
}

/** Whether `outer` is the whole algorithm, of which `inner` does some directions or one arc. */
function completes(outer: Candidate, inner: Candidate): boolean {
  const { name, calls, by } = outer.entry;
  const reaches = calls.includes(inner.entry.name) || (name === inner.entry.name && by !== "call");
  if (outer === inner || !reaches || outer.drive.kind !== inner.drive.kind) return false;
  // A menu of algorithms could be right by way of another.
  const families = new Set([inner.entry.name, ...calls].map(familyNamedIn).filter(Boolean));
  const isOtherItem =
    by === "input" &&
    inner.entry.by === by &&
    name === inner.entry.name &&
    outer.entry !== inner.entry;
  if (families.size > 1 || isOtherItem || !(resembles(outer) || outer.likeness >= inner.likeness))
    return false;
  if (outer.drive.kind !== "line" && outer.size > 2 * inner.size) return true;
  const gain = outer.passes() - inner.passes();
  // A caller that turns the shape round first is what counts, even where it mends nothing.
  const isAlgorithm = by === "call" && Boolean(kindNamedIn(name) ?? familyNamedIn(name));
  return gain > 0 || (isAlgorithm && outer.drawn !== inner.drawn && outer.size <= inner.size + 1);
}

export function bestOf(candidates: Candidate[]): Candidate | undefined {
  const left = candidates.filter((each) => standing(each) > 0).sort(byMerit);
  let best = left.shift();
  for (;;) {
    const inner = best;
    const at = left.findIndex((outer) => inner && completes(outer, inner));
    if (at < 0) return best;
    [best] = left.splice(at, 1);
  }
}
