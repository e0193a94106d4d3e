// Slips in a formula or a test: a comparison, a sign, a constant or a name.

import {
  bare,
  contains,
  enclosing,
  findAll,
  type Node,
  nameOf,
  numberIn,
  operatorOf,
} from "../../syntax/tree.js";
import type { Scopes } from "../scopes.js";
import {
  type Change,
  change,
  isAccumulator,
  isNumber,
  isRead,
  operand,
  spliced,
} from "./change.js";

const OTHER_OPERATORS: Record<string, string[]> = {
  "<": ["<=", ">", ">="],
  "<=": ["<", ">=", ">"],
  ">": [">=", "<", "<="],
  ">=": [">", "<=", "<"],
  "==": ["!="],
  "!=": ["==", "<="],
  "&&": ["||"],
  "||": ["&&"],
  and: ["or"],
  or: ["and"],
  "+": ["-"],
  "-": ["+"],
  "+=": ["-=", "="],
  "-=": ["+="],
  "++": ["--"],
  "--": ["++"],
};
/** A larger number is a size or a colour. */
const LARGEST_CONSTANT = 12;

export function operatorChanges(_scopes: Scopes, code: Node): Change[] {
  return findAll(code, "binary", "assignment", "unary").flatMap((node) => {
    const old = operatorOf(node);
    if (node.kind === "unary")
      return old === "-" ? [change("sign", node, [node.operand as Node])] : [];
    const slip = /^[-+]/.test(old) ? "sign" : "comparison";
    return (OTHER_OPERATORS[old] ?? []).map((other) =>
      change(slip, node, [spliced(node, [node.operator as Node, other])], `${old} ${other}`),
    );
  });
}

/** `a`, `2 * b` and `c` in `a + 2 * b - c`. */
function termsOf(node: Node): Node[] {
  const isSum = node.kind === "binary" && "+-".includes(operatorOf(node));
  return isSum ? [node.left, node.right].flatMap((each) => termsOf(each as Node)) : [node];
}

function otherNumbers(node: Node): Change[] {
  const old = numberIn(node) ?? 0;
  const { parent } = node;
  if (old > LARGEST_CONSTANT || parent?.kind === "index" || parent?.kind === "case") return [];
  const near = Number.isInteger(old) ? [old + 1, old - 1, old + 2, old - 2, old + 4, old - 4] : [];
  const others = new Set([...near, 2 * old, ...(old % 2 === 1 ? [] : [old / 2])]);
  const changes = [...others]
    .filter((other) => other !== old && (other >= 0 || old + other === 0))
    .map((other) => change("constant", node, [`${other}`], `${old} ${other}`));
  if (operatorOf(parent) !== "*" || !parent) return changes;
  const rest = (parent.left === node ? parent.right : parent.left) as Node;
  return [change("constant", parent, [rest], `without ${old}`), ...changes];
}

export function constantChanges(scopes: Scopes, code: Node): Change[] {
  const offBy = (node: Node) =>
    [" + 1", " - 1"].map((step) => change("constant", node, [node, step], step));
  const decisions = scopes.facts.assignments.flatMap(({ node, target, value, operator }) => {
    const variable = scopes.variableAt(target);
    if (!value || !variable || !contains(code, node) || !isAccumulator(variable)) return [];
    const terms = termsOf(bare(value) as Node).filter(
      (it) => it.text !== target.text && it.kind !== "number",
    );
    const doubled = terms.map((it) => change("constant", it, ["2 * ", ...operand(it)], "twice"));
    // `p = 2 * dy` where `p += 2 * dy` was meant.
    const forgetsItself =
      operator === "=" && enclosing(node, "loop") && !scopes.variablesIn(value).includes(variable);
    const added = forgetsItself ? [change("name", value, [target, " + ", value], "added")] : [];
    return [...doubled, ...offBy(value), ...added];
  });
  const bounds = findAll(code, "call").flatMap(
    (call) => (nameOf(call) === "range" && call.arguments?.children.slice(0, 2)) || [],
  );
  return [...findAll(code, "number").flatMap(otherNumbers), ...decisions, ...bounds.flatMap(offBy)];
}

/** Whether one is easily typed for the other, as with dx and dy, x1 and x2, x and x1, or a and b. */
function areAlike(one: string, other: string): boolean {
  const blurs = [/[xy]/gi, /\d/g, /\b[ab](?![a-z])/g];
  return one !== other && blurs.some((blur) => one.replace(blur, "") === other.replace(blur, ""));
}

export function nameChanges(scopes: Scopes, code: Node): Change[] {
  const numbers = findAll(code, "name", "member", "index").filter((it) => isNumber(scopes, it));
  const isVisible = (other: Node, at: Node) => {
    const declared = scopes.variableAt(other)?.declaration?.whole;
    const block = declared && enclosing(declared, "block", "loop", "function");
    return !block || (contains(block, at) && declared.end <= at.start);
  };
  const alike = (node: Node) => [
    ...new Set(
      numbers
        .filter((it) => areAlike(it.text, node.text) && isVisible(it, node))
        .map(({ text }) => text),
    ),
  ];
  const renamed = numbers.flatMap((node) => {
    // `x++` for `y++`: C has no way to choose between two targets, so the whole is replaced.
    const isStep = node.parent?.target === node && /^[-+]/.test(operatorOf(node.parent));
    const whole = isStep ? (node.parent as Node) : node;
    if (!isStep && !isRead(node)) return [];
    return alike(node).map((other) =>
      change("name", whole, [spliced(whole, [node, other])], `${node.text} ${other}`),
    );
  });
  const exchanged = findAll(code, "statement", "declaration", "group").flatMap((statement) => {
    const read = numbers.filter((it) => contains(statement, it) && isRead(it));
    const names = [...new Set(read.map(({ text }) => text))].sort();
    const pairs = names.flatMap((one, at) =>
      names.slice(at + 1).map((other) => [one, other] as const),
    );
    // In a call, any two may have changed places.
    const isCall = statement.children[0]?.kind === "call";
    return pairs
      .filter(([one, other]) => isCall || areAlike(one, other))
      .map(
        ([one, other]): Change => ({
          slip: "swap",
          family: `${one} and ${other}`,
          replacements: read
            .filter(({ text }) => text === one || text === other)
            .map((node) => ({ node, parts: [node.text === one ? other : one] })),
        }),
      );
  });
  return [...exchanged, ...renamed];
}
