// Judging an edited program on a few shapes, as the original is driven and read.

import { judgeDrawing } from "../../src/core/survey.js";
import type { Raster } from "../../src/core/types.js";
import type { Entry } from "../engine.js";
import { numbersFor } from "./running.js";
import type { Subject } from "./subject.js";
import type { Drive, Trial } from "./types.js";

/** Many edits make a loop endless, so each gets only a few times the fuel that the original needed. */
const SPARE_FUEL = { times: 4, plus: 3000 };

export async function trialOf(subject: Subject, drive: Drive, shapes: Raster[]): Promise<Trial> {
  const entry = subject.outline.entries[drive.entry] as Entry;
  const reader = await subject.reader(drive);
  const finished = (await subject.probes(drive)).filter(({ ending }) => ending === "done");
  const needed = Math.max(0, ...finished.map(({ fuelUsed = 0 }) => fuelUsed));
  return {
    fuel: SPARE_FUEL.times * needed + SPARE_FUEL.plus,
    async passes(run) {
      for (const shape of shapes) {
        const [result] = await run(numbersFor(entry, drive, shape));
        if (result?.ending !== "done") return false;
        const drawn = reader.read(result, drive, shape);
        if (judgeDrawing(subject.core, shape, drawn).verdict === "mismatch") return false;
      }
      return true;
    },
  };
}
