// A syntax tree that reads alike in every language. Each language's query file gives the grammar's
// nodes a kind, as `@call`, and names their parts, as `@_callee`.

export type Kind =
  | "name" // a variable or a function, where it is used or declared
  | "label" // a name that is no variable: the x of p.x or of f(x=1)
  | "type"
  | "self"
  | "number"
  | "string"
  | "literal" // true, false or null
  | "member" // object, property
  | "index" // object, index
  | "call" // callee, arguments
  | "list" // a tuple or an array, as a value or as a target
  | "record"
  | "pair" // key, value
  | "spread"
  | "group" // brackets that change nothing
  | "cast" // type, operand
  | "binary" // left, operator, right
  | "unary" // operator, operand
  | "assignment" // target, operator, value
  | "declaration" // type, and either a target and a value or C's declarators
  | "alias" // a name for a type: type, target
  | "macro" // target, value
  | "pointer" // in a declarator, an array too: inner
  | "reference" // inner
  | "signature" // inner, parameters
  | "global" // Python's global and nonlocal
  | "function" // type, name, parameters, body
  | "class" // name, bases, body
  | "import" // module, target. Without a target it takes every name.
  | "loop" // target, if it runs over a collection
  | "if" // condition, body
  | "switch" // condition
  | "case" // value
  | "return"
  | "statement" // an expression that stands alone
  | "block"
  | "section"; // holds statements of the top level, as a namespace does: body

type Part =
  | ("object" | "property" | "index" | "callee" | "arguments" | "key" | "value" | "type")
  | ("operand" | "left" | "operator" | "right" | "target" | "inner" | "parameters" | "name")
  | ("body" | "bases" | "module" | "condition");

export interface Node extends Partial<Record<Part, Node>> {
  kind?: Kind;
  /** The grammar's own names for the node, and for its place in its parent. */
  grammarType: string;
  field: string | null;
  text: string;
  start: number;
  end: number;
  /** From 1. */
  line: number;
  parent?: Node;
  /** Without comments, keywords and punctuation. */
  children: Node[];
  /** Whether the parser could not read some of it. */
  hasError: boolean;
}

export type Span = Pick<Node, "start" | "end">;

const inside = new WeakMap<Node, Node[]>();

/** The node and all that it holds, in the source's order. */
export function nodesIn(root: Node): Node[] {
  let nodes = inside.get(root);
  if (nodes) return nodes;
  nodes = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (let at = node.children.length; at-- > 0; ) pending.push(node.children[at] as Node);
  }
  inside.set(root, nodes);
  return nodes;
}

export const findAll = (root: Node | undefined, ...kinds: Kind[]): Node[] =>
  root ? nodesIn(root).filter(({ kind }) => kind && kinds.includes(kind)) : [];

export function enclosing(node: Node, ...kinds: Kind[]): Node | undefined {
  let outer = node.parent;
  while (outer && !(outer.kind && kinds.includes(outer.kind))) outer = outer.parent;
  return outer;
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** Without its brackets and casts. */
export function bare(node: Node | undefined): Node | undefined {
  if (node?.kind === "cast") return bare(node.operand);
  return node?.kind === "group" ? bare(node.children.at(-1)) : node;
}

/** The node with the brackets and casts around it. */
export const wrapped = (node: Node): Node =>
  node.parent?.kind === "group" || node.parent?.kind === "cast" ? wrapped(node.parent) : node;

export const argumentsOf = (call: Node): Node[] => call.arguments?.children ?? [];

export const operatorOf = (node: Node | undefined): string => node?.operator?.text ?? "";

/** The last word of a name: "draw" for `draw`, `this.draw`, `View::draw` and `draw(1, 2)`. */
export function nameOf(node: Node | undefined): string {
  if (!node) return "";
  if (node.kind === "string") return stringIn(node) ?? "";
  if (node.kind === "name" || node.kind === "label" || node.kind === "type") return node.text;
  const named = node.children.find(({ field }) => field === "name");
  return nameOf(node.property ?? node.callee ?? node.inner ?? named);
}

/** A variable as a student would name it: "p.x" for `this->p.x` or `&p.x`, and "x[]" for `x[i]`. */
export function pathOf(given: Node | undefined): string {
  const node = bare(given);
  if (node?.kind === "unary" && "&*".includes(operatorOf(node))) return pathOf(node.operand);
  if (node?.kind === "index") return `${pathOf(node.object)}[${numberIn(node.index) ?? ""}]`;
  if (node?.kind === "call") return argumentsOf(node).length > 0 ? "" : pathOf(node.callee);
  if (node?.kind !== "member") return nameOf(node);
  return node.object?.kind === "self" ? nameOf(node) : `${pathOf(node.object)}.${nameOf(node)}`;
}

export function numberIn(given: Node | undefined): number | undefined {
  const node = bare(given);
  if (node?.kind === "number") return Number(node.text) || Number.parseFloat(node.text);
  const size = operatorOf(node) === "-" ? numberIn(node?.operand) : undefined;
  return size && -size;
}

/** What lies between the quotes, with its escapes as written. */
export function stringIn(node: Node | undefined): string | undefined {
  if (node?.kind !== "string") return undefined;
  return node.text.slice(node.text.search(/["'`<]/) + 1, -1);
}
