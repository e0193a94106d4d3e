// What a source declares and assigns, in the same terms for every language.

import {
  bare,
  contains,
  enclosing,
  findAll,
  type Node,
  nameOf,
  operatorOf,
  pathOf,
} from "./tree.js";

export interface Declaration {
  /** Empty for a parameter that has no name, or that is taken apart, as `{ x, y }` is. */
  name: string;
  /** The name, or else the pattern. */
  node: Node;
  /** The whole declaration, which may have several names. */
  whole: Node;
  /** The name with its pointers, its dimensions and its value. */
  declarator: Node;
  type?: Node;
  value?: Node;
  /** How many pointers or array dimensions it has. */
  depth: number;
  isReference: boolean;
  /** Set for a prototype, and for a pointer to a function. */
  signature?: Node;
}

/** A function, a method, a lambda or a macro with parameters. */
export interface Routine {
  node: Node;
  /** Empty for a callback. */
  name: string;
  /** The class or object of which it is a method, or "". */
  owner: string;
  /** Without Python's `self`. */
  parameters: Declaration[];
  /** In C: how its name is declared, and so what it returns. */
  declared?: Declaration;
  outer?: Routine;
  isConstructor: boolean;
  isMacro: boolean;
}

/** `a, b = 1, 2` is two of these. A loop over a collection assigns no value. */
export interface Assignment {
  node: Node;
  target: Node;
  /** "=", "+=", "++" and so on. */
  operator: string;
  value?: Node;
}

export interface Facts {
  source: string;
  root: Node;
  /** Every leaf but the comments, with keywords and punctuation. */
  tokens: Node[];
  routines: Routine[];
  /** By name. */
  classes: Map<string, Node>;
  /** Those of variables, prototypes, types and macros, but not of parameters. */
  declarations: Declaration[];
  assignments: Assignment[];
}

export type Parse = (source: string) => Facts;

/** C wraps a name in its pointers and dimensions, as in `*grid[3] = {0}`. */
function declare(whole: Node, declarator: Node): Declaration {
  const isInitialized = declarator.kind === "assignment";
  const value = isInitialized
    ? declarator.value
    : (whole.target ?? declarator) === declarator && whole.value;
  let node = (isInitialized && declarator.target) || declarator;
  const shape: Pick<Declaration, "depth" | "isReference" | "signature"> = {
    depth: 0,
    isReference: false,
  };
  for (; node.inner; node = node.inner) {
    if (node.kind === "pointer") shape.depth++;
    if (node.kind === "reference") shape.isReference = true;
    if (node.kind === "signature") shape.signature = node;
  }
  return {
    name: nameOf(node),
    node,
    whole,
    declarator,
    type: whole.type,
    value: value || undefined,
    ...shape,
  };
}

export function declaredBy(whole: Node): Declaration[] {
  const declarators = whole.children.filter(({ field }) => field === "declarator");
  if (declarators.length === 0 && whole.target) declarators.push(whole.target);
  return declarators.map((declarator) => declare(whole, declarator));
}

function parametersIn(list: Node | undefined): Declaration[] {
  const nodes = list?.kind === "name" ? [list] : (list?.children ?? []);
  return nodes
    .filter(
      ({ kind, text, grammarType }) =>
        kind !== "self" && text !== "void" && !grammarType.endsWith("separator"),
    )
    .map((node) => declaredBy(node)[0] ?? declare(node, node));
}

/** What a function or a class is given to, as in `const name = …` or `{ name: … }`. */
function holderOf(node: Node): Node | undefined {
  const { parent } = node;
  return parent?.value === node ? (parent.target ?? parent.key) : undefined;
}

/** `typedef struct { … } Point` is named by its alias. */
function classNames(node: Node): string[] {
  const aliases = node.parent?.kind === "alias" ? declaredBy(node.parent) : [];
  const names = aliases.filter(({ depth }) => depth === 0).map(({ name }) => name);
  return [nameOf(node.name ?? holderOf(node)), ...names].filter(Boolean);
}

