// How many turns of loops, and calls, a run may take.

import { LIMITS } from "../engine.js";
import type { Recording } from "./recording.js";

/**
 * A program that loops for ever on one shape often does on a thousand, which would take seconds.
 * From then on it gets a few times what its finished runs needed, and more for larger numbers.
 */
export class Allowance {
  #mostNeeded: number | undefined;
  #hasRunDry = false;

  fuelFor(numbers: number[]): number {
    if (!this.#hasRunDry || this.#mostNeeded === undefined) return LIMITS.fuel;
    const largest = Math.ceil(Math.max(0, ...numbers.map(Math.abs)));
    return Math.min(LIMITS.fuel, 4 * this.#mostNeeded + 2000 + 100 * largest);
  }

  note({ ending, fuelUsed, hasDrawn }: Recording): void {
    if (ending === "endless-loop") this.#hasRunDry = true;
    else if (hasDrawn) this.#mostNeeded = Math.max(this.#mostNeeded ?? 0, fuelUsed);
  }
}
