// Writes calls to `Hooks` into a program. With HOOKS as `$`, `while (a) f();` on line 3 becomes
// `$.line=3;while (a) {$.turn(3);$.line=3;$.at(3,(f()));}`.

import { applyEdits, type Edit, prefix, replace, suffix } from "../../syntax/edits.js";
import { type Node, nameOf } from "../../syntax/tree.js";

export const HOOKS = "$lab$";

type Wrapping = [before: string, after: string];

const STATEMENT_LISTS = ["program", "statement_block", "switch_case", "switch_default"];
const DECLARED_FUNCTIONS = ["function_declaration", "generator_function_declaration"];
const VALUES_WITH_NAMES = [
  "function_expression",
  "generator_function",
  "arrow_function",
  "class",
  "object",
];

const hook = (name: string, ...values: unknown[]): Wrapping => [
  ` ${HOOKS}.${name}(${values.map((value) => `${JSON.stringify(value)},`).join("")}(`,
  "))",
];
const definition = (node: Node) => hook("define", nameOf(node), node.line).join(nameOf(node));
/** `"use strict";`, which must stay first in its block. */
const isDirective = (node: Node) =>
  node.kind === "statement" && node.children[0]?.kind === "string";

function aroundStatement(node: Node, parent: Node): Wrapping[] {
  const mark = `${HOOKS}.line=${node.line};`;
  if (parent.kind === "loop" && node.field === "body")
    return [[`{${HOOKS}.turn(${parent.line});${mark}`, "}"]];
  if (node.field === "consequence" && parent.kind === "if") return [[`{${mark}`, "}"]];
  if (parent.grammarType === "else_clause") return [[`{${mark}`, "}"]];
  if (parent.grammarType === "catch_clause" && node.field === "body")
    return [[`{${HOOKS}.rethrow();`, "}"]];
  const isListed = STATEMENT_LISTS.includes(parent.grammarType) && node.field !== "value";
  return isListed && !isDirective(node) ? [[`;${mark}`, ""]] : [];
}

function aroundValue(node: Node, parent: Node): Wrapping[] {
  const type = node.grammarType;
  const wrappings: Wrapping[] = [];
  if (["return_statement", "yield_expression"].includes(parent.grammarType)) {
    const columns =
      type === "array" && node.children.every(({ kind }) => kind === "name" || kind === "member");
    wrappings.push(
      hook("returning", parent.line, columns && parent.grammarType !== "yield_expression"),
    );
  }
  // A call moves the line into the function called, so it is put back afterwards.
  if (type === "call_expression" && !parent.text.includes("?."))
    wrappings.push(hook("at", node.line));
  const isPushed = parent.grammarType === "arguments" && nameOf(parent.parent) === "push";
  if (isPushed && (type === "array" || type === "object"))
    wrappings.push(hook("collecting", node.line));
  if (type === "this") wrappings.push(hook("self"));
  if (type === "class_declaration") wrappings.push(["", `;${definition(node)};`]);
  const isAssigned = node.field === "value" || node.field === "right";
  if (isAssigned && VALUES_WITH_NAMES.includes(type) && parent.grammarType !== "pair")
    wrappings.push(hook("define", nameOf(parent.children[0]), node.line));
  return wrappings;
}

/** What goes first in a block. Its functions are hoisted, so they can be called even if it then fails. */
function opening(block: Node): string {
  const declared = block.children
    .map((each) => (each.grammarType === "export_statement" && each.children.at(-1)) || each)
    .filter(({ grammarType }) => DECLARED_FUNCTIONS.includes(grammarType));
  const turn = block.parent?.kind === "function" ? [`${HOOKS}.turn(${HOOKS}.line)`] : [];
  return [...turn, ...declared.map(definition)].map((statement) => `;${statement};`).join("");
}

/** Nothing waits, since a run must end before the next begins, and a script has no modules. */
function removals(node: Node): Edit[] {
  const without = (words: RegExp) => {
    const [found] = words.exec(node.text) ?? [];
    return found
      ? [
          replace(
            { start: node.start, end: node.start + found.length },
            found.startsWith("static") ? "static " : "",
          ),
        ]
      : [];
  };
  if (node.kind === "function") return without(/^(static\s+)?async\b(?=\s*[\w*(])/);
  if (node.grammarType === "await_expression") return without(/^await/);
  if (node.grammarType === "export_statement") return without(/^export(\s+default)?/);
  return [];
}

const isModuleLine = ({ grammarType, children }: Node) =>
  grammarType === "import_statement" ||
  (grammarType === "export_statement" &&
    !children.some(({ field }) => field === "declaration" || field === "value"));

function editsIn(node: Node, first = ""): Edit[] {
  if (isModuleLine(node)) return [replace(node, ";")];
  const { parent } = node;
  const around = parent ? [...aroundStatement(node, parent), ...aroundValue(node, parent)] : [];
  const isBlock = node.grammarType === "program" || node.grammarType === "statement_block";
  const opener = isBlock ? node.children.find((each) => !isDirective(each)) : undefined;
  return [
    ...around.map(([before]) => prefix(node, before)),
    ...removals(node),
    ...node.children.flatMap((child) => [
      ...(child === opener ? [prefix(child, first + opening(node))] : []),
      ...editsIn(child),
    ]),
    ...around.map(([, after]) => suffix(node, after)).reverse(),
  ];
}

/** `globals` are the top-level variables that `Hooks.globals` is to reach. */
export function instrument(source: string, root: Node, globals: string[]): string {
  const accessors = globals.map(
    (name) => `get ${name}(){try{return ${name}}catch{}},set ${name}(${HOOKS}){${name}=${HOOKS}}`,
  );
  return applyEdits(source, editsIn(root, `;${HOOKS}.globals={${accessors}};`)).text;
}
