// Pixels that a function hands back instead of drawing.

import type { Hooks } from "./hooks.js";

type Pixel = [x: number, y: number];

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((each) => typeof each === "number");

export function pixelOf(value: unknown): Pixel | undefined {
  if (typeof value !== "object" || !value) return undefined;
  const { x, y } = Array.isArray(value) ? { x: value[0], y: value[1] } : (value as never);
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

function pixelsIn(value: unknown, columns: boolean, depth = 0): Pixel[] {
  if (typeof value !== "object" || !value || depth > 2) return [];
  const listed = Array.isArray(value) || value instanceof Set;
  const parts: unknown[] = listed ? [...value] : Object.values(value);
  const [xs, ys] = parts;
  if (isNumbers(xs) && isNumbers(ys) && xs.length === ys.length) {
    const paired = columns || !listed || (parts.length === 2 && xs.length !== 2);
    if (paired) return xs.map((x, at) => [x, ys[at] as number]);
  }
  const pixels = listed && !columns ? parts.map(pixelOf).filter((pixel) => !!pixel) : [];
  if (pixels.length > 0) return pixels;
  const lists = parts.map((part) => pixelsIn(part, false, depth + 1));
  return listed && !columns ? lists.flat() : (lists.find(({ length }) => length > 0) ?? []);
}

/** As x, y, line, …: those in a function's result, or else in the lists that it added to. */
export function pixelsHandedBack(result: unknown, lists: unknown[], hooks: Hooks): number[] {
  if (Object.prototype.toString.call(result) === "[object Generator]") {
    return Array.from(result as Generator, (value) => {
      const pixel = pixelOf(value);
      return (pixel ? [pixel] : pixelsIn(value, false)).flatMap((each) => [
        ...each,
        hooks.lastReturn.line,
      ]);
    }).flat();
  }
  const { line, columns } = hooks.lastReturn;
  const returned = pixelsIn(result, columns);
  const lines = new Map([...hooks.collected].map(([value, at]) => [`${pixelOf(value)}`, at]));
  const pixels = returned.length > 0 ? returned : pixelsIn(lists, true);
  return pixels.flatMap((pixel) => [...pixel, lines.get(`${pixel}`) ?? line]);
}
