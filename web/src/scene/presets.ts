import type { Point } from "../core/types.js";
import { FIRST_SCENE, type PresetName, type Scene, type View } from "./scene.js";

const screen = { yAxis: "down", grid: false, trueLine: false, dots: false } as const;
const CLASSIC_VIEW: View = { ...screen, cellSize: 5 };

/** The board of `classic`, in CSS pixels. element/layout.css has the same numbers. */
export const CLASSIC_SIZE: Point = [550, 400];

// Their colours are in ui/theme.css, and board sizes in element/layout.css.
const PRESETS: Record<PresetName, Partial<Scene>> = {
  classic: {
    mode: "draw",
    pen: { kind: "line", algorithm: "error-term" },
    view: CLASSIC_VIEW,
  },
  derivation: {
    mode: "explain",
    shapes: [{ kind: "line", from: [0, 0], to: [7, 4], algorithm: "bresenham" }],
    selected: 0,
    step: 1,
    pen: { kind: "line", algorithm: "bresenham" },
    view: { ...FIRST_SCENE.view, dots: true },
  },
  "midpoint-lab": {
    mode: "draw",
    pen: { kind: "line", algorithm: "midpoint", includeLast: false },
    view: { ...screen, cellSize: 1 },
  },
};

export function withPreset(scene: Scene, preset: PresetName): Scene {
  return { ...scene, shapes: [], selected: null, step: null, preset, ...PRESETS[preset] };
}

/** Squared paper with room for a picture, and the origin near its corner. */
function paper(labWidth: number): View {
  // A phone has the board across its whole width, and about square.
  const [across, up] = [labWidth < 660 ? 32 : 46, 32];
  return { ...FIRST_SCENE.view, center: [across / 2 - 2.5, up / 2 - 2.5], span: [across, up] };
}

/** What the one-file page opens with when its address asks for nothing. */
export function firstDrawing(labWidth: number): Scene {
  const shapes: Scene["shapes"] = [{ kind: "line", from: [2, 3], to: [14, 8] }];
  return { ...FIRST_SCENE, shapes, mode: "draw", step: null, view: paper(labWidth) };
}

/** Moves a drawing to the board of `classic`, or back to paper. It stays the right way up. */
export function onClassicBoard(scene: Scene, on: boolean, labWidth: number): Scene {
  const view = on ? CLASSIC_VIEW : paper(labWidth);
  const { yAxis } = scene.shapes.length > 0 ? scene.view : view;
  return { ...scene, preset: on ? "classic" : null, view: { ...view, yAxis } };
}

/** Whether the board imitates a screen, with cell (0, 0) in its corner. */
export function isScreen({ preset }: Scene): boolean {
  return preset === "classic" || preset === "midpoint-lab";
}
