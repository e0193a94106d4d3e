// The ways in which a table's columns could hold the pixel, and the evidence that rules them out.
// None of it knows the shape, so no reading is ever taken because it makes the answer right.

import type { Choice } from "./entries.js";
import { CLAIMS, type Claim, type Column } from "./names.js";

/** The first rows of a table, column by column. NaN is a blank. */
export type Sample = number[][];

export interface Reading extends Choice {
  claim: Claim;
}

export const AXES = ["x", "y"] as const;

const stepsOf = (column: number[] = []) =>
  column.slice(1).map((value, at) => value - (column[at] ?? 0));
const isWhole = (column: number[] = []) => !column.some((value) => value % 1);

/** Most, and not all: one slip in a table must not change how the table is read. */
export const most = <Item>(items: Item[], test: (item: Item) => unknown): boolean =>
  2 * items.filter(test).length > items.length;

/** Row by row, where both have a number. */
export const differences = (a: number[] = [], b: number[] = []): number[] =>
  a.map((value, row) => value - (b[row] ?? Number.NaN)).filter((each) => !Number.isNaN(each));

/** Row numbers may repeat for mirror images, and start again with a region. */
export const isCounter = (column: number[] = []): boolean =>
  column.every((value, at) => {
    const step = value - (column[at - 1] ?? value);
    return Number.isInteger(value) && value >= 0 && (step === 0 || step === 1 || value < 2);
  });

/** In moves of a chess king. NaN if either point is missing. */
export const distance = (a: number[] = [], b: number[] = []): number =>
  Math.max(...[0, 1].map((axis) => Math.abs(Number(a[axis]) - Number(b[axis]))));

/** Whether each of three or more pixels touches the one before, but for one that is out of place. */
export function isWalk(xs: number[] = [], ys: number[] = []): boolean {
  const rises = stepsOf(ys);
  const jumps = stepsOf(xs).flatMap((run, at) =>
    distance([run, rises[at] ?? Number.NaN], [0, 0]) === 1 ? [] : at,
  );
  const isOneSlip = (jumps.at(-1) ?? 0) - (jumps[0] ?? 0) < 2;
  return isWhole(xs) && isWhole(ys) && isOneSlip && xs.length - jumps.length > 2;
}

/** How far one column is from another in most rows, as a pixel is from its place about the centre. */
export function shiftOf(a: number[] = [], b: number[] = []): number | undefined {
  const all = differences(a, b);
  return all.find((shift) => most(all, (each) => each === shift));
}

export const placesOf = (columns: Column[], test: (column: Column, at: number) => unknown) =>
  columns.flatMap((column, at) => (test(column, at) ? at : []));

/** Each x with the y of its family. One with no partner, as `round(y)`, goes with the best there is. */
export function namedReadings(columns: Column[]): Reading[] {
  const strength = (at: number) => CLAIMS.indexOf(columns[at]?.claim ?? "plain");
  const axis = (name: string, family?: string) =>
    placesOf(columns, (each) => each.role === name && (family ?? each.family) === each.family);
  const best = (name: string) =>
    axis(name).filter((at, _, all) => all.every((other) => strength(at) <= strength(other)));
  const readings = new Map<string, Reading>();
  for (const family of new Set(columns.map((each) => each.family))) {
    const [xs, ys] = [axis("x", family), axis("y", family)];
    const claim = columns[xs[0] ?? ys[0] ?? 0]?.claim ?? "plain";
    const add = (x: number, y = 0) => readings.set(`${x} ${y}`, { x, y, claim });
    if (xs.length === ys.length) for (const [nth, x] of xs.entries()) add(x, ys[nth]);
    else
      for (const x of xs.length > 0 ? xs.slice(0, 8) : best("x"))
        for (const y of ys.length > 0 ? ys.slice(0, 8) : best("y")) add(x, y);
  }
  return [...readings.values()].sort((a, b) => a.x - b.x);
}

