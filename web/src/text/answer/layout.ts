// Takes the one reading of a table's columns that is left, or else asks, and adds rows by it.

import { quote, type RefusalKey, refusal } from "../../locales/refusal.js";
import { type Comma, commaIn, withoutComma } from "./commas.js";
import {
  type Choice,
  type Entries,
  type Preview,
  readGiven,
  refuseLine,
  type TextLine,
} from "./entries.js";
import type { Column } from "./names.js";
import {
  AXES,
  differences,
  isCounter,
  isRounded,
  isRowAhead,
  most,
  namedReadings,
  placesOf,
  type Reading,
  type Sample,
  shiftOf,
  survivors,
  unnamedReadings,
} from "./readings.js";

export interface Layout {
  columns: Column[];
  /** One for each pixel in a row. */
  pixels: { x: number; y: number; values: number[] }[];
  /** Columns of another reading, which may be passed over only while they give the same pixel. */
  twins?: { own: number; other: number; shift: number }[];
  comma?: Comma;
  /** Why such a row cannot be read. */
  doubt?: RefusalKey;
  /** What the column picker would show. */
  preview?: Preview;
}

const PREVIEW = { rows: 6, columns: 16 };
/** So many pixels in a row under a heading are a circle's or an ellipse's mirror images. */
const MIRROR_IMAGES = 4;

/** The refusal of a table that a student can still settle, by picking its columns. */
export const previews = new WeakMap<object, Preview>();

const numberIn = (cell = "", comma?: Comma) =>
  readGiven(withoutComma(cell, comma) ?? cell)?.value ?? Number.NaN;

/** Undefined if the readings differ by more than a fixed shift, such as a circle's centre. */
function twinsOf(own: Reading, others: Reading[], sample: Sample): Layout["twins"] {
  const twins = others.flatMap((reading) =>
    AXES.map((axis) => ({
      own: own[axis],
      other: reading[axis],
      shift: shiftOf(sample[own[axis]], sample[reading[axis]]) ?? Number.NaN,
    })),
  );
  const [x, y] = twins;
  // A centre moves both columns, so a second x alone must be the same x.
  const isHalfMoved = x && y && (x.own === x.other || y.own === y.other) && x.shift + y.shift !== 0;
  return isHalfMoved || twins.some(({ shift }) => Number.isNaN(shift)) ? undefined : twins;
}

/** A colour, the unrounded pixel, or the 2x and 2y of a circle's table: plainly no decision. */
function isEcho(column: number[] = [], pixel: (number[] | undefined)[]): boolean {
  const follows = (axis: number[] = [], scale: number) =>
    most(
      differences(
        column,
        axis.map((value) => scale * value),
      ),
      (each) => Math.abs(each) < 1,
    );
  const isConstant = column.every((value) => value === column[0]);
  return (
    column.length > 2 && (isConstant || pixel.some((axis) => follows(axis, 1) || follows(axis, 2)))
  );
}

