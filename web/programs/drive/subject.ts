import type { Core } from "../../src/core/module.js";
import type { Outline, Run } from "../engine.js";
import type { Runner } from "../runner.js";
import { probe } from "./probes.js";
import { Reader } from "./reading.js";
import { type Call, type RunShapes, shapeRunner } from "./running.js";
import type { Drive } from "./types.js";

function remembered<Value>(known: Map<string, Value>, key: unknown[], make: () => Value): Value {
  const name = JSON.stringify(key);
  if (!known.has(name)) known.set(name, make());
  return known.get(name) as Value;
}

/** A compiled program, and what probing has shown of it so far. */
export class Subject {
  readonly run: RunShapes;
  readonly #probes = new Map<string, Promise<Run[]>>();
  readonly #readers = new Map<string, Reader>();

  constructor(
    readonly core: Core,
    runner: Runner,
    readonly outline: Outline,
  ) {
    this.run = shapeRunner(runner, outline.entries);
  }

  probes(call: Call): Promise<Run[]> {
    const { kind, entry, parts, unit } = call;
    return remembered(this.#probes, [kind, entry, parts, unit], () => probe(this.run, call));
  }

  async reader(call: Call & Pick<Drive, "reads">): Promise<Reader> {
    const { kind, entry, parts, unit, reads } = call;
    const runs = await this.probes(call);
    const make = () => new Reader(this.outline, reads, runs);
    return remembered(this.#readers, [kind, entry, parts, unit, reads], make);
  }
}
