// The globals of p5.js. Any other, such as `line`, is a call that we do not know.

import type { Recording } from "../../analysis/recording.js";
import { CANVAS_SIDE } from "./canvas.js";
import { anything } from "./forgiving.js";

const IGNORED = `createCanvas background stroke strokeWeight noStroke fill noFill noLoop loop redraw
  frameRate translate scale push pop text textSize textAlign color clear loadPixels noSmooth
  updatePixels rectMode ellipseMode beginShape endShape createButton createP CENTER CORNER POINTS`;
const FROM_MATH = "abs round floor ceil min max sqrt pow sin cos PI".split(" ") as (keyof Math)[];

const STATELESS = {
  ...Object.fromEntries(IGNORED.split(/\s+/).map((name) => [name, anything])),
  ...Object.fromEntries(FROM_MATH.map((name) => [name, Math[name]])),
  ...{
    width: CANVAS_SIDE,
    height: CANVAS_SIDE,
    windowWidth: CANVAS_SIDE,
    windowHeight: CANVAS_SIDE,
  },
  int: (value: unknown) => Math.trunc(Number(value)),
  float: Number,
  sq: (value: number) => value * value,
  createVector: (x: number, y: number) => ({ x, y }),
};

export function p5Globals(recording: Recording): Record<string, unknown> {
  const point = (x: number, y: number) => recording.plot(+x, +y);
  const box = (x: number, y: number, width: number, height = width) =>
    recording.box(+x, +y, width, height);
  const set = (x: number, y: number) => point(Math.floor(x), Math.floor(y));
  return {
    ...STATELESS,
    point,
    vertex: point,
    set,
    ellipse: box,
    circle: box,
    rect: box,
    square: box,
  };
}
