import { html, nothing, type TemplateResult } from "lit";
import { NOTATIONS, type Notation } from "../core/notations.js";
import { algorithmsIn } from "../core/samples.js";
import { EDGE_ORDERS, TIES } from "../core/shapes.js";
import type { Translator } from "../locales/index.js";
import { algorithmOf, kindOf } from "../scene/kinds.js";
import type { Pen } from "../scene/scene.js";
import type { Context } from "./context.js";
import { Kept } from "./kept.js";
import { type Palette, resolveColor, toHex } from "./palette.js";
import { button, choose, textOf, toggle } from "./widgets.js";

export type Change = (settings: Partial<Pen>) => void;

/** Some languages name an algorithm after the shape that it draws. */
export function algorithmName(t: Translator, style: Pen): string {
  const algorithm = algorithmOf(style);
  return t.find(`algorithm.${algorithm}.${style.kind}`) ?? t(`algorithm.${algorithm}`);
}

export function algorithmChoice(
  { t, readonly }: Context,
  style: Pen,
  change: Change,
  label = t("algorithm"),
): TemplateResult {
  return choose(
    label,
    kindOf(style).algorithms,
    (algorithm) => algorithmName(t, { ...style, algorithm }),
    algorithmOf(style),
    (algorithm) => change({ algorithm }),
    readonly,
  );
}

/** The browser offers these first. Each can be seen on a dark board and on a light one. */
const INKS = ["#3d8bf2", "#e5484d", "#f08c00", "#e6c200", "#2fa84f", "#a565e8", "#8b949e"];

export function colorChoice(
  t: Translator,
  style: Pen,
  palette: Palette,
  change: (color: string) => unknown,
): TemplateResult {
  return html`<input type="color" list="inks" aria-label=${t("color")} title=${t("color")}
      .value=${toHex(resolveColor(style.color ?? "ink", palette))} @change=${(event: Event) => change(textOf(event))}>
    <datalist id="inks">${INKS.map((ink) => html`<option value=${ink}></option>`)}</datalist>`;
}

export function conventionChoices({ t, readonly }: Context, style: Pen, change: Change): unknown {
  if (readonly || !kindOf(style).hasConventions) return nothing;
  const name = (tie: (typeof TIES)[number]) => t(`tie.${tie}`);
  return [
    choose(
      t("tie"),
      TIES,
      name,
      style.tie ?? "auto",
      (tie) => change({ tie }),
      style.algorithm === "wu",
    ),
    toggle(t("includeLast"), style.includeLast ?? true, (includeLast) => change({ includeLast })),
  ];
}

export const bookName = (t: Translator, notation: Notation): string =>
  t(`notation.${notation}`).replace(/[:：].*/, "");

/** A student's book is the same in every course site's figures, and on every visit. */
const remembered = new Kept("localStorage", () => "student");

export const rememberedNotation = (): Notation | undefined =>
  NOTATIONS.find((name) => name === remembered.read("notation"));

/** What differs from book to book: for clipping the order of the edges, and otherwise the notation. */
export function notationChoice(
  { core, t, readonly }: Context,
  style: Pen,
  change: Change,
): unknown {
  if (style.kind === "clip") {
    if (algorithmOf(style) === "liang-barsky") return nothing;
    return choose(
      t("order"),
      EDGE_ORDERS,
      (order) => t(`order.${order}`),
      style.edgeOrder ?? "LRBT",
      (edgeOrder) => change({ edgeOrder }),
      readonly,
    );
  }
  const pick = (notation: Notation) => {
    remembered.write("notation", notation);
    // A book is chosen by its formula, so that formula's algorithm comes with it.
    const own = algorithmsIn(core, notation, style.kind);
    const fits = own.length === 0 || own.some((each) => each === algorithmOf(style));
    change(fits ? { notation } : { notation, algorithm: own[0] });
  };
  return choose(
    t("notation"),
    NOTATIONS,
    // The formula in a label is a line's.
    (name) => (style.kind === "line" ? t(`notation.${name}`) : bookName(t, name)),
    style.notation ?? "standard",
    pick,
    readonly,
  );
}

/** Says so where the chosen book has no form for this algorithm, and offers those that it has. */
export function missingForm({ core, t, readonly }: Context, style: Pen, change: Change): unknown {
  if (!style.notation || style.notation === "standard") return nothing;
  const own = algorithmsIn(core, style.notation, style.kind);
  if (own.some((algorithm) => algorithm === algorithmOf(style))) return nothing;
  const offers = own.map((algorithm) =>
    button(
      t("form.switch", algorithmName(t, { ...style, algorithm })),
      () => change({ algorithm }),
      { style: "quiet" },
    ),
  );
  return html`<p class="note">${t("form.standard", algorithmName(t, style))} ${readonly ? nothing : offers}</p>`;
}