/** Under a heading, two columns of x are rivals. In a list they are two pixels. */
export function layoutOf(
  columns: Column[],
  rows: string[][],
  headed: boolean,
  choice?: Choice,
): Layout {
  const cells = columns.map((_, at) => rows.map((row) => row[at] ?? ""));
  const comma = commaIn(cells);
  const sample = cells.map((column) => column.map((cell) => numberIn(cell, comma)));
  const having = (role: Column["role"]) => placesOf(columns, (each) => each.role === role);
  const isIndex = (at: number) =>
    columns[at]?.role === "index" || (at === 0 && isCounter(sample[0]));
  const layout: Layout = { columns, pixels: [], comma };

  const named = namedReadings(columns);
  const isGuess = named.length === 0 && having("unnamed").length > 2;
  const isSeries =
    !headed &&
    named.length > (rows.length > 1 ? 2 : 1) &&
    named.every(({ claim }) => claim === named[0]?.claim);
  const free = placesOf(columns, (_, at) => !isIndex(at));
  let left = isSeries ? named : survivors(named, free, columns, sample);
  if (isGuess) left = unnamedReadings(having("unnamed"), sample);
  const own = left.at(-1);
  const rivals = left.length > 1 && !isGuess && !isSeries && left.length < MIRROR_IMAGES;
  const twins = own && rivals ? twinsOf(own, left.slice(0, -1), sample) : undefined;
  if (own && twins && (headed || twins.every(({ shift }) => shift === 0))) {
    left = [own];
    layout.twins = twins;
  } else if (own?.claim === "drawn" && left.length === 1) {
    // Whole x and y beside `Pixel` say it again, unless they are the pixel before or after it.
    layout.twins = named
      .filter((each) => each.claim === "plain" && isRounded(each, sample) && rows.length > 2)
      .filter((each) => !isRowAhead(own, each, sample) && !isRowAhead(each, own, sample))
      .map((each) => twinsOf(own, [each], sample))
      .find(Boolean);
  }

  const isUsed = (at: number) => left.some(({ x, y }) => at === x || at === y);
  const pixel = own ? [sample[own.x], sample[own.y]] : [];
  const spare = having("unnamed").filter(
    (at) => !headed && !isUsed(at) && !isIndex(at) && !isEcho(sample[at], pixel),
  );
  const values = placesOf(
    columns,
    ({ role }, at) => !isUsed(at) && (role === "value" || (spare.length < 3 && spare.includes(at))),
  );
  // Decimals are called unrounded only if no unfamiliar column could be their rounding.
  const mayBeRounding = (at: number) =>
    !isIndex(at) && isRounded({ x: at, y: at }, sample) && new Set(sample[at]).size > 1;
  const [xs, ys] = [having("x").length, having("y").length];

  if (isGuess && left.length !== 1) layout.doubt = "answer.columns";
  else if (headed && left.length > 1 && left.length < MIRROR_IMAGES)
    layout.doubt = "answer.twoColumns";
  else if (!headed && xs !== ys && left.length !== 1)
    return { ...layout, doubt: "answer.unpaired" };
  else if (left.length > 1 && spare.length > 0) layout.doubt = "answer.stray";
  else if (own && !isRounded(own, sample) && having("other").some(mayBeRounding))
    layout.doubt = "answer.rounding";

  if ((isGuess || layout.doubt || layout.twins) && columns.length <= PREVIEW.columns) {
    layout.preview = {
      headings: columns.map(({ heading }) => heading),
      rows: rows.slice(0, PREVIEW.rows),
      guess:
        isGuess && own && !layout.doubt ? { x: own.x, y: own.y, decision: values[0] } : undefined,
    };
    if (choice && Math.max(choice.x, choice.y) < columns.length) {
      const picked = choice.decision === undefined ? [] : [choice.decision];
      return { columns, comma, preview: layout.preview, pixels: [{ ...choice, values: picked }] };
    }
  }
  if (layout.doubt) return layout;
  const each = values.length % left.length === 0 ? values.length / left.length : 0;
  layout.pixels = left.map(({ x, y }, at) => ({
    x,
    y,
    values: values.slice(at * each, (at + 1) * each),
  }));
  return layout;
}

export function doubtOf(line: TextLine, { doubt, columns, preview }: Layout): Error {
  const error = refusal(
    RangeError,
    doubt ?? "answer.stray",
    line.number,
    quote(line.text),
    columns.length,
  );
  if (preview) previews.set(error, preview);
  return error;
}

export function addRow(into: Entries, line: TextLine, cells: string[], layout: Layout): void {
  const { columns, comma, twins } = layout;
  if (!twins) into.preview ??= layout.preview;
  for (const { own, other, shift } of twins ?? []) {
    if (Math.abs(numberIn(cells[own], comma) - numberIn(cells[other], comma) - shift) > 0)
      throw doubtOf(line, { ...layout, doubt: "answer.twoPixels" });
  }
  const cell = (at: number) =>
    withoutComma(cells[at] ?? "", comma) ??
    refuseLine(line, "answer.comma", quote(cells[at] ?? ""));
  for (const { x, y, values } of layout.pixels) {
    const named = values.map((at): [string, string] => [columns[at]?.heading ?? "", cell(at)]);
    into.listsNext ||= columns[x]?.claim === "next";
    into.add(line, cell(x), cell(y), named);
  }
}
