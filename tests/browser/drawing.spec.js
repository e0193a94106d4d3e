import { diagonal, expect, SCRIPT, test } from "./fixtures.js";

const CLASSIC = "?preset=classic";

test("the line follows the pointer live, and lines accumulate", async ({ open, page }) => {
  const lab = await open(CLASSIC);
  expect(await lab.canvas.boundingBox()).toMatchObject({ width: 550, height: 400 });
  await lab.dragCells([0, 0], [9, 9], { release: false });
  await expect.poll(() => lab.lit()).toEqual(diagonal(0, 10));
  await page.mouse.move(...(await lab.cell([3, 3])));
  await expect.poll(() => lab.lit()).toEqual(diagonal(0, 4));
  await page.mouse.up();
  await lab.dragCells([20, 20], [22, 22]);
  expect(await lab.lit()).toEqual([...diagonal(0, 4), ...diagonal(20, 3)]);
  expect(await lab.colorAt(await lab.cell([1, 1]))).toEqual([255, 255, 255]);
  expect(await lab.colorAt(await lab.cell([1, 2]))).toEqual([0, 0, 0]);
});

test("a falling line is drawn, and the right-hand part of the board is alive", async ({ open }) => {
  const lab = await open(CLASSIC);
  await lab.dragCells([0, 6], [6, 0]);
  await lab.dragCells([107, 77], [109, 79]);
  const falling = Array.from({ length: 7 }, (_, x) => [x, 6 - x]);
  expect(await lab.lit()).toEqual([...falling, [107, 77], [108, 78], [109, 79]]);
});

test("midpoint-lab is red on white, and leaves out the last pixel", async ({ open }) => {
  const lab = await open("?preset=midpoint-lab");
  await lab.dragCells([15, 12], [10, 10], { size: 1 });
  expect(await lab.lit(1)).toEqual([
    [10, 10],
    [11, 10],
    [12, 11],
    [13, 11],
    [14, 12],
  ]);
  expect(await lab.colorAt(await lab.cell([10, 10], 1))).toEqual([255, 0, 0]);
});

test("an end far away does not bend the visible part", async ({ open }) => {
  const lab = await open(`${CLASSIC}&algorithm=bresenham&line=-1000000,-333333 1000000,333334`);
  const row = (x) => Math.floor((2 * 666_667 * (x + 1e6) + 2e6) / 4e6) - 333_333;
  expect(await lab.lit()).toEqual(Array.from({ length: 110 }, (_, x) => [x, row(x)]));
});

test("select, move an end, restyle, delete and clear can all be undone", async ({ open, page }) => {
  const lab = await open(CLASSIC);
  const history = [];
  const remember = async () => history.push((await lab.scene()).shapes);
  await lab.dragCells([0, 0], [20, 20]);
  await remember();
  await lab.dragCells([40, 10], [60, 10]);
  await remember();
  await page.mouse.click(...(await lab.cell([10, 10])));
  await lab.dragCells([20, 20], [30, 8]);
  expect(await lab.ends()).toEqual([
    [0, 0, 30, 8],
    [40, 10, 60, 10],
  ]);
  await remember();
  await lab.field("Algorithm").selectOption("midpoint");
  await remember();
  await lab.menuButton.click();
  await lab.field("Draw the last pixel").uncheck();
  await remember();
  await lab.menuButton.click();
  await lab.field("Colour").fill("#00ff00");
  expect(await lab.colorAt(await lab.cell([0, 0]))).toEqual([0, 255, 0]);
  expect(await lab.colorAt(await lab.cell([30, 8]))).toEqual([0, 0, 0]);
  await remember();
  await lab.button("Delete the selected shape").click();
  expect(await lab.ends()).toEqual([[40, 10, 60, 10]]);
  await remember();
  await lab.button("Clear").click();
  expect(await lab.lit()).toEqual([]);

  for (const shapes of history.toReversed()) {
    await lab.button("Undo").click();
    expect((await lab.scene()).shapes).toEqual(shapes);
  }
  await page.keyboard.press("Control+Shift+z");
  expect((await lab.scene()).shapes).toEqual(history[1]);
});

