// Makes one file of a larger project compile by itself: it stands in for the types, classes and
// members that its missing headers would declare.

import { isCoordinate, isExtent, isScale } from "../../analysis/names.js";
import type { Program } from "../../analysis/plan.js";
import type { Scopes, Variable } from "../../analysis/scopes.js";
import {
  AXIS,
  isUnknownPoint,
  isUnknownType,
  membersUsed,
  qualifiersOf,
} from "../../analysis/types.js";
import { isForeign } from "../../analysis/unknowns.js";
import { type CLibrary, helperFor } from "../../libraries/c/index.js";
import { type Edit, prefix, replace, suffix } from "../../syntax/edits.js";
import { declaredBy } from "../../syntax/facts.js";
import {
  argumentsOf,
  bare,
  contains,
  enclosing,
  findAll,
  type Node,
  nameOf,
  nodesIn,
  operatorOf,
  pathOf,
  wrapped,
} from "../../syntax/tree.js";

/** Marks a name of the student's that the library also has. Messages are shown without it. */
export const OWN = "_of_student";
/** Goes before the name of a constructor whose class is missing, to make it a function. */
export const CONSTRUCTOR = "lab_make_";
/** Points whose coordinates are known to be whole, or known not to be. */
const WHOLE_POINT = /^(CPoint|POINT|QPoint|SDL_Point|ivec2|Vector2i|Point2i)$/;
const REAL_POINT = /^CP[23]$|^vec[23]$|[a-z\d]F$|[23][df]$|FPoint$/;

const pointFor = (name: string) => (REAL_POINT.test(name) ? "lab_real_point" : "lab_whole_point");
const isComputedWith = ({ uses }: Variable, edits: Edit[]) =>
  uses.some(
    (use) =>
      !edits.some((it) => contains(it, use)) &&
      /^([-+*/<>]|[-+*/<>]=|\+\+|--)$/.test(operatorOf(wrapped(use).parent)) &&
      wrapped(use).parent?.kind !== "unary",
  );

/** `CClientDC dc(this);` becomes `lab_unknown dc;`. A type that is computed with is left to fail. */
function unknownTypes({ scopes, edits }: Program): Edit[] {
  // As in `vector<Point>`, or in a cast.
  const described = nodesIn(scopes.facts.root)
    .filter((it) => it.parent?.grammarType === "type_descriptor" && isUnknownPoint(scopes, it))
    .map((it) => replace(it, pointFor(nameOf(it))));
  const declaring = findAll(scopes.facts.root, "declaration", "function", "alias").flatMap(
    (whole) => {
      const { type } = whole;
      if (!type || !isUnknownType(scopes, type)) return [];
      if (isUnknownPoint(scopes, type)) return replace(type, pointFor(nameOf(type)));
      const declared = declaredBy(whole);
      const variables = declared.flatMap(({ node }) => scopes.variableAt(node) ?? []);
      const returnsSum = findAll(whole.body, "return").some(
        ({ children }) => bare(children[0])?.kind === "binary",
      );
      if (whole.kind === "alias" || returnsSum || variables.some((it) => isComputedWith(it, edits)))
        return [];
      const isLocal = enclosing(whole, "block") !== undefined;
      const named = declared.flatMap(({ name, declarator, signature }) => {
        if (signature && !isLocal) return [];
        return replace(declarator, ` ${name}${whole.grammarType === "declaration" ? " = 1" : ""}`);
      });
      return [replace(type, "lab_unknown"), ...named];
    },
  );
  return [...described, ...declaring];
}

