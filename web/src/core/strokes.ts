// A stroke's limits, which part of it each shape takes, and how it crosses to C++.

import { type CoreShape, toCore } from "./crossing.js";
import { type Check, fields, oneOf, refuse, wholeIn } from "./expect.js";
import type { Core, Enumeration, Member } from "./module.js";
import type { Algorithm, Bounds, Brush, Shape, Stroke } from "./types.js";

export const BRUSHES = ["round", "square", "span"] as const;
const MAX_DASH_LENGTHS = 8;

const dashLength = wholeIn(1, 1000);

const dash: Check<number[]> = (value, name) => {
  const isList = Array.isArray(value);
  if (!isList || value.length % 2 !== 0 || value.length > MAX_DASH_LENGTHS) {
    return refuse(value, name, isList, "want.dash");
  }
  return Array.from(value, (length, at) => dashLength(length, `${name}[${at}]`));
};

export const strokeChecks = { width: wholeIn(1, 64), brush: oneOf(BRUSHES), dash };
export const checkStroke: Check<Stroke> = fields({}, strokeChecks);

/** A shape, or the pen that will draw one. */
export type Stroked = Stroke & { kind: Shape["kind"]; algorithm?: Algorithm };

export const takesWidth = ({ kind, algorithm }: Stroked): boolean =>
  kind === "line" ? algorithm !== "wu" : kind !== "clip";

/** The width that it is drawn with, which is 1 if it takes none. */
export const widthOf = (shape: Stroked): number => (takesWidth(shape) && shape.width) || 1;

/** Whether its pixels are just those of its table. */
export const isPlain = (shape: Stroked): boolean => widthOf(shape) === 1 && !shape.dash?.length;

export function withoutStroke<Own extends Shape>(shape: Own): Own {
  const { width: _width, brush: _brush, dash: _dash, ...thin } = shape as Own & Stroke;
  return thin as Own;
}

/** The bounds, moved out on every side by as far as the shape's brush reaches. */
export function widened([minX, minY, maxX, maxY]: Bounds, shape: Shape): Bounds {
  const reach = Math.floor(widthOf(shape) / 2);
  return [minX - reach, minY - reach, maxX + reach, maxY + reach];
}

export interface CoreStroke {
  width: number;
  brush: Member<Brush>;
  dash: readonly number[];
}

export interface StrokeBindings {
  Brush: Enumeration<Brush>;
}

export function strokeToCore(core: Core, stroke: Stroke): CoreStroke {
  const { width = 1, brush = "round", dash: lengths = [] } = stroke;
  return { width, brush: core.Brush[brush], dash: lengths };
}

/** As `toCore`, but to be drawn with its stroke. Tables and verdicts never see one. */
export function toStrokedCore(core: Core, shape: Shape): CoreShape & { stroke?: CoreStroke } {
  const thin = toCore(core, shape);
  return isPlain(shape) ? thin : { ...thin, stroke: strokeToCore(core, shape as Stroke) };
}