test("Escape and pointercancel drop a drag, and a release outside ends it", async ({
  open,
  page,
}) => {
  const lab = await open(CLASSIC);
  const cancels = [
    () => page.keyboard.press("Escape"),
    () => lab.canvas.dispatchEvent("pointercancel", { pointerId: 1 }),
  ];
  for (const cancel of cancels) {
    await lab.dragCells([1, 1], [9, 9], { release: false });
    await expect.poll(() => lab.lit()).toHaveLength(9);
    await cancel();
    await page.mouse.move(...(await lab.cell([20, 20])));
    await page.mouse.up();
    expect(await lab.lit()).toEqual([]);
  }
  await lab.dragCells([100, 5], [120, 5]);
  await page.mouse.move(...(await lab.cell([50, 50])));
  expect(await lab.ends()).toEqual([[100, 5, 120, 5]]);
  await expect(lab.element.locator(".readout")).toHaveText("(50, 50)");
  expect(await lab.lit()).toHaveLength(10);
});

test("the form takes Chinese and European typing, and keeps the drawing on an error", async ({
  open,
}) => {
  const lab = await open(CLASSIC);
  for (const [name, text] of [
    ["x₁", "−3"],
    ["y₁", "2,5"],
    ["x₂", "１２"],
    ["y₂", "２。５"],
    ["Pixel size", "10"],
  ]) {
    await lab.field(name).fill(text);
  }
  await lab.button("Draw").click();
  const drawn = Array.from({ length: 13 }, (_, x) => [x, 3]);
  expect(await lab.ends()).toEqual([[-3, 2.5, 12, 2.5]]);
  expect(await lab.lit(10)).toEqual(drawn);

  await lab.field("x₂").fill("<b>");
  await lab.field("y₂").fill("2e6");
  await lab.field("y₂").press("Enter");
  await expect(lab.field("x₂")).toHaveAccessibleDescription('x₂: "<b>" is not a number.');
  await expect(lab.field("y₂")).toHaveAccessibleDescription(/from −1,000,000 to 1,000,000/);
  expect(await lab.lit(10)).toEqual(drawn);
});

test.describe("at pixel ratio 1.5", () => {
  test.use({ deviceScaleFactor: 1.5 });

  for (const scale of [1, 0.5]) {
    test(`a drag lands on its cells under scale(${scale}), and they are crisp`, async ({
      host,
    }) => {
      const lab = await host(`${SCRIPT}<div style="transform: scale(${scale})">
        <bresenham-lab preset="classic"></bresenham-lab></div>`);
      await lab.ready();
      await lab.dragCells([61, 61], [77, 77], { scale });
      expect(await lab.lit()).toEqual(diagonal(61, 17));
      const seen = await lab.canvas.evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return [canvas.width, new Set(new Uint32Array(data.buffer)).size];
      });
      expect(seen).toEqual([825, 2]);
    });
  }
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 560 } });

  test("a drag draws without scrolling, and a pinch zooms", async ({ open, page }) => {
    const lab = await open(CLASSIC);
    const session = await page.context().newCDPSession(page);
    const touch = async (type, ...cells) => {
      const points = await Promise.all(cells.map((cell) => lab.cell(cell)));
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    };
    await touch("touchStart", [20, 55]);
    for (const y of [50, 30, 10]) await touch("touchMove", [20, y]);
    await touch("touchEnd");
    await expect.poll(() => lab.ends()).toEqual([[20, 55, 20, 10]]);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await touch("touchStart", [35, 30], [45, 30]);
    await touch("touchMove", [30, 30], [50, 30]);
    await expect(lab.field("Pixel size")).toHaveValue("10");
    await touch("touchEnd");
    expect(await lab.ends()).toHaveLength(1);
  });
});

