// The types of what cpp/wasm binds, with a file here for each file there. Not every Emscripten
// that we support can emit them.

import type { BoardBindings } from "./board.js";
import type { CheckBindings } from "./check.js";
import type { ClipBindings } from "./clip.js";
import type { CompareBindings } from "./compare.js";
import type { ExplainBindings } from "./explanation.js";
import type { PracticeBindings } from "./practice.js";
import type { ShapeBindings } from "./samples.js";
import type { StrokeBindings } from "./strokes.js";
import type { SurfaceBindings } from "./surface.js";
import type { SurveyBindings } from "./survey.js";

export type Core = ShapeBindings &
  StrokeBindings &
  SurfaceBindings &
  BoardBindings &
  ExplainBindings &
  ClipBindings &
  CompareBindings &
  PracticeBindings &
  CheckBindings &
  SurveyBindings;

/** One value of a C++ enumeration. `name` is only for the type checker. */
export interface Member<Name extends string> {
  readonly name?: Name;
}

export type Enumeration<Name extends string> = Record<Name, Member<Name>>;

export function nameOf<Name extends string>(all: Enumeration<Name>, member: Member<Name>): Name {
  return (Object.keys(all) as Name[]).find((name) => all[name] === member) as Name;
}

/** An instance of a C++ class, which lives until it is deleted. */
export interface Handle {
  delete(): void;
}
