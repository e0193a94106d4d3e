// A table copied from a PDF, which has one cell to a line: "k", "Pk", "(x, y)", "0", "-1", "(2, 1)".

import { pairIn, resultOf, split } from "./cells.js";
import { refuseLine, type TextLine } from "./entries.js";
import { namesPixel, namings } from "./heading.js";
import { columnOf, namesPair } from "./names.js";
import { isWalk } from "./readings.js";
import { tally } from "./tokens.js";
import { ASKS, hasLetter, ORDERS, START } from "./words.js";

const MOST_COLUMNS = 16;
const LONGEST_NAME = 80;

export interface Stack {
  /** Where the heading starts among the lines, and how many of them make a row. */
  start: number;
  width: number;
}

const isName = (text: string) =>
  text.length <= LONGEST_NAME &&
  hasLetter(text) &&
  ![START, ASKS, ORDERS].some((words) => words.opens(text)) &&
  !text.includes("=") &&
  namings(text).length === 0;
const isCell = (text: string) => pairIn(text) || split(text, " ").length === 1;

/** A title may stand above the heading, so each line that could be its first is a reading. */
export function stackIn(lines: TextLine[]): Stack | undefined {
  const texts = lines.map(({ text }) => text.trim());
  const named = texts.map(isName);
  const headingsAbove = (end: number) => {
    const stacks: Stack[] = [];
    for (let start = end - 1; named[start] && end - start <= MOST_COLUMNS; start--)
      if (end - start > 1 && namesPixel(texts.slice(start, end)))
        stacks.push({ start, width: end - start });
    return stacks;
  };
  const end = named.findIndex((isAName, at) => !isAName && headingsAbove(at).length > 0);
  if (end < 0 || !texts.slice(end + 1, end + 4).every(isCell)) return undefined;
  const [readings, cells] = [headingsAbove(end), texts.slice(end)];
  // Under two titles, a list of pairs is still a list.
  if (cells.every((cell) => pairIn(cell) || hasLetter(cell))) return undefined;

  const column = ({ start, width }: Stack, test: (name: string) => boolean) => {
    const place = texts.slice(start, end).findIndex(test);
    return cells.filter((_, at) => at % width === place);
  };
  const holdsPixels = (stack: Stack) => {
    const pairs = column(stack, namesPair);
    if (pairs.length > 0) return pairs.every((cell) => pairIn(cell) || tally(cell).numbers === 0);
    const [xs, ys] = ["x", "y"].map((axis) =>
      column(stack, (name) => columnOf(name).role === axis).map((cell) =>
        Math.round(Number(resultOf(cell))),
      ),
    );
    return isWalk(xs, ys);
  };
  const left = readings.length > 1 ? readings.filter(holdsPixels) : readings;
  return left.length === 1 ? left[0] : refuseLine(lines[end] as TextLine, "answer.stacked");
}

/** The same table with a row to a line. */
export function* unstacked(
  lines: Iterable<TextLine>,
  { start, width }: Stack,
): Generator<TextLine> {
  let [row, count]: [TextLine[], number] = [[], 0];
  const joined = () => ({
    number: row[0]?.number ?? 0,
    text: row.map(({ text }) => text.trim()).join("\t"),
  });
  for (const line of lines) {
    if (count++ < start) yield line;
    else if (row.push(line) === width) {
      yield joined();
      row = [];
    }
  }
  // An empty cell leaves no line and moves all later ones up, which only a pair's brackets would show.
  const isLost = row.some(({ text }) => !hasLetter(text)) && !row.some(({ text }) => pairIn(text));
  if (isLost) refuseLine(joined(), "answer.stacked");
  if (row.length > 0) yield joined();
}
