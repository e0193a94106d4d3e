// The lesson's figures, which both languages share. `![Caption](figure:name)` places one.
// A figure that is named after a section is also that section's "Show on the board".

const line = (/** @type {number[]} */ to, algorithm = "bresenham") => ({
  kind: "line",
  from: [0, 0],
  to,
  algorithm,
});
const clipped = (/** @type {string} */ algorithm) => ({
  kind: "clip",
  from: [-4, 3],
  to: [12, 11],
  window: [0, 0, 12, 7],
  algorithm,
});

const closeUp = { dots: true, center: [2.6, 1.3], span: [7, 4.8] };

const otherOctants = [
  [3, 7],
  [-3, 7],
  [-7, 3],
  [-7, -3],
  [-3, -7],
  [3, -7],
  [7, -3],
];

/** `tall` gives the board more height. The rest, apart from `controls`, is the scene. */
export const FIGURES = {
  opening: { controls: "none", shapes: [line([17, 6])] },
  equation: { controls: "none", tall: true, shapes: [line([3, 8], "equation")] },
  dda: { controls: "steps formula", tall: true, shapes: [line([3, 8], "dda")], step: 1 },
  "error-term": { controls: "steps plot", shapes: [line([7, 3], "error-term")], step: 1 },
  bresenham: { controls: "steps", shapes: [line([5, 2])], step: 2, view: closeUp },
  loop: { controls: "steps formula", shapes: [line([7, 3])], step: 1 },
  midpoint: { controls: "steps", shapes: [line([5, 2], "midpoint")], step: 2, view: closeUp },
  octants: {
    controls: "none",
    tall: true,
    shapes: [...otherOctants, [7, 3]].map((to) => line(to)),
  },
  tie: { controls: "formula", shapes: [line([8, 3])], step: 3 },
  reversed: {
    controls: "none",
    shapes: [line([12, 3])],
    mode: "compare",
    compare: { algorithm: "bresenham", reversed: true },
  },
  wu: { controls: "none", shapes: [line([24, 5], "wu")], view: { trueLine: false } },
  // web/src/learn/brushes.ts draws the lines, and turns them.
  brushes: {
    controls: "none",
    shapes: [],
    mode: "draw",
    view: { grid: false, trueLine: false, center: [0, 0], span: [90, 29] },
  },
  circle: {
    controls: "steps formula",
    tall: true,
    shapes: [{ kind: "circle", center: [0, 0], radius: 7 }],
    step: 2,
  },
  ellipse: {
    controls: "steps",
    tall: true,
    shapes: [{ kind: "ellipse", center: [0, 0], radii: [8, 6] }],
    step: 6,
    view: { center: [5, 3], span: [14, 9] },
  },
  "cohen-sutherland": {
    controls: "steps formula",
    tall: true,
    shapes: [clipped("cohen-sutherland")],
    step: 0,
  },
  "liang-barsky": {
    controls: "steps formula",
    tall: true,
    shapes: [clipped("liang-barsky")],
    step: 0,
  },
  practice: {
    controls: "none",
    shapes: [line([7, 2])],
    mode: "practice",
    practice: { exercise: "pixels", level: "fixed", problems: 1 },
  },
};
