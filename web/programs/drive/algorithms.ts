// Every algorithm in a file: one candidate for each, the likeliest subject of the lab first.

import type { Entry } from "../engine.js";
import type { Candidate } from "./candidate.js";
import { bestOf, resembles } from "./choose.js";

/** A menu's items share their function, and are told apart by what is typed to choose them. */
const itemOf = ({ entry, drive }: Candidate) =>
  `${entry.inputs.filter((_, at) => drive.parts[at] === "usual").map(({ usual }) => usual)}`;

/** Whether one entry is a part of the other, as a half of an algorithm is, or `main` around it. */
export const overlap = (a: Entry, b: Entry): boolean =>
  a.name === b.name || a.calls.includes(b.name) || b.calls.includes(a.name);

/** Whether `other` shows nothing that `found` does not. */
function repeats(found: Candidate, other: Candidate): boolean {
  const [a, b] = [found.entry, other.entry];
  const isMenu = a.name === b.name && a.by === "input" && b.by === "input";
  // Two items that draw the very same are one, as where any choice but 1 means "go on".
  if (isMenu) return itemOf(found) === itemOf(other) || found.drawn === other.drawn;
  return overlap(a, b);
}

export function algorithmsAmong(candidates: Candidate[]): Candidate[] {
  const found: Candidate[] = [];
  let left = candidates;
  for (let next = bestOf(left); next; next = bestOf(left)) {
    const algorithm = next;
    found.push(algorithm);
    // One function has to be the lab's subject, but any other must plainly be an algorithm.
    left = left.filter(
      (other) => !repeats(algorithm, other) && (resembles(other) || other.isNamedAlgorithm),
    );
  }
  return found;
}
