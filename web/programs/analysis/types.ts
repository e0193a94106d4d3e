// What a variable holds, by its type where it has one, and otherwise by how it is used.

import type { Declaration } from "../syntax/facts.js";
import { findAll, type Node, nameOf } from "../syntax/tree.js";
import { isColour, isPointType } from "./names.js";
import type { Scopes, Variable } from "./scopes.js";

/** How a point's coordinates may be asked for. */
export const AXIS = /^(get_?|r)?([xy])$/i;

/** The members that are asked of a variable: "x" for p.x, and "0" for p[0]. */
export function membersUsed({ uses }: Variable): string[] {
  return uses.flatMap((use) => {
    const { parent } = use;
    if (parent?.object !== use) return [];
    return parent.kind === "member"
      ? nameOf(parent)
      : nameOf(parent.index?.kind === "string" ? parent.index : undefined) ||
          (parent.index?.text ?? "");
  });
}

/** The type behind any typedefs. */
export function resolved(scopes: Scopes, type: Node | undefined, depth = 0): Node | undefined {
  const alias = scopes.variableAt(type)?.declaration;
  const isPlain = alias?.whole.kind === "alias" && alias.type && alias.type.kind !== "class";
  return isPlain && depth < 9 ? resolved(scopes, alias.type, depth + 1) : type;
}

/** Whether it comes from a header that we do not have. */
export function isUnknownType(scopes: Scopes, type: Node | undefined): boolean {
  const name = nameOf(type);
  if (!type || !name || !scopes.traits.isTyped || scopes.facts.classes.has(name)) return false;
  if (type.kind === "member")
    return !scopes.libraryHas(nameOf(type.object)) && !scopes.defines(nameOf(type.object));
  const own = scopes.variableAt(findAll(type, "type")[0])?.declaration;
  return own?.whole.kind !== "alias" && own?.whole.kind !== "macro" && !scopes.libraryHas(name);
}

/** An unknown type is a point if it is named like one, or a variable of it is asked for x and y. */
export function isUnknownPoint(scopes: Scopes, type: Node | undefined): boolean {
  if (!isUnknownType(scopes, type)) return false;
  const alike = scopes.variablesOfType(nameOf(type));
  const members = alike.flatMap(membersUsed);
  const axes = members.filter((member) => AXIS.test(member));
  return (
    isPointType(nameOf(type)) ||
    (axes.length > 1 && members.every((it) => AXIS.test(it) || isColour(it) || it.length === 1))
  );
}

export function isNumberType(scopes: Scopes, given: Node | undefined): boolean {
  const type = resolved(scopes, given);
  const name = nameOf(type);
  if (!type || isUnknownType(scopes, type) || scopes.facts.classes.has(name)) return false;
  return !/^(void|string|FILE)$|^SDL_|^GLFW/.test(name || type.text) && !type.text.includes("<");
}

/** What follows a variable's name to reach each coordinate: [""] for a number, [] if it has none. */
export function coordinatesOf(scopes: Scopes, given: Node | undefined, depth = 0): string[] {
  const type = resolved(scopes, given);
  if (isNumberType(scopes, type)) return [""];
  if (isUnknownPoint(scopes, type)) return [".x", ".y"];
  if (nameOf(type) === "pair") return [".first", ".second"];
  const record = scopes.facts.classes.get(nameOf(type));
  const [owner = ""] = [...scopes.facts.classes].find(([, node]) => node === record) ?? [];
  const fields = scopes.membersOf(owner).flatMap(({ declaration }) => declaration ?? []);
  const channels = fields.some(({ name }) => name === "g") ? /^[zwcrgba]$/ : /^[zwc]$/;
  const isCoordinate = (field: Declaration) =>
    field.depth === 0 && !isColour(field.name) && !channels.test(field.name) && !isFixed(field);
  return (depth > 2 ? [] : fields.filter(isCoordinate)).flatMap((field) =>
    coordinatesOf(scopes, field.type, depth + 1).map((rest) => `.${field.name}${rest}`),
  );
}

export const qualifiersOf = ({ whole }: Declaration): Node[] =>
  whole.children.filter(({ grammarType }) => /^(type_qualifier|storage_class)/.test(grammarType));

const isFixed = (field: Declaration) => qualifiersOf(field).length > 0;
