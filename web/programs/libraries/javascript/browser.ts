// The only globals that a program can see.

import { Recording } from "../../analysis/recording.js";
import type { Session } from "../../analysis/session.js";
import { CANVAS_SIDE, createCanvas } from "./canvas.js";
import { anything, forgiving } from "./forgiving.js";
import { ARRAY_NAMES, countedArrays } from "./memory.js";
import { p5Globals } from "./p5.js";
import { createTimers } from "./timers.js";

const BUILT_IN = `undefined NaN Infinity Object String Number Boolean BigInt Symbol Map Set WeakMap
  WeakSet Date JSON RegExp Promise Error TypeError RangeError parseInt parseFloat isNaN isFinite
  structuredClone`.split(/\s+/);
const IGNORED = "alert confirm module exports performance location localStorage Image Path2D".split(
  " ",
);
const WINDOW = ["window", "self", "globalThis"];
/** Besides the names of the stand-ins in the other files, `createBrowser` defines these. */
const OF_PAGE =
  "Math console print document prompt addEventListener innerWidth innerHeight devicePixelRatio".split(
    " ",
  );

const idle = new Recording(0);
const GLOBALS = new Set([
  ...[BUILT_IN, IGNORED, WINDOW, OF_PAGE, ARRAY_NAMES].flat(),
  ...Object.keys({ ...p5Globals(idle), ...createTimers(idle).globals }),
]);
const METHODS = [
  createCanvas(idle).context,
  Array.prototype,
  String.prototype,
  Number.prototype,
  Map.prototype,
  Set.prototype,
  Function.prototype,
];

export const hasGlobal = (name: string): boolean => GLOBALS.has(name);
export const hasMethod = (name: string): boolean => METHODS.some((each) => name in each);

const show = (value: unknown) =>
  typeof value === "object" && value ? JSON.stringify(value) : String(value);

/** `fields` is what the page's form fields hold at first, and `more` has further globals. */
export function createBrowser(session: Session, fields: Map<string, string>, more: object) {
  const canvas = createCanvas(session);
  const timers = createTimers(session);
  const field = (id: string) => session.answers.field(id, fields.get(id));
  const onLoad: unknown[] = [];
  const elements = new Map<string, object>();
  const print = (...values: unknown[]) => session.print(`${values.map(show).join(" ")}\n`);
  const addEventListener = (type: string, listener: unknown) =>
    /load/i.test(type) && onLoad.push(listener);

  function element(selector: string): object {
    const id = `${selector}`.replace(/^#/, "");
    const size = { width: CANVAS_SIDE, height: CANVAS_SIDE };
    const made =
      elements.get(id) ??
      forgiving({ ...size, id, checked: false, getContext: () => canvas.context }, (name) => {
        if (name === "valueAsNumber") return Number(field(id));
        return name === "value" ? field(id) : undefined;
      });
    elements.set(id, made);
    return made;
  }

  // `document.form1.x1.value`, `document.forms[0].elements["x1"].value` and so on. Only the last
  // name tells which field it is.
  const named = (name: string): object =>
    new Proxy(anything as object, {
      get(_, key) {
        if (typeof key === "symbol" || key === "then") return Reflect.get(anything, key);
        return /^value(AsNumber)?$/.test(key) ? Reflect.get(element(name), key) : named(key);
      },
    });

  const all = (selector: string) => [element(selector)];
  const finders = {
    getElementById: element,
    querySelector: element,
    createElement: element,
    querySelectorAll: all,
    getElementsByClassName: all,
    getElementsByName: all,
    getElementsByTagName: all,
  };
  const globals: Record<string, unknown> = {
    print,
    Math: Object.create(Math),
    console: forgiving({ log: print, info: print, table: print }),
    document: forgiving({ ...finders, addEventListener, write: print, writeln: print }, named),
    prompt: (question?: string) => `${session.answers.text(question)}`,
    addEventListener,
    innerWidth: CANVAS_SIDE,
    innerHeight: CANVAS_SIDE,
    devicePixelRatio: 1,
  };

  // They are kept apart, since merging them for each of two thousand runs takes most of a second.
  const libraries = [more, p5Globals(session), countedArrays(session), timers.globals];
  const standard = (name: string): unknown =>
    Reflect.get(
      BUILT_IN.includes(name)
        ? globalThis
        : (libraries.find((each) => Object.hasOwn(each, name)) ?? {}),
      name,
    );

  function supply(name: string): unknown {
    if (WINDOW.includes(name)) return window;
    if (IGNORED.includes(name)) return anything;
    if (GLOBALS.has(name) || name in more) return standard(name);
    if (fields.has(name)) return element(name);
    throw new ReferenceError(`${name} is not defined`);
  }

  const window = forgiving(globals, standard);
  const scope = new Proxy(globals, {
    has: () => true,
    get: (_, name) => {
      if (typeof name === "symbol") return undefined;
      return name in globals ? globals[name] : supply(name);
    },
  });

  function load(): void {
    for (const listener of [...onLoad, globals.onload]) {
      if (typeof listener === "function") listener(anything);
    }
  }

  /** Drops what a set-up has drawn or scheduled. */
  function forget(): void {
    canvas.forget();
    timers.cancelAll();
  }
  return { scope, window, canvas, timers, load, forget };
}

export type Browser = ReturnType<typeof createBrowser>;
