// Statements in the wrong place, and a plot that is missing before a loop or after it.

import { findAll, type Node, numberIn } from "../../syntax/tree.js";
import type { Scopes } from "../scopes.js";
import type { Change, Replacement } from "./change.js";

const isMovable = (node: Node | undefined): node is Node =>
  node?.kind === "statement" || node?.kind === "if";
/** `x++`, `y -= 1` or `x = x + 1`. */
const isStep = ({ children: [it] }: Node) =>
  it?.kind === "assignment" && (!it.value || numberIn(it.value.right ?? it.value) === 1);
const bodyOf = (loop: Node) => loop.children.find(({ field }) => field === "body");

export function statementChanges({ facts }: Scopes, code: Node): Change[] {
  /** What goes between a statement and a new neighbour: a line with its indentation, if it has its own. */
  const gapAt = ({ start }: Node) =>
    /\n[ \t]*$/.exec(facts.source.slice(Math.max(0, start - 200), start))?.[0] ?? " ";
  const before = (node: Node, added: Node): Replacement => ({
    node,
    parts: [added, gapAt(node), node],
  });
  const after = (node: Node, added: Node): Replacement => ({
    node,
    parts: [node, gapAt(node), added],
  });
  const moved = (node: Node, to: Replacement): Change => ({
    slip: "order",
    replacements: [{ node, parts: [] }, to],
  });

  return findAll(code, "loop").flatMap((loop) => {
    const body = bodyOf(loop);
    if (body?.kind !== "block") return [];
    const blocks = findAll(body, "block");
    const reordered = blocks.flatMap(({ children }) =>
      children
        .filter(({ kind }) => kind === "statement")
        .flatMap((node) => {
          const others = children.filter((it) => it !== node && isMovable(it));
          return others.map((it) => {
            const [from, to] = [children.indexOf(node), children.indexOf(it)];
            // x and y may each take their step just before the update that needed the old value.
            const family =
              isStep(node) && Math.abs(to - from) === 1
                ? `step by ${to - from}`
                : `${from} to ${to}`;
            return { ...moved(node, to < from ? before(it, node) : after(it, node)), family };
          });
        }),
    );
    // A brace or an indentation in the wrong place leaves a statement inside a branch.
    const freed = body.children
      .filter(({ kind }) => kind === "if")
      .flatMap((branch) => {
        const last = findAll(branch, "block").at(-1)?.children.at(-1);
        if (last?.kind !== "statement") return [];
        const kept =
          branch.text.slice(0, last.start - branch.start).trimEnd() +
          branch.text.slice(last.end - branch.start);
        return {
          slip: "order",
          family: "freed",
          replacements: [{ node: branch, parts: [kept, gapAt(branch), last] }],
        } as Change;
      });
    const plots = body.children.filter(
      ({ kind, children }) => kind === "statement" && children[0]?.kind === "call",
    );
    const parts = (gap: string) => plots.flatMap((plot) => [gap, plot]);
    const repeated = [
      [...parts(gapAt(loop)).slice(1), gapAt(loop), loop],
      [loop, ...parts(gapAt(loop))],
    ].map(
      (all, at): Change => ({
        slip: "repeat",
        family: `repeat ${at}`,
        replacements: [{ node: loop, parts: all }],
      }),
    );
    return [
      ...reordered,
      ...freed,
      ...(plots.length > 0 && loop.parent?.kind === "block" ? repeated : []),
    ];
  });
}
