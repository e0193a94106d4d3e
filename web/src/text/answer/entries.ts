// What every way of reading an answer produces.

import { quote, type RefusalKey, refusal } from "../../locales/refusal.js";
import { isNumber } from "../number.js";
import { hasDigit } from "./words.js";

/** Far enough for any pixel of `equation`, and near enough for C++ to subtract two in 32 bits. */
const REACH = 1_002_000_000;

/** Most cells, which are read at a fraction of the cost. */
const WHOLE = /^-?\d+$/;

/** A number, and how far it may be from the truth, given how it was written. */
export interface Given {
  value: number;
  tolerance: number;
}

/** `1/10`, `0.1` or `-3`. Two decimals or more may have been rounded or cut: 0.33 is 1/3. */
export function readGiven(text: string): Given | undefined {
  if (WHOLE.test(text)) return { value: Number(text), tolerance: 0 };
  const [over = "", under = "1", ...rest] = text
    .replace(/\s|(?<=\d)\.{3}$/g, "")
    .replace(",", ".")
    .split("/");
  if (rest.length > 0 || !isNumber(over) || !isNumber(under) || Number(under) === 0)
    return undefined;
  const places = over.toLowerCase().split("e")[0]?.split(".")[1]?.length ?? 0;
  // Programs in single precision drift in the fifth place or so.
  const tolerance = places < 2 ? 0 : 0.999 * 10 ** -Math.min(places, 4);
  return { value: Number(over) / Number(under), tolerance };
}

/** `(3, 4)`, `3,4` or `3 4`. */
export function readPair(text: string): Given[] | undefined {
  const numbers = (text.match(/[^\s,;、()[\]]+/g) ?? []).map(readGiven);
  return numbers.length === 2 && numbers.every((each) => each !== undefined) ? numbers : undefined;
}

export interface TextLine {
  /** From 1. */
  number: number;
  text: string;
}

export function refuseLine(line: TextLine, key: RefusalKey, ...terms: (string | number)[]): never {
  throw refusal(RangeError, key, line.number, quote(line.text), ...terms);
}

/** A column that may be a decision variable. */
export interface Values {
  /** As it was written, and empty if the column has no name. */
  heading: string;
  /** Value, tolerance, … for each pixel. NaN is a blank. */
  numbers: number[];
}

/** Which columns, counted from 0, hold what. */
export interface Choice {
  x: number;
  y: number;
  decision?: number;
}

/** The first rows of a table whose columns a student may pick. */
export interface Preview {
  headings: string[];
  rows: string[][];
  /** What the numbers themselves suggest, if they do. */
  guess?: Choice;
}

function coordinate(line: TextLine, text: string): number {
  if (text === "NaN") return Number.NaN;
  const value = readGiven(text)?.value ?? Number.NaN;
  if (!(Math.abs(value) <= REACH)) refuseLine(line, "answer.notWhole", quote(text));
  return value + 0;
}

export class Entries {
  /** x, y, x, y, …: whole pixels, in the order listed. Empty if a program ran and drew nothing. */
  readonly cells: number[] = [];
  readonly values: Values[] = [];
  /**
   * x, y, … as printed, only if they are not all whole. What is not a finite number is NaN here,
   * and its row is in neither `cells` nor `values`. The other rows are rounded half up in `cells`.
   */
  unrounded?: number[];
  /** Whether the pixels' heading calls them the next ones, as `(xₖ₊₁, yₖ₊₁)` does. */
  listsNext = false;
  /** Lines that were taken for titles or remarks. */
  readonly skipped: TextLine[] = [];
  /** The table, if its columns were told apart by something other than their names. */
  preview?: Preview;
  /** By place among a row's values, so that an ellipse's p2 goes on where its p1 ends. */
  readonly #columns: Values[] = [];

  add(line: TextLine, xText: string, yText: string, values: [string, string][] = []): void {
    const [x, y] = [coordinate(line, xText), coordinate(line, yText)];
    if (!Number.isInteger(x) || !Number.isInteger(y)) this.unrounded ??= this.cells.slice();
    this.unrounded?.push(x, y);
    if (Number.isNaN(x + y)) return;
    for (let at = 0; at < Math.max(values.length, this.#columns.length); at++) {
      const [heading = "", text = ""] = values[at] ?? [];
      const given = readGiven(text);
      const isBlank = !hasDigit(text) && !text.includes("NaN");
      if (!given && !isBlank) refuseLine(line, "answer.decision", quote(text));
      if (given) this.#columns[at] ??= this.#open(heading);
      this.#columns[at]?.numbers.push(given?.value ?? Number.NaN, given?.tolerance ?? 0);
    }
    this.cells.push(Math.floor(x + 0.5), Math.floor(y + 0.5));
  }

  skip(line: TextLine): void {
    if (this.skipped.at(-1)?.number !== line.number) this.skipped.push(line);
  }

  #open(heading: string): Values {
    const column = { heading, numbers: this.cells.map((_, at) => (at % 2 ? 0 : Number.NaN)) };
    this.values.push(column);
    return column;
  }
}
