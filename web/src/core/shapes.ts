import { refusal } from "../locales/refusal.js";
import {
  type Check,
  fields,
  flag,
  numberIn,
  oneOf,
  pairOf,
  record,
  refuse,
  wholeIn,
} from "./expect.js";
import { NOTATIONS } from "./notations.js";
import { strokeChecks } from "./strokes.js";
import type { Bounds, Clip, Raster, Shape } from "./types.js";

export const RASTER_KINDS = ["line", "circle", "ellipse"] as const;
export const KINDS = [...RASTER_KINDS, "clip"] as const;
export const CLIP_ALGORITHMS = ["cohen-sutherland", "liang-barsky"] as const;
export const EDGE_ORDERS = ["LRBT", "TBRL"] as const;
export const ALGORITHMS = ["equation", "dda", "error-term", "bresenham", "midpoint", "wu"] as const;
export const CIRCLE_ALGORITHMS = ["midpoint", "bresenham"] as const;
export const TIES = ["auto", "diagonal", "straight", "symmetric"] as const;

export const MAX_COORDINATE = 1_000_000;
export const MAX_RADIUS = 10_000;
export const ALL_STEPS = 2 ** 31 - 1;
export const EVERYWHERE: Bounds = [-2e9, -2e9, 2e9, 2e9];

export const coordinate = numberIn(-MAX_COORDINATE, MAX_COORDINATE);
export const wholeCoordinate = wholeIn(-MAX_COORDINATE, MAX_COORDINATE);
export const radius = wholeIn(0, MAX_RADIUS);
export const notation = oneOf(NOTATIONS);
export const conventions = { algorithm: oneOf(ALGORITHMS), tie: oneOf(TIES), includeLast: flag };

const point = pairOf(coordinate);
const center = pairOf(wholeCoordinate);
const { width } = strokeChecks;
const checks = {
  line: fields(
    { kind: oneOf(["line"]), from: point, to: point },
    { ...conventions, notation, ...strokeChecks },
  ),
  circle: fields(
    { kind: oneOf(["circle"]), center, radius },
    { algorithm: oneOf(CIRCLE_ALGORITHMS), notation, width },
  ),
  ellipse: fields(
    { kind: oneOf(["ellipse"]), center, radii: pairOf(radius) },
    { algorithm: oneOf(["midpoint"]), notation, width },
  ),
};

export const checkShape: Check<Raster> = (value, name) =>
  checks[oneOf(RASTER_KINDS)(record(value, name).kind, `${name}.kind`)](value, name);

export const edgeOrder = oneOf(EDGE_ORDERS);

/** Rounded to thousandths here, so that C++ cannot find it empty after all. */
export const clipWindow: Check<Bounds> = (value, name) => {
  if (!Array.isArray(value) || value.length !== 4) return refuse(value, name, false, "want.window");
  const [xmin = 0, ymin = 0, xmax = 0, ymax = 0] = Array.from(
    value,
    (each, at) => Math.round(coordinate(each, `${name}[${at}]`) * 1000) / 1000 + 0,
  );
  for (const [axis, low, high] of [
    ["x", xmin, xmax],
    ["y", ymin, ymax],
  ] as const) {
    if (high <= low)
      throw refusal(RangeError, high < low ? "window.inverted" : "window.empty", axis, low, high);
  }
  return [xmin, ymin, xmax, ymax];
};

const clipFields = fields(
  { from: point, to: point, window: clipWindow },
  { algorithm: oneOf(CLIP_ALGORITHMS), edgeOrder },
);

export const checkClip: Check<Clip> = (value, name) => ({
  kind: "clip",
  ...clipFields(value, name),
});

export const checkAnyShape: Check<Shape> = (value, name) =>
  (oneOf(KINDS)(record(value, name).kind, `${name}.kind`) === "clip" ? checkClip : checkShape)(
    value,
    name,
  );
