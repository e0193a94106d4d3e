import { render, type TemplateResult, unsafeCSS } from "lit";
import formulasCss from "../ui/formulas.css";
import sheetCss from "./sheet.css";
import worksheetCss from "./worksheet.css";

/** Prints one sheet in place of the whole host page. */
export function printAlone(sheet: TemplateResult): void {
  const holder = document.createElement("bresenham-lab-sheet");
  const shadow = holder.attachShadow({ mode: "open" });
  const hideTheRest = new CSSStyleSheet();
  hideTheRest.replaceSync(`bresenham-lab-sheet{display:none}@media print{
    @page{margin:12mm}html,body{all:unset!important;display:block!important;background:#fff!important}
    body>*{display:none!important}
    body>bresenham-lab-sheet{display:block!important}}`);
  const styles = unsafeCSS(formulasCss + sheetCss + worksheetCss);
  shadow.adoptedStyleSheets = styles.styleSheet ? [styles.styleSheet] : [];
  render(sheet, shadow);
  document.body.append(holder);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, hideTheRest];

  // Some browsers return from print() before they have laid the page out, and a frame that may not
  // print never says that it has finished. The next click or key is late enough in both.
  const finished = new AbortController();
  const tidy = () => {
    finished.abort();
    holder.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (each) => each !== hideTheRest,
    );
  };
  for (const name of ["afterprint", "pointerdown", "keydown"]) {
    addEventListener(name, tidy, { capture: true, signal: finished.signal });
  }
  print();
}
