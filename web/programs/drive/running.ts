// Putting a shape into a program.

import type { Point, Raster } from "../../src/core/types.js";
import type { Entry, Run } from "../engine.js";
import type { Runner } from "../runner.js";
import type { Drive, Part } from "./types.js";

/** The part of a drive that says how the program is run. */
export type Call = Pick<Drive, "kind" | "entry" | "parts" | "unit">;

function partsOf(shape: Raster): Partial<Record<Part, number>> {
  if (shape.kind === "line") {
    return { x1: shape.from[0], y1: shape.from[1], x2: shape.to[0], y2: shape.to[1] };
  }
  const [cx, cy] = shape.center;
  if (shape.kind === "circle") return { cx, cy, r: shape.radius };
  return { cx, cy, a: shape.radii[0], b: shape.radii[1] };
}

/** A curve whose centre cannot be put in is drawn about the origin, and must be moved by this. */
export function centerLeftOut({ parts }: Call, shape: Raster): Point {
  return shape.kind === "line" || parts.includes("cx") ? [0, 0] : shape.center;
}

export function numbersFor(entry: Entry, { parts, unit = 1 }: Call, shape: Raster): number[] {
  const values = partsOf(shape);
  return entry.inputs.map(({ usual }, at) => {
    const value = values[parts[at] ?? "usual"];
    return value === undefined ? (usual ?? 1) : value * unit;
  });
}

/** As with the runner, there may be fewer runs than shapes. */
export type RunShapes = (call: Call, shapes: Raster[]) => Promise<Run[]>;

export function shapeRunner(runner: Runner, entries: Entry[]): RunShapes {
  return (call, shapes) =>
    runner.run(
      call.entry,
      shapes.map((shape) => numbersFor(entries[call.entry] as Entry, call, shape)),
    );
}
