// The board is lent to the shapes that the checker opens. The student's own comes back for the other tabs.

import type { Shape } from "../../src/core/types.js";
import { withProblem } from "../../src/scene/edits.js";
import { inPlaceOf, kindOf } from "../../src/scene/kinds.js";
import type { Scene } from "../../src/scene/scene.js";
import type { Context } from "../../src/ui/context.js";

export class Loan {
  #lent?: { own: Scene; shapes: Scene["shapes"] };
  #isAsked = false;

  constructor(private readonly context: Context) {}

  /** The student's scene, unless the host has since put in another, which also clears the history. */
  get #own(): Scene | undefined {
    const { scene, canUndo } = this.context.store;
    return canUndo || this.#lent?.shapes === scene.shapes ? this.#lent?.own : undefined;
  }

  open(shape: Shape): void {
    const { store, readonly, attempt } = this.context;
    const own = this.#own ?? store.scene;
    const pen = { ...store.scene.pen, kind: shape.kind };
    const opened = inPlaceOf(store.active, pen, kindOf(shape).numbers(shape));
    // Where edits are forbidden, looking at another shape is still only looking.
    attempt(() => store[readonly ? "navigate" : "edit"](withProblem(store.scene, opened)));
    this.#lent = { own, shapes: store.scene.shapes };
  }

  /**
   * The link "Explain step 4" asks for the opened shape in another tab, so there it stays. The tab
   * changes before the click has bubbled, so this listens on the way down.
   */
  readonly keepIfAsked = {
    capture: true,
    handleEvent: (): void => {
      this.#isAsked = true;
      setTimeout(() => {
        this.#isAsked = false;
      });
    },
  };

  end(): void {
    const { store } = this.context;
    const own = this.#own;
    const isChanged = this.#lent?.shapes !== store.scene.shapes;
    this.#lent = undefined;
    if (!own || this.#isAsked) return;
    const { shapes, selected, pen, step, view } = own;
    // Draw has a view of its own.
    const back = { shapes, selected, pen, ...(store.scene.mode !== "draw" && { step, view }) };
    // What the student made of the opened shape can be had again by undo.
    if (isChanged) store.edit({ ...store.scene, ...back });
    else store.navigate(back, "edit");
  }
}
