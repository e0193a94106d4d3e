import type { Recording } from "../../analysis/recording.js";

type Timer = { callback: () => void; delay: number; repeats: boolean };

/** Timers and animation frames, which run at once and in order. */
export function createTimers(recording: Recording) {
  const pending = new Map<number, Timer>();
  let lastId = 0;

  const schedule =
    (repeats: boolean) =>
    (action: unknown, delay = 0, ...values: unknown[]) => {
      const callback = () => typeof action === "function" && action(...values);
      pending.set(++lastId, { callback, delay, repeats });
      return lastId;
    };
  const cancel = (id: number) => pending.delete(id);

  /** An animation runs to its end, or until the recording finds that it repeats itself. */
  function settle(): void {
    while (pending.size > 0) {
      recording.wait();
      for (const [id, timer] of [...pending].sort(([, a], [, b]) => a.delay - b.delay)) {
        if (!pending.has(id)) continue;
        if (!timer.repeats) pending.delete(id);
        timer.callback();
      }
    }
  }

  const globals = {
    setTimeout: schedule(false),
    setInterval: schedule(true),
    requestAnimationFrame: schedule(false),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
  };
  return { globals, settle, cancelAll: () => pending.clear() };
}
