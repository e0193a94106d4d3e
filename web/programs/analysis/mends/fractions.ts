// Slips with signs and fractions: a missing abs or rounding, and a division that loses its remainder
// or has no divisor.

import {
  argumentsOf,
  bare,
  contains,
  findAll,
  type Node,
  nameOf,
  operatorOf,
} from "../../syntax/tree.js";
import { isPrinter } from "../names.js";
import type { Scopes, Variable } from "../scopes.js";
import { type Change, change, isDifference, isNumber, isRead, operand, spliced } from "./change.js";

const TRUNCATES = /^(int|floor|trunc|ceil|parseInt)$/;

const called = ({ traits }: Scopes, name: string, node: Node) => [
  `${traits.maths}${name}(`,
  node.kind === "group" ? (bare(node) as Node) : node,
  ")",
];

export function absChanges(scopes: Scopes, code: Node): Change[] {
  const differences = scopes.facts.assignments.filter(
    ({ node, value }) => contains(code, node) && isDifference(value),
  );
  const holders = differences.map(({ target }) => scopes.variableAt(target));
  const isSize = ({ parent }: Node) =>
    /^[<>]/.test(operatorOf(parent)) ||
    /^(assignment|declaration)$/.test(parent?.kind ?? "") ||
    /^(conditional|ternary)/.test(parent?.grammarType ?? "") ||
    /^(max|range)$/.test(nameOf(parent?.parent));
  const isSigned = (node: Node) =>
    node.kind === "name" || node.kind === "member"
      ? holders.includes(scopes.variableAt(node))
      : isDifference(node) && !differences.some(({ value }) => value === node);
  const sizes = findAll(code, "name", "member", "binary", "group").filter(
    (it) => isSigned(it) && isRead(it) && isSize(it),
  );
  const magnitudes = findAll(code, "call").filter(
    (it) => /^f?abs$/.test(nameOf(it)) && argumentsOf(it).length === 1,
  );
  return [
    ...differences.map(({ value }) =>
      change("abs", value as Node, called(scopes, "abs", value as Node), "abs of a difference"),
    ),
    ...sizes.map((node) => change("abs", node, called(scopes, "abs", node), "abs of a size")),
    ...magnitudes.map((node) => {
      const inner = argumentsOf(node)[0] as Node;
      return change(
        "sign",
        node,
        node.parent?.kind === "binary" ? operand(inner) : [inner],
        "no abs",
      );
    }),
  ];
}

function hasFraction(scopes: Scopes, node: Node | undefined, seen = new Set<Variable>()): boolean {
  const isFractional = (it: Node) => operatorOf(it) === "/" || Number(it.text) === 0.5;
  if (findAll(node, "binary", "number").some(isFractional)) return true;
  return scopes.variablesIn(node).some((variable) => {
    if (seen.has(variable)) return false;
    seen.add(variable);
    return variable.writes.some(({ value }) => hasFraction(scopes, value, seen));
  });
}

/** `(int)(x + 0.5)` and `floor(x)` both give x. */
function unrounded(node: Node): Node {
  const inner = (node.kind === "call" ? argumentsOf(node)[0] : bare(node)) ?? node;
  const isHalfAdded = operatorOf(inner) === "+" && Number(inner.right?.text) === 0.5;
  return isHalfAdded ? (inner.left as Node) : inner;
}

export function roundingChanges(scopes: Scopes, code: Node): Change[] {
  const truncations = findAll(code, "cast", "call").filter((it) =>
    TRUNCATES.test(it.type?.text ?? nameOf(it)),
  );
  const isCoordinate = (node: Node) => {
    const { parent } = node;
    const callee = parent?.field === "arguments" ? nameOf(parent.parent) : undefined;
    if (callee !== undefined)
      return (
        !/round|abs|range|max|min|float/i.test(callee) &&
        !TRUNCATES.test(callee) &&
        !(scopes.traits.isTyped && isPrinter(callee))
      );
    return (
      isRead(node) && (parent?.kind === "list" || parent?.kind === "pair" || parent?.index === node)
    );
  };
  const plotted = findAll(code, "name", "member", "binary").filter(
    (it) => isCoordinate(it) && (it.kind === "binary" || isNumber(scopes, it)),
  );
  return [...truncations, ...plotted]
    .filter((node) => hasFraction(scopes, node))
    .map((node) => {
      const value = unrounded(node);
      // Turbo C has no round.
      const parts = scopes.traits.isTyped
        ? ["(int)floor(", value, " + 0.5)"]
        : called(scopes, "round", value);
      return change("rounding", node, parts, "rounding");
    });
}

export function divisionChanges(scopes: Scopes, code: Node): Change[] {
  return findAll(code, "binary").flatMap((node) => {
    const { left, right, operator } = node as Required<Node>;
    if (operator?.text === "//")
      return change("division", node, [spliced(node, [operator, "/"])], "division");
    if (operator?.text !== "/" || right.kind === "number") return [];
    const isStored = node.parent?.value === node || node.parent?.parent?.value === node.parent;
    if (scopes.traits.isTyped)
      return isStored ? change("division", node, ["(float)", left, " / ", right], "division") : [];
    // Only a line of no length has no steps, and it takes none, so any divisor will do.
    return change(
      "zero",
      node,
      [left, ` / ${scopes.traits.maths}max(`, bare(right) as Node, ", 1)"],
      "zero",
    );
  });
}
