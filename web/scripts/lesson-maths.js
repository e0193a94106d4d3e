// Sets the lesson's little TeX as the panels set their formulas: see web/src/ui/formulas.css.

/** All the TeX that the lesson may use, and the text for it. */
const SPELLINGS = Object.entries({
  "\\tfrac{1}{2}": "½",
  "\\tfrac{1}{4}": "¼",
  "\\Delta ": "Δ",
  "\\le": "≤",
  "\\ge": "≥",
  "\\,": "\u2009",
  "\\min": "min",
  "^2": "²",
  "-": "−",
  "<": "&lt;",
  ">": "&gt;",
});

/** An escaped sign such as `&lt;`, or else a letter with its subscript: x, d_1 or p_{i+1}. */
const SYMBOL = /&\w+;|([A-Za-z])(?:_(\w)|_\{(.*?)\})?/g;

function ideaOf(/** @type {string} */ symbol) {
  if (symbol === "d_1") return "straight";
  if (symbol === "d_2") return "diagonal";
  return /^[pdeM]/.test(symbol) ? "decision" : undefined;
}

function typeset(/** @type {string} */ tex, /** @type {boolean} */ withIdeas) {
  let text = tex.trim();
  for (const [command, spelling] of SPELLINGS) text = text.replaceAll(command, spelling);
  // A fraction stays on its line, as in the tables: \frac{1}{k} is 1/k.
  text = text.replace(/\\t?frac\{(.*?)\}\{(.*?)\}/g, "$1/$2");
  const html = text.replace(SYMBOL, (symbol, letter, short, long) => {
    if (!letter) return symbol;
    const index = (short ?? long)?.replace(/^i/, "<var>i</var>");
    const set = `<var>${letter}</var>${index ? `<sub>${index}</sub>` : ""}`;
    const idea = withIdeas && ideaOf(symbol);
    return idea ? `<span data-idea="${idea}">${set}</span>` : set;
  });
  if (/[\\_^{}]/.test(html)) throw new Error(`The lesson cannot set this formula: ${tex}`);
  return html;
}

export const inlineMaths = (/** @type {string} */ tex, /** @type {boolean} */ withIdeas) =>
  `<span class="maths" translate="no">${typeset(tex, withIdeas)}</span>`;

/** A formula to a line, lined up on its first relation. `p < 0:\quad` may come before it. */
export function equations(/** @type {string} */ tex, /** @type {boolean} */ withIdeas) {
  const set = (/** @type {string} */ part) => typeset(part, withIdeas);
  const rows = tex
    .trim()
    .split("\n")
    .map((row) => {
      const [formula = "", condition] = row.split("\\quad").reverse();
      const at = Math.max(0, formula.search(/[=<>]|\\[lg]e/));
      const when = condition ? `<span class="condition">${set(condition)}</span> ` : "";
      return `<span class="left">${when}${set(formula.slice(0, at))} </span><span class="right">${set(formula.slice(at))} </span>`;
    });
  return `<div class="equations formulas" translate="no">${rows.join("")}</div>`;
}
