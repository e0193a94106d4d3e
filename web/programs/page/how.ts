// How the program is driven: one sentence, and the form that corrects it.

import { html, nothing, type TemplateResult } from "lit";
import { pointText } from "../../src/ui/table.js";
import { button, choose, selectAll, textOf, toggle } from "../../src/ui/widgets.js";
import type { Drive, Kind, Part } from "../drive/types.js";
import type { Entry } from "../engine.js";
import type { Words } from "../locales/index.js";

const PARTS: Record<Kind, Part[]> = {
  line: ["x1", "y1", "x2", "y2", "usual"],
  circle: ["cx", "cy", "r", "usual"],
  ellipse: ["cx", "cy", "a", "b", "usual"],
};
const KINDS = Object.keys(PARTS) as Kind[];

/** As the problem bar writes it. */
const symbolOf = (part: Part) => part.replace("1", "₁").replace("2", "₂");

export function sentence(t: Words, drive: Drive, { by, name, inputs, guessedPlot }: Entry): string {
  const values = drive.parts.map((part, at) =>
    part === "usual" ? `${inputs[at]?.usual ?? 1}` : symbolOf(part),
  );
  const assigned = drive.parts.flatMap((part, at) =>
    part === "usual" ? [] : `${inputs[at]?.name} = ${symbolOf(part)}`,
  );
  const kind = t(`kind.${drive.kind}`).toLowerCase();
  const subject = by === "call" ? `${name}(${values.join(", ")})` : name;
  const clauses = [
    t(`how.${by}`, subject, kind, (by === "variables" ? assigned : values).join(", ")),
    drive.unit && t("how.unit", drive.unit),
    t(`how.${drive.reads}`),
    drive.origin.some(Boolean) && t("how.origin", pointText(t, drive.origin)),
    drive.scale !== 1 && t("how.scale", Number(drive.scale.toPrecision(4))),
    drive.flipsY && t("how.flip"),
    drive.scenery.length > 0 && t("how.scenery", drive.scenery.join(", ")),
  ];
  const guess =
    guessedPlot && drive.reads === "plots"
      ? ` ${t("how.guessedPlot", guessedPlot.name, guessedPlot.line)}`
      : "";
  return clauses.filter(Boolean).join(t("comma")) + t("how.stop") + guess;
}

/** `settle` is given what the student changed, or nothing to start over. */
export function corrections(
  t: Words,
  entries: Entry[],
  drive: Partial<Drive>,
  settle: (changes?: Partial<Drive>) => void,
  setPlot: (name: string) => void,
): TemplateResult {
  const {
    kind = "line",
    entry = 0,
    reads = "plots",
    origin = [0, 0],
    scale = 1,
    flipsY = false,
    scenery = [],
  } = drive;
  const { inputs = [], guessedPlot: plot } = entries[entry] ?? {};
  const parts = drive.parts ?? inputs.map((): Part => "usual");
  const entryName = (at: number) => {
    const { by = "call", name = "", line = 0 } = entries[at] ?? {};
    return t(`how.by.${by}`, name, line);
  };
  const partChoice = (part: Part, at: number) => {
    // Choosing a part that another input has exchanges the two.
    const take = (chosen: Part) =>
      settle({
        entry,
        kind,
        parts: parts.map((each, index) =>
          index === at ? chosen : each === chosen && chosen !== "usual" ? part : each,
        ),
      });
    const name = (each: Part) => (each === "usual" ? t("how.usual") : symbolOf(each));
    return choose(inputs[at]?.name || t("how.number", at + 1), PARTS[kind], name, part, take);
  };
  const number = (
    label: string,
    value: number,
    change: (value: number) => Partial<Drive> | false,
  ) => {
    const onChange = (event: Event) => {
      const typed = Number(textOf(event));
      const changes = Number.isFinite(typed) && change(typed);
      if (changes) settle(changes);
      else (event.target as HTMLInputElement).value = `${value}`;
    };
    return html`<label class="field"><span>${label}</span><input class="number" .value=${`${value}`} @click=${selectAll} @change=${onChange}></label>`;
  };
  return html`<div class="row corrections">
    ${choose(t("how.entry"), [...entries.keys()], entryName, entry, (chosen) => settle({ entry: chosen }))}
    ${choose(
      t("form.kind"),
      KINDS,
      (each) => t(`kind.${each}`),
      kind,
      (chosen) => settle({ kind: chosen }),
    )}
    <span class="row">${parts.map(partChoice)}</span>
    ${choose(
      t("how.reads"),
      ["plots", "printed"] as const,
      (each) => t(`how.reads.${each}`),
      reads,
      (chosen) => settle({ reads: chosen }),
    )}
    ${plot ? choose(t("how.plot"), [plot.name, ...plot.others].sort(), String, plot.name, setPlot) : nothing}
    ${number(t("how.originX"), origin[0], (x) => ({ origin: [x, origin[1]] }))}
    ${number(t("how.originY"), origin[1], (y) => ({ origin: [origin[0], y] }))}
    ${number(t("how.cell"), scale, (value) => value > 0 && { scale: value })}
    ${toggle(t("how.flip"), flipsY, (on) => settle({ flipsY: on }))}
    ${scenery.length > 0 ? button(t("how.keepAll"), () => settle({ scenery: [] }), { style: "quiet" }) : nothing}
    ${button(t("how.reset"), () => settle(), { style: "quiet" })}
  </div>`;
}
