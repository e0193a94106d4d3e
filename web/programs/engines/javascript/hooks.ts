import { Stop } from "../../analysis/recording.js";
import type { Session } from "../../analysis/session.js";

/** What an instrumented program calls, in one run. */
export class Hooks {
  /** The source line that is running. */
  line = 0;
  /** Functions, classes and objects by name, and also by name and line, since names can repeat. */
  readonly defined = new Map<string, unknown>();
  /** The top-level variables that the plan sets or reads. */
  globals: Record<string, unknown> = {};
  readonly collected = new Map<object, number>();
  window: unknown;
  /** `columns`: it was written like `[xs, ys]`, which two pairs would otherwise resemble. */
  lastReturn = { line: 0, columns: false };

  constructor(readonly session: Session) {
    session.currentLine = () => this.line;
  }

  turn(line: number): void {
    this.line = line;
    this.session.turn();
  }

  /** Opens each of the program's `catch` blocks, so that none can keep a run going. */
  rethrow(): void {
    if (this.session.hasEnded) throw new Stop();
  }

  at<Value>(line: number, value: Value): Value {
    this.line = line;
    return value;
  }

  returning<Value>(line: number, columns: boolean, value: Value): Value {
    this.lastReturn = { line, columns };
    return value;
  }

  /** A returned pixel is told at the line that put it in a list, and not at the `return`. */
  collecting<Value extends object>(line: number, value: Value): Value {
    this.collected.set(value, line);
    return value;
  }

  define<Value>(name: string, line: number, value: Value): Value {
    this.defined.set(name, value).set(`${name} ${line}`, value);
    return value;
  }

  /** In a plain function, `this` would be the Worker. */
  self(value: unknown): unknown {
    return value === globalThis ? this.window : value;
  }
}