function ownerOf(node: Node, named: Node | undefined): string {
  // `this.draw = function () {…}`, in a constructor or in a function that serves as one.
  if (named?.object?.kind === "self") {
    const maker = enclosing(node, "function");
    return maker ? ownerOf(maker, maker.name) || nameOf(maker.name) : "";
  }
  if (named?.kind === "member") {
    const owner = nameOf(named.object) === "prototype" ? named.object?.object : named.object;
    // `window.onload = …` makes no method.
    if (owner !== named.object || node.name) return nameOf(owner);
  }
  const holder = enclosing(node, "class", "record", "function");
  if (!holder || holder.kind === "function") return "";
  return classNames(holder)[0] ?? "";
}

function routineOf(node: Node): Routine {
  const declared = node.name && declare(node, node.name);
  const named = declared?.node ?? holderOf(node);
  const isDestructor =
    named && findAll(named, "name").some((it) => it.parent?.text.startsWith("~"));
  const name = isDestructor ? "~" : nameOf(named);
  const owner = ownerOf(node, named);
  return {
    node,
    name,
    owner,
    parameters: parametersIn(node.parameters ?? declared?.signature?.parameters),
    declared,
    isConstructor: owner !== "" && [owner, "constructor", "__init__"].includes(name),
    isMacro: node.grammarType === "preproc_function_def",
  };
}

function assigned(node: Node, target: Node, given: Node | undefined): Assignment[] {
  // In `a = b = 0`, both get 0.
  const value = given?.kind === "assignment" && operatorOf(given).length < 2 ? given.value : given;
  const values = bare(value)?.kind === "list" ? bare(value)?.children : undefined;
  if (target.kind === "list" && values?.length === target.children.length) {
    return target.children.flatMap((part, at) => assigned(node, part, values[at]));
  }
  return [{ node, target: declare(node, target).node, operator: operatorOf(node) || "=", value }];
}

/** The variables in a target, which may take a value apart: `[a, { x: b }]` has a and b. */
export function targetsIn(target: Node): Node[] {
  if (target.kind === "pair") return targetsIn(target.value as Node);
  if (target.kind === "declaration" && target.target) return targetsIn(target.target);
  const isPattern = ["list", "record", "spread", "group"].includes(target.kind ?? "");
  return isPattern ? target.children.flatMap(targetsIn) : pathOf(target) ? [target] : [];
}

/** An expression on one line, without its comments. */
export const inOneLine = ({ tokens }: Facts, node: Node): string =>
  tokens
    .filter((token) => contains(node, token))
    .map(({ text }) => text)
    .join(" ");

export function factsOf(source: string, root: Node, tokens: Node[]): Facts {
  const routines = findAll(root, "function").map(routineOf);
  const byNode = new Map(routines.map((routine) => [routine.node, routine]));
  for (const routine of routines) {
    routine.outer = byNode.get(enclosing(routine.node, "function") as Node);
    // An old JavaScript class is a function that has methods on its prototype.
    if (!routine.owner && routine.name && routines.some(({ owner }) => owner === routine.name)) {
      Object.assign(routine, { owner: routine.name, isConstructor: true });
    }
  }
  const isParameter = ({ parent }: Node) =>
    parent?.field === "parameters" && parent.parent?.kind !== undefined;
  const declarations = findAll(root, "declaration", "alias", "macro")
    .filter((node) => !isParameter(node))
    .flatMap(declaredBy);
  const assignments = findAll(root, "assignment", "declaration", "macro", "loop")
    .filter(
      (node) =>
        node.target &&
        !isParameter(node) &&
        (node.value || node.kind === "assignment" || node.kind === "loop"),
    )
    .flatMap((node) => {
      // A macro's body is parsed as a statement.
      const value = node.kind === "macro" ? node.value?.children[0]?.children[0] : node.value;
      return assigned(node, node.target as Node, value);
    });
  const classes = new Map(
    findAll(root, "class").flatMap((node) => classNames(node).map((name) => [name, node] as const)),
  );
  return { source, root, tokens, routines, classes, declarations, assignments };
}