/** `QPoint(x, y)` makes one of our points, and `p.x()` becomes `p.x`. */
function unknownPoints(scopes: Scopes): Edit[] {
  return findAll(scopes.facts.root, "call").flatMap((call) => {
    const callee = call.callee as Node;
    const axis = AXIS.exec(nameOf(call))?.[2];
    const type = scopes.variableAt(callee.object)?.declaration?.type;
    if (axis && isUnknownPoint(scopes, type))
      return replace({ start: (callee.property as Node).start, end: call.end }, axis.toLowerCase());
    const isMade =
      argumentsOf(call).length === 2 &&
      isForeign(scopes, scopes.variableAt(callee.object ?? callee));
    return isMade && isUnknownPoint(scopes, callee) ? replace(callee, pointFor(nameOf(call))) : [];
  });
}

/** `: x(0), r(r) {` becomes `{ ::x = (0); ::r = (r);`. */
function initializers(list: Node, body: Node): Edit[] {
  const openings = list.children.map(({ children: [name] }, at) => {
    const span = { start: list.children[at - 1]?.end ?? list.start, end: (name as Node).end };
    return replace(span, `${at === 0 ? "{" : ";"} ::${name?.text} = `);
  });
  return [...openings, replace({ start: list.end, end: body.start + 1 }, ";")];
}

/** A method without its class becomes a plain function, and a class loses a base that we lack. */
function missingClasses(scopes: Scopes): Edit[] {
  const { root, routines, classes } = scopes.facts;
  const orphans = routines.filter((it) => scopes.lacksClass(it));
  const edits = orphans.flatMap(({ node, declared }) =>
    nodesIn(node).flatMap((it) => {
      const isOwners =
        it.kind === "member" && orphans.some(({ owner }) => owner === it.object?.text);
      const qualifier = { start: it.start, end: it.property?.start ?? 0 };
      if (it.object?.kind === "self") return replace(qualifier, "::");
      if (isOwners) return replace(qualifier, nameOf(it) === it.object?.text ? CONSTRUCTOR : "");
      if (it.grammarType === "field_initializer_list") return initializers(it, node.body as Node);
      if (it.kind === "self" && it.parent?.object !== it) return replace(it, "1");
      return it.parent === declared?.signature && it.grammarType === "type_qualifier"
        ? replace(it, "")
        : [];
    }),
  );
  for (const { bases } of classes.values()) {
    if (bases?.children.some((it) => isUnknownType(scopes, it))) edits.push(replace(bases, ""));
  }
  for (const node of nodesIn(root)) {
    if (node.grammarType === "virtual_specifier") edits.push(replace(node, ""));
  }
  return edits;
}

/** A student's own `round` or `time` gets another name. */
function clashes(scopes: Scopes, library: CLibrary): Edit[] {
  const { routines, classes, root } = scopes.facts;
  const free = routines.filter((it) => !it.isMacro && (!it.owner || scopes.lacksClass(it)));
  const globals = scopes.variables.filter(
    (it) => !it.routine && !it.owner && (it.declaration || it.writes.length > 0),
  );
  const values = [
    ...globals.filter((it) => it.declaration?.whole.kind !== "macro").map(({ name }) => name),
    ...classes.keys(),
  ];
  const names = new Set([
    ...free.map(({ name }) => name).filter((name) => library.clashes(name, true)),
    ...values.filter((name) => library.clashes(name, false)),
  ]);
  return findAll(root, "name", "type", "label")
    .filter((it) => names.has(it.text) && it.parent?.object?.text !== "std")
    .map((it) => replace(it, it.text + OWN));
}

function hasFractions(scopes: Scopes, node: Node | undefined): boolean {
  const types = [
    ...scopes.variablesIn(node).map(({ declaration }) => declaration?.type),
    ...findAll(node, "cast").map(({ type }) => type),
  ];
  return (
    types.some((it) => /float|double|real/i.test(it?.text ?? "")) ||
    findAll(node, "number").some(({ text }) => text.includes("."))
  );
}

