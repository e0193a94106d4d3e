/** Can be called, built and looked into without end, and does nothing. */
export const anything: never = new Proxy(Object.bind(null), {
  get(_, key) {
    if (key === Symbol.toPrimitive) return (hint: string) => (hint === "string" ? "" : 0);
    if (key === Symbol.iterator) return () => [].values();
    return key === "then" ? undefined : anything;
  },
  set: () => true,
  apply: () => anything,
  construct: () => anything,
}) as never;

/** `known`, with a harmless stand-in for each member that it lacks. */
export function forgiving<Known extends object>(
  known: Known,
  missing: (name: string) => unknown = () => undefined,
): Known {
  return new Proxy(known, {
    get: (target, key) =>
      key in target || typeof key === "symbol"
        ? Reflect.get(target, key)
        : (missing(key) ?? anything),
  });
}
