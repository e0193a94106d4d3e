// Where a list starts: what comes before it is prompts, what was typed at them, and titles.

import { refuseLine } from "./entries.js";
import { distance } from "./readings.js";
import type { Row } from "./scan.js";
import { isPiped, type Part } from "./terminal.js";
import { CENTRE, END, hasDigit, RADII, RADIUS, REMARK, START } from "./words.js";

/** One of the first lines, as far as it can be read alone. */
export interface Glance extends Row {
  part: Part;
  points: number[][];
  /** Lines that one `printf` made have the same. Empty if there is no pixel, readable or not. */
  form: string;
}

const isPrompt = (each?: Glance) => each?.part.kind === "asks" || each?.part.kind === "states";
const isBare = ({ lead, marked }: Glance) => !lead && !marked;
const gapTo = (a?: Glance, b?: Glance) => distance(a?.points.at(-1), b?.points[0]);

/** The line whose form gives the most pixels. Two numbers after words count for little. */
export function typicalOf(lines: Glance[]): Glance | undefined {
  const weights = new Map<string, number>();
  let [typical, most]: [Glance | undefined, number] = [undefined, 0];
  for (const line of lines.filter(({ form }) => form)) {
    const { form, lead, marked, points, part } = line;
    const weak = part.inline || (lead && !marked);
    const own = points.length > 2 ? points.length : weak ? 0.4 : lead ? 1 : points.length || 1;
    const weight = (weights.get(form) ?? 0) + own;
    weights.set(form, weight);
    if (weight >= most) [typical, most] = [line, weight];
  }
  return typical;
}

/** What follows the last prompt has the form of the list: it was typed, or is the first pixel. */
function wasTyped(
  prompt: Part,
  line: Glance,
  next: Glance | undefined,
  earlier: Glance[],
): boolean {
  const { part, points, form } = line;
  const touches = gapTo(line, next) === 1;
  if (points.length > 2) return false;
  if (points.length === 0 && next?.form !== form) return true;
  // Earlier answers were echoed, and so this one was too.
  const alike = earlier.filter((each) => isBare(line) || each.form === form);
  if (alike.some((each) => !each.part.inline === !part.inline)) return true;
  if (isPiped(prompt)) return false;
  if (CENTRE.has(prompt.text) && !RADIUS.has(prompt.text))
    return isBare(line) || Boolean(part.inline);
  // An ellipse about the origin starts on an axis, where its two radii cannot lie.
  if (RADII.has(prompt.text) && next?.points[0]?.includes(0)) return !points[0]?.includes(0);
  if (touches || (!part.inline && alike.length === 0)) return false;
  if (prompt.kind === "states" || (points.length === 2 && next?.points.length !== 2)) return true;
  // Two numbers are no radius. After any other question they could be its answer, or a wrong pixel.
  if (!isBare(line) || points.length === 0 || RADIUS.has(prompt.text)) return false;
  return !next || refuseLine(part, "answer.first");
}

/** Two ends on lines of their own, and then a walk that sets out from one of them, or nothing. */
function repeatsEnds(lines: Glance[], asked: boolean): boolean {
  const [a, b] = lines.slice(0, 2).map(({ points }) => (points.length === 1 ? points[0] : []));
  const walk = lines.slice(2).flatMap(({ points }) => points);
  const [c, d, e] = walk;
  if (!(distance(a, b) > 1)) return false;
  if (lines.length === 2) return asked && lines.every(isBare);
  // A wrong second pixel that equals the first or third is no end: the walk goes on far past it.
  if (walk.length > distance(a, b) + 2 && distance(a, c) > 0) return false;
  const walks = distance(c, d) === 1 && !(distance(d, e) > 1);
  return walks && (distance(a, c) <= Number(asked) || distance(b, c) === 0);
}

/** Whether a line of another form, just above the list, is its first row. */
function opensList(line: Glance, above: Glance | undefined, first?: Glance): boolean {
  const { lead, marked, points, part } = line;
  if (points.length > 2 || (!lead && marked)) return true;
  if (REMARK.has(part.text) || CENTRE.has(part.text) || gapTo(line, first) === 0) return false;
  if (START.opens(part.text)) return true;
  // With a line like it above, or two points in it, it gives the ends.
  if (points.length !== 1 || (above?.points.length === 1 && gapTo(above, line) !== 1)) return false;
  const isAlike = isBare(line) && first !== undefined && isBare(first);
  return isAlike || gapTo(line, first) === 1 || refuseLine(part, "answer.first");
}

/** How many of these lines come before the list. */
export function preambleLength(lines: Glance[]): number {
  const typical = typicalOf(lines);
  if (!typical) return lines.length;
  const answers: Glance[] = [];
  let start = 0;
  for (const [at, line] of lines.entries()) {
    const isAnswer = isPrompt(lines[at - 1]) && !line.part.kind && line.points.length < 3;
    if (isPrompt(line)) start = at + 1;
    else if (isAnswer && hasDigit(line.part.text)) answers.push(line);
    else if (line.form === typical.form || line.points.length > 2) break;
  }
  const listFrom = (from: number) => lines.slice(from).filter(({ form }) => form);
  const [prompt, answer] = [lines[start - 1]?.part, lines[start]];
  const answered = prompt && hasDigit(prompt.text.trim().at(-1)) && answer?.part.inline;
  if (prompt && answer?.form && !answered) {
    const earlier = answers.filter((each) => each !== answer);
    const [next] = listFrom(start + 1);
    const isTyped =
      answer.form === typical.form
        ? wasTyped(prompt, answer, next, earlier)
        : (answer.part.inline || earlier.length > 0 || CENTRE.has(prompt.text)) &&
          answer.points.length < 3;
    if (isTyped) start++;
  }

  let list = listFrom(start);
  const asked = prompt?.kind === "asks" && !isPiped(prompt);
  if (repeatsEnds(list, asked && answers.every((each) => each === list[0]))) list = list.slice(2);
  let first = list.findIndex(({ form }) => form === typical.form);
  if (first < 0) return lines.length;
  // Only a short stretch above the list can repeat the question.
  const isRow = (at: number) =>
    (at > 2 && isBare(list[at] as Glance)) ||
    opensList(list[at] as Glance, list[at - 1], list[at + 1]);
  while (first > 0 && isRow(first - 1)) first--;
  // If "End" labels a row of its own, so does "Start", even where the next row repeats it.
  const last = list.at(-1) as Glance;
  const endsInRow =
    END.opens(last.part.text) && last.points.length === 1 && gapTo(list.at(-2), last) > 0;
  if (endsInRow && START.opens(list[first - 1]?.part.text ?? "")) first--;
  return lines.indexOf(list[first] as Glance);
}
