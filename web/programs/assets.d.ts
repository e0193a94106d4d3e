// Modules that web/scripts/runtimes.js supplies.

declare module "bresenham:engines" {
  /** For each engine, the scripts that hold it, and their sizes in bytes. */
  const engines: Record<"c" | "python" | "javascript", { name: string; bytes: number }[]>;
  export default engines;
}

declare module "*.scm" {
  const text: string;
  export default text;
}

declare module "*.txt" {
  const text: string;
  export default text;
}
