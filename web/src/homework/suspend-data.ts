// A set's progress as SCORM's `cmi.suspend_data`, which holds only 4,096 characters.
//
// It is written as a query string, which is short and all ASCII. The first entry has the problem's
// index and the score before it, and each move in that problem follows:
//
//   v1=1,12,10,3,1,0&t0+2=-3&h1+2=&r1+2=&p=4,5
//
// That is: typed −3 in the blank "0 2", took a hint on "1 2", was shown it, and picked cell (4, 5).

import type { Point } from "../core/types.js";
import type { Move } from "../modes/practice/attempt.js";
import { type Progress, SCORE_FIELDS } from "../modes/practice/session.js";

export const MOST_SUSPENDED = 4096;

const numbersIn = (text: string) => text.split(",").map(Number);

function entryOf(move: Move): [string, string] {
  if (move.does === "pick") return ["p", move.cell.join()];
  if (move.does === "type") return [`t${move.blank}`, move.text];
  return [move.does.charAt(0) + ("blank" in move ? (move.blank ?? "") : ""), ""];
}

function moveOf([key, text]: [string, string]): Move {
  const blank = key.slice(1);
  if (key === "p") return { does: "pick", cell: numbersIn(text) as Point };
  if (key[0] === "t") return { does: "type", blank, text };
  return { does: key[0] === "h" ? "hint" : "reveal", blank };
}

export function toSuspendData({ index, score, moves }: Progress): string {
  const before = [index, ...SCORE_FIELDS.map((field) => score[field])];
  return `${new URLSearchParams([["v1", before.join()], ...moves.map(entryOf)])}`.replaceAll(
    "%2C",
    ",",
  );
}

/** Undefined if there is none. Its numbers are not checked. */
export function fromSuspendData(data: string): unknown {
  const [first, ...moves] = new URLSearchParams(data);
  if (first?.[0] !== "v1") return undefined;
  const [index, ...counts] = numbersIn(first[1]);
  const score = Object.fromEntries(SCORE_FIELDS.map((field, at) => [field, counts[at]]));
  return { index, score, moves: moves.map(moveOf) };
}