test("a plain wheel scrolls the host; zoom, pan, y and fit move the view", async ({
  host,
  page,
}) => {
  const lab = await host(
    `${SCRIPT}<bresenham-lab cell-size="20"></bresenham-lab><p style="height: 2000px">`,
  );
  await lab.ready();
  const start = await lab.numberedCell([20, 10]);
  await page.mouse.move(...start);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await lab.inMenu(() => expect(lab.field("Pixel size")).toHaveValue("25"));
  expect((await lab.numberedCell([20, 10]))[0]).toBeCloseTo(start[0], -0.5);

  await lab.button("Move the view").click();
  await lab.drag(start, [start[0] - 100, start[1]]);
  expect((await lab.numberedCell([20, 10]))[0]).toBeCloseTo(start[0] - 100, -0.5);
  await lab.button("Fit to the drawing").click();
  await lab.inMenu(async () => {
    const size = await lab.field("Pixel size").inputValue();
    expect(size).toMatch(/^\d+$/);
    expect(Number(size)).toBeGreaterThan(40);
  });
  expect((await lab.numberedCell([0, 18]))[1]).toBeLessThan((await lab.numberedCell([0, 10]))[1]);
  await lab.set({ yAxis: "down" });
  expect((await lab.numberedCell([0, 18]))[1]).toBeGreaterThan(
    (await lab.numberedCell([0, 10]))[1],
  );
  expect(await lab.ends()).toEqual([[20, 10, 30, 18]]);

  await page.mouse.move(...start);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test("the board still paints after WebAssembly memory has grown", async ({ open, page }) => {
  const lab = await open(CLASSIC);
  await lab.dragCells([0, 0], [2, 2]);
  await page.evaluate(async () => (await BresenhamLab.load()).surface(4096, 4096).clear(0));
  await lab.dragCells([10, 10], [12, 12]);
  expect(await lab.lit()).toEqual([...diagonal(0, 3), ...diagonal(10, 3)]);
});

test("each preset is in the menu, with a line that says what it is", async ({ open }) => {
  const lab = await open();
  for (const [name, algorithm] of [
    ["Classic", "error-term"],
    ["Derivation", "bresenham"],
    ["Midpoint lab", "midpoint"],
  ]) {
    await lab.inMenu(async (menu) => {
      const preset = menu.getByRole("button", { name });
      await expect(preset.locator("small")).toHaveText(/\w+ \w+ \w+/);
      await preset.click();
    });
    await expect(lab.field("Algorithm")).toHaveValue(algorithm);
  }
  await lab.button("Undo").click();
  expect(await lab.scene()).toMatchObject({
    preset: "derivation",
    view: { dots: true, yAxis: "up" },
  });
  await expect(lab.part("board")).toContainText("d₁ =");
});

test("every cell of classic can start a drag", async ({ open }) => {
  const lab = await open(`${CLASSIC}&line=20,10 30,18`);
  const covered = await lab.canvas.evaluate((canvas) => {
    const { x, y } = canvas.getBoundingClientRect();
    const cells = Array.from({ length: 110 * 80 }, (_, at) => [at % 110, Math.floor(at / 110)]);
    const hit = ([i, j]) => canvas.getRootNode().elementFromPoint(x + i * 5 + 2.5, y + j * 5 + 2.5);
    return cells.filter((cell) => hit(cell) !== canvas);
  });
  expect(covered).toEqual([]);
  await lab.dragCells([104, 70], [90, 60]);
  expect((await lab.ends())[1]).toEqual([104, 70, 90, 60]);
});

test("among small cells, a ring shows only when the pointer or the focus is on it", async ({
  open,
  page,
}) => {
  for (const [preset, size] of [
    ["classic", 5],
    ["midpoint-lab", 1],
  ]) {
    const lab = await open(`?preset=${preset}&line=20,10 60,48&mode=explain`);
    const [start, end] = await lab.element.locator(".handle").all();
    await page.mouse.move(...(await lab.cell([100, 70], size)));
    for (const ring of [start, end]) await expect(ring).toHaveCSS("opacity", "0");
    await page.mouse.move(...(await lab.cell([60, 48], size)));
    await expect(end).toHaveCSS("opacity", "1");
    await expect(end).toHaveCSS("fill", "none");
    await lab.canvas.press("Tab");
    await expect(start).toHaveCSS("opacity", "1");
  }
});
