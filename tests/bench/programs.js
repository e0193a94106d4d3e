// Each language's starter in the editor. No small edit mends it, so the search runs to its end.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../web/scripts/shell.js";
import { median } from "./timing.js";

const EDITS = 7;
const MOVES = 120;

/** Runs in the page. Each frame moves the line's end, and the frames that then show a new drawing count. */
async function drag(canvas, moves) {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const send = (type, across, down) =>
    canvas.dispatchEvent(
      new PointerEvent(type, {
        clientX: x + across * width,
        clientY: y + down * height,
        pointerType: "mouse",
      }),
    );
  const heading = () =>
    canvas.getRootNode().querySelector("[part=verdict]").getAttribute("aria-label");
  send("pointerdown", 0.1, 0.9);
  const start = performance.now();
  let [drawn, last] = [0, heading()];
  for (let move = 0; move < moves; move++) {
    send("pointermove", 0.6 + (move % 3) * 0.15, 0.5);
    await new Promise(requestAnimationFrame);
    if (heading() !== last) drawn++;
    last = heading();
  }
  const seconds = (performance.now() - start) / 1000;
  return { "frames a second": moves / seconds, "drawings a second": drawn / seconds };
}

async function measure(browser, language) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${pathToFileURL(join(root, "dist/bresenham-lab.html"))}?mode=check`);
  await page.getByRole("tab", { name: "My program" }).click();
  const untilMapped = async (action) => {
    await page.evaluate(() => {
      let start;
      for (const name of ["click", "keydown"])
        addEventListener(
          name,
          () => {
            start = performance.now();
          },
          { once: true, capture: true },
        );
      window.mapped = new Promise((done) =>
        addEventListener("result", () => done(performance.now() - start), { once: true }),
      );
    });
    await action();
    return page.evaluate("mapped");
  };
  const first = await untilMapped(() =>
    page.getByRole("button", { name: language, exact: true }).click(),
  );
  await page.getByRole("textbox", { name: "Your program" }).press("Control+End");
  const times = [];
  for (let edit = 0; edit < EDITS; edit++)
    times.push(await untilMapped(() => page.keyboard.press(" ")));
  const searching = page.getByRole("progressbar", { name: "Looking for" });
  await searching.waitFor({ state: "hidden" });
  await untilMapped(() => page.getByRole("button", { name: "Run", exact: true }).click());
  const start = performance.now();
  await searching.waitFor();
  await searching.waitFor({ state: "hidden" });
  const search = performance.now() - start;
  const rates = await page.locator("canvas[part~=canvas]").evaluate(drag, MOVES);
  await page.close();
  return {
    "first run, ms": first,
    "edit to map, ms": median(times),
    "search, ms": search,
    ...rates,
  };
}

export async function programs(browser) {
  const rows = {};
  for (const language of ["C", "Python", "JavaScript"])
    rows[language] = await measure(browser, language);
  return rows;
}
