import { expect, test } from "./fixtures.js";

const headings = (lab) => lab.part("table").getByRole("columnheader");
const why = (lab) => lab.part("panel").getByRole("status").locator("p").nth(1);

test("it opens on sides that differ, each under its name, and each changes alone", async ({
  open,
}) => {
  const lab = await open();
  await lab.tab("Compare").click();
  await expect(lab.part("panel")).toContainText(/Pixels that differ: [1-9]/);
  await expect(headings(lab)).toHaveText(["Measure", "Bresenham", "Wu (anti-aliased)"]);
  await expect(why(lab)).toHaveText(/^Wu's algorithm shares[^.]*\.$/);

  await lab.field("Algorithm").selectOption("midpoint");
  await expect(lab.field("Compared with")).toHaveValue("wu");
  await lab.field("Compared with").selectOption("dda");
  await expect(headings(lab)).toHaveText(["Measure", "Midpoint", "DDA"]);
});

test("a tie rule belongs to one side, and is not taken for a difference of algorithms", async ({
  open,
}) => {
  const lab = await open("?line=0,0 8,3&mode=compare");
  await expect(why(lab)).toHaveText(/^The line passes exactly between two pixels[^.]*\.$/);
  await lab.field("Compared with").selectOption("dda");
  await expect(lab.part("panel")).toContainText("Both light the same pixels");
  await expect(why(lab)).toHaveText(
    "Only the cost differs: at each step Bresenham only adds whole numbers, and DDA adds a fraction and rounds.",
  );

  await lab.field("Compared with").selectOption("bresenham");
  await lab.inMenu(() => lab.field("On a tie").first().selectOption("straight"));
  await expect(lab.part("panel")).toContainText("Pixels that differ: 2");
  await expect(headings(lab)).toHaveText([
    "Measure",
    "Bresenham, tie: Straight",
    "Bresenham, tie: As the textbook",
  ]);
});

test("it marks the pixels that differ, and counts the work", async ({ open }) => {
  const lab = await open("?line=0,0 8,3&mode=compare");
  await lab.field("Compared with").selectOption("bresenham");
  await lab.inMenu(() => lab.field("Reversed (B → A)").check());
  await expect(lab.part("panel")).toContainText("Pixels that differ: 2");
  const color = async (cell) => `${await lab.colorOf(cell)}`;
  expect(new Set([await color([4, 1]), await color([3, 1]), await color([3, 3])]).size).toBe(3);

  await lab.field("Compared with").selectOption("equation");
  await lab.set({ line: "0,0 3,8" });
  await expect(why(lab)).toContainText("leaves gaps");
  expect(await lab.rows()).toEqual([
    ["Pixels", "9", "4"],
    ["Gaps", "0", "3"],
    ["Greatest distance from the line", "0.468", "0.117"],
    ["Multiplications", "0", "4"],
    ["Divisions", "0", "1"],
    ["Roundings", "0", "4"],
    ["Additions", "19", "7"],
  ]);
});

test("each side has a real picture, enlarged and at actual size, that follows a drag", async ({
  open,
}) => {
  const lab = await open("?line=0,0 8,3&mode=compare");
  await lab.field("Compared with").selectOption("wu");
  await expect(lab.part("pictures").locator("figcaption")).toHaveText([/Bresenham/, /Wu/]);
  const pictures = () =>
    lab
      .part("pictures")
      .locator("canvas")
      .evaluateAll((canvases) =>
        canvases.map((canvas) => {
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          const words = new Uint32Array(data.buffer);
          const paper = words[0];
          const lit = words.filter((word) => word !== paper);
          return { lit: lit.length, shades: new Set(lit).size };
        }),
      );
  const [jagged, smallJagged, smooth, smallSmooth] = await pictures();
  expect([jagged.shades, smallJagged]).toEqual([1, { lit: 9, shades: 1 }]);
  expect([smooth.shades, smallSmooth]).toEqual([8, { lit: 16, shades: 8 }]);

  await lab.drag(await lab.numberedCell([8, 3]), await lab.numberedCell([5, 2]), false);
  await expect.poll(async () => (await pictures())[1].lit).toBe(6);
  await lab.page.mouse.up();

  await lab.set({ line: "-1000000,-300000 1000000,300000" });
  await expect.poll(async () => (await pictures())[3].lit).toBeGreaterThan(50);
  await lab.set({ controls: "none" });
  await expect(lab.part("pictures")).toHaveCount(0);
});
