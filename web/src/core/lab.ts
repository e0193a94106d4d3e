import { readAnswer } from "../text/answer/index.js";
import { judge, resultOf } from "./check.js";
import { clip } from "./clip.js";
import { fields, flag, oneOf, refuse, wholeIn } from "./expect.js";
import type { Core } from "./module.js";
import { checkProgram } from "./programs.js";
import { pixelsOf, stepCount, stepsOf } from "./samples.js";
import { checkAnyShape, checkClip, checkShape, EVERYWHERE } from "./shapes.js";
import { createSurface } from "./surface.js";
import type { Lab, Shape, Trace } from "./types.js";
import { loadCore } from "./wasm.js";

const amount = wholeIn(0, Number.MAX_SAFE_INTEGER);
const checkRange = fields({}, { start: amount, count: amount });
const checkOptions = fields({}, { lang: oneOf(["en", "zh-CN"]), ordered: flag });

/** Not `instanceof`, which fails for bytes from another frame. */
function checkText(text: string | Uint8Array, name: string): string | Uint8Array {
  const fits = typeof text === "string" || text?.[Symbol.toStringTag] === "Uint8Array";
  return fits ? text : refuse(text, name, false, "want.text");
}

function trace(core: Core, shape: Shape, range: unknown): Trace {
  const length = stepCount(core, shape);
  const { start = 0, count = length } = checkRange(range, "range");
  return { length, steps: stepsOf(core, shape, start, Math.min(start + count, length)) };
}

/** Starts the WebAssembly module, once. Later calls share it. */
export async function load(): Promise<Lab> {
  const core = await loadCore();
  return {
    pixels: (shape) => pixelsOf(core, checkAnyShape(shape, "shape"), EVERYWHERE),
    trace: (shape, range = {}) => trace(core, checkShape(shape, "shape"), range),
    check(shape, answer, options = {}) {
      const checked = checkShape(shape, "shape");
      checkText(answer, "answer");
      const { lang, ordered } = checkOptions(options, "options");
      return resultOf(judge(core, checked, readAnswer(answer), ordered), lang);
    },
    checkProgram: async (source, options = {}) =>
      checkProgram(core, checkText(source, "source"), options),
    clip: (problem) => clip(core, checkClip(problem, "clip")),
    surface: (width, height) => createSurface(core, width, height),
  };
}
