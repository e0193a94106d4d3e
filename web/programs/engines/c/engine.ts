// The engine for C and C++: real clang, with stand-ins for the libraries that labs draw with.

import type { Plan } from "../../analysis/plan.js";
import type { CreateEngine } from "../../engine.js";
import { EVERY_HEADER, libraryOf } from "../../libraries/c/index.js";
import { build } from "./build.js";
import { Clang } from "./clang.js";
import { dialectOf, modernize } from "./dialects.js";
import { Machine } from "./machine.js";
import { loadToolchain } from "./toolchain.js";

const CONSTRUCTORS = "__wasm_call_ctors";

export const createEngine: CreateEngine = async (files, parse) => {
  const clang = new Clang(await loadToolchain(files));
  const { output } = await clang.preprocess(EVERY_HEADER);
  const library = libraryOf(parse(new TextDecoder().decode(output)));
  let loaded: { plans: Plan[]; module: WebAssembly.Module } | undefined;
  /** By the set-up that each has run. */
  const machines = new Map<string, Machine>();
  return {
    library,
    script: modernize,
    dialect: dialectOf,
    async load(program) {
      machines.clear();
      const { wasm, failures } = await build(clang, program, library);
      loaded = wasm && { plans: program.plans, module: await WebAssembly.compile(wasm) };
      return failures;
    },
    run(plan, session) {
      if (!loaded) throw new RangeError("No program has compiled");
      const name = `plan${loaded.plans.indexOf(plan)}`;
      const setUp = [CONSTRUCTORS, ...plan.setUp.map((_, part) => `${name}_${part}`)];
      // A set-up is run once and kept, unless the constants that it works from are replaced.
      const isKept = plan.replaced.size === 0;
      const key = isKept ? JSON.stringify(plan.setUp) : "";
      const machine = machines.get(key) ?? new Machine(loaded.module, isKept ? setUp : [], session);
      machines.set(key, machine);
      machine.run(isKept ? [] : setUp, name, session);
    },
  };
};