/** Whole columns that repeat or round a reading, whatever their names: `xr` and `yr` beside x and y. */
export function copiesOf({ x, y }: Reading, free: number[], sample: Sample): Reading[] {
  const near = (own: number) =>
    free.filter((at) => {
      const isNear = most(differences(sample[own], sample[at]), (each) => Math.abs(each) < 1);
      return at !== x && at !== y && isNear && isWhole(sample[at]);
    });
  const [xs, ys] = [near(x), near(y)];
  const [wholeX, wholeY] = [isWhole(sample[x]), isWhole(sample[y])];
  const claim = wholeX && wholeY ? "plain" : "drawn";
  const order = Math.sign(y - x);
  const both = xs.filter((at) => ys.includes(at + order));
  if (both.length > 0 || claim === "plain")
    return both.map((at) => ({ x: at, y: at + order, claim }));
  return (wholeX ? [x] : xs).flatMap((ownX) =>
    (wholeY ? [y] : ys).flatMap((ownY) => (ownX === ownY ? [] : { x: ownX, y: ownY, claim })),
  );
}

export const isRounded = ({ x, y }: Choice, sample: Sample): boolean =>
  isWhole(sample[x]) && isWhole(sample[y]);

/** The named readings that the evidence leaves. `free` is the columns that could be anything. */
export function survivors(
  named: Reading[],
  free: number[],
  columns: Column[],
  sample: Sample,
): Reading[] {
  const keep = (all: Reading[], test: (reading: Reading) => unknown) =>
    all.some(test) ? all.filter(test) : all;
  const strongest = (all: Reading[]) =>
    CLAIMS.reduce((left, claim) => keep(left, (each) => each.claim === claim), all);
  const count = ({ x, y }: Reading) => differences(sample[x], sample[y]).length;

  // Columns that only the first row fills, as `Xp` and `Yp` before `Xp+1` and `Yp+1`.
  let left = strongest(keep(named, (each) => 2 * count(each) >= (sample[0]?.length ?? 0)));
  // `px` and `py` are the pixel in one book, and an ellipse's 2b²x and 2a²y in another.
  left = keep(left, (each) => {
    const follows = (other: Reading) =>
      other !== each && shiftOf(sample[each.x], sample[other.x]) !== undefined;
    const isVague = columns[each.x]?.family === "p";
    return !isVague || isWalk(sample[each.x], sample[each.y]) || left.some(follows);
  });
  const unfamiliar = free.filter((at) => columns[at]?.role === "other");
  const copies = left
    .filter((each) => each.claim !== "drawn" || !isRounded(each, sample))
    .flatMap((each) => copiesOf(each, isRounded(each, sample) ? unfamiliar : free, sample));
  const isNew = ({ x, y, claim }: Reading) =>
    !left.some((each) => each.x === x && each.y === y && each.claim === claim);
  const all = [...copies.filter(isNew), ...left];
  return strongest(copies.length > 0 ? keep(all, (each) => isRounded(each, sample)) : all);
}

/** Whether `later` gives, in each row, the pixel that `earlier` gives in the row below. */
export const isRowAhead = (later: Choice, earlier: Choice, sample: Sample): boolean =>
  AXES.every((axis) =>
    differences(sample[later[axis]], sample[earlier[axis]]?.slice(1)).every((each) => each === 0),
  );

/** With no names to go by: the neighbouring columns that walk from pixel to pixel. */
export function unnamedReadings(unnamed: number[], sample: Sample): Reading[] {
  const pairs = unnamed
    .filter((at) => unnamed.includes(at + 1))
    .map((x): Reading => ({ x, y: x + 1, claim: "plain" }));
  const walks = pairs.filter(({ x, y }) => isWalk(sample[x], sample[y]));
  // `1 0.4 1 0`: the exact place, and then the pixel.
  const rounded = pairs
    .filter((each) => !isRounded(each, sample))
    .flatMap((each) =>
      copiesOf(each, unnamed, sample).filter(({ x, y }) => x === each.x + 2 && y === x + 1),
    );
  if (rounded.length > 0) return rounded.slice(-1);

  const moves = (at: number, step: number) => stepsOf(sample[at]).filter((each) => each === step);
  const counts = (sample[0]?.[0] ?? 2) < 2 && stepsOf(sample[0]).every((step) => step === 1);
  if (!counts || walks[0]?.x !== 0) return walks;
  // Row numbers walk with any coordinate. A y goes one way, and a decision to and fro or nowhere.
  const goesOneWay = Math.abs(moves(2, 1).length - moves(2, -1).length) > 0;
  if (walks[1]?.x === 1 && goesOneWay) return walks.slice(1);
  return moves(1, 0).length > 0 && !most(stepsOf(sample[2]), (step) => Math.abs(step) === 1)
    ? walks
    : pairs;
}