/** Whether `(y1 - y0) / (x1 - x0)` drops its fraction depends on types that we have only guessed. */
function doubtfulDivisions({ scopes, sites }: Program): Edit[] {
  const isGuessed = (it: Variable) =>
    it.declaration
      ? isUnknownPoint(scopes, it.declaration.type) &&
        !WHOLE_POINT.test(nameOf(it.declaration.type)) &&
        !REAL_POINT.test(nameOf(it.declaration.type))
      : !it.routine &&
        !scopes.libraryHas(it.name) &&
        !scopes.defines(it.name) &&
        !isScale(it.name) &&
        (it.writes.length > 0 || isCoordinate(it.name) || membersUsed(it).includes("x"));
  return findAll(scopes.facts.root, "binary").flatMap((node) => {
    const guessed =
      operatorOf(node) === "/" &&
      !hasFractions(scopes, node) &&
      scopes.variablesIn(node.right).find(isGuessed);
    if (!guessed) return [];
    const id =
      sites.push({ line: node.line, text: `the type of ${guessed.name}`, may: "change" }) - 1;
    return [prefix(node, `(lab_skip(${id}), `), suffix(node, ")")];
  });
}

/** The members that it assigns to, the counters that old compilers let outlive a loop, and helpers. */
function supplied(scopes: Scopes, isCpp: boolean): string[] {
  const { declarations, assignments } = scopes.facts;
  const globals = scopes.variables.filter((it) => !it.routine && !it.owner);
  const undeclared = globals.filter((it) => !it.declaration && !scopes.defines(it.name));
  const members = undeclared.filter(
    ({ name, writes }) => scopes.isPartial && writes.length > 0 && !scopes.libraryHas(name),
  );
  const typeOf = (it: Variable) => {
    const copied = scopes.variableAt(it.writes[0]?.value)?.declaration?.type;
    if (isUnknownPoint(scopes, copied)) return pointFor(nameOf(copied));
    if (isUnknownType(scopes, copied) || isForeign(scopes, it)) return "lab_unknown";
    if (membersUsed(it).some((member) => AXIS.test(member))) return "lab_whole_point";
    return it.writes.some(({ value }) => hasFractions(scopes, value)) ? "double" : "int";
  };
  const counters = declarations
    .filter(({ whole }) => whole.parent?.kind === "loop")
    .map(({ name }) => name);
  const reused = assignments
    .filter(({ node }) => node.field === "initializer")
    .map(({ target }) => pathOf(target));
  const outliving = new Set(
    reused.filter((name) => counters.includes(name) && !globals.some((it) => it.name === name)),
  );
  return [
    ...undeclared.flatMap(({ name }) => helperFor(name, isCpp) ?? []),
    ...members.map(
      (it) =>
        `${typeOf(it)} ${it.name}${isScale(it.name) ? " = 1" : isExtent(it.name) ? " = 4000" : ""};`,
    ),
    ...[...outliving].map((name) => `static int ${name};`),
  ];
}

/** A plan may assign to a constant, or to a variable that another file defines. */
function assignable({ scopes, plans }: Program): Edit[] {
  const assigned = plans.flatMap(({ assignments }) =>
    assignments.map(({ name }) => name.split(".")[0]),
  );
  return scopes.variables.flatMap(({ name, declaration, routine }) => {
    if (
      !declaration ||
      routine ||
      !(assigned.includes(name) || qualifiersOf(declaration)[0]?.text === "extern")
    )
      return [];
    return qualifiersOf(declaration)
      .filter(({ text }) => text !== "static")
      .map((it) => replace(it, ""));
  });
}

export function contextFor(program: Program, library: CLibrary, isCpp: boolean) {
  const { scopes } = program;
  const isHooked = (edit: Edit) =>
    program.edits.some((it) => it.start < it.end && contains(it, edit));
  const edits = [
    ...unknownTypes(program),
    ...unknownPoints(scopes),
    ...missingClasses(scopes),
    ...clashes(scopes, library),
    ...doubtfulDivisions(program),
    ...assignable(program),
  ];
  return { edits: edits.filter((edit) => !isHooked(edit)), declarations: supplied(scopes, isCpp) };
}
