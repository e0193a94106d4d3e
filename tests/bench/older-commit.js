import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, stop } from "../../web/scripts/shell.js";

/**
 * The commit that AGAINST names, built once from this repository's history.
 * @returns {{ name: string, folder: string } | undefined} nothing if AGAINST is not set
 */
export function olderCommit() {
  const given = process.env.AGAINST;
  if (!given) return undefined;
  // The folder is named by the hash, since a name such as HEAD~1 moves.
  const name = output("git", ["rev-parse", "--short", "--verify", `${given}^{commit}`])?.trim();
  if (!name) stop(`AGAINST must name a commit of this repository, and "${given}" does not.`);
  const folder = join("build", name);
  if (!existsSync(join(root, folder, "dist/bresenham-lab.js"))) {
    mkdirSync(join(root, folder), { recursive: true });
    run("git", ["archive", "--output", `${folder}.tar`, name]);
    run("tar", ["-xf", `${folder}.tar`, "-C", folder]);
    run(process.execPath, [join(folder, "web/scripts/build.js")]);
  }
  return { name, folder };
}
