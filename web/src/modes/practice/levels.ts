import type { Shape } from "../../core/types.js";
import type { Translator } from "../../locales/index.js";
import { kindOf } from "../../scene/kinds.js";
import { LEVELS, type Pen, type Practice } from "../../scene/scene.js";

export type Level = Practice["level"];

/** A curve has no direction and no ties: only its centre can vary. */
const CURVE_LEVELS: Level[] = ["first-octant", "any"];

/** The levels that differ for this style. "fixed" needs a selected shape to be the problem. */
export function levelsFor(style: Pen, selected: Shape | undefined, current: Level): Level[] {
  if (style.kind === "clip") {
    // Clipping problems are the same at every level.
    const random = current === "fixed" ? "first-octant" : current;
    return selected?.kind === "clip" ? [random, "fixed"] : [random];
  }
  const differs = (level: Level) => kindOf(style).hasConventions || CURVE_LEVELS.includes(level);
  return LEVELS.filter((level) =>
    level === "fixed" ? selected : differs(level) || level === current,
  );
}

export function levelName(t: Translator, style: Pen, level: Level): string {
  if (level === "fixed" || kindOf(style).hasConventions) return t(`level.${level}`);
  if (style.kind === "clip") return t("level.mixed");
  return t(level === "first-octant" ? "level.origin" : "level.anywhere");
}
