import { expect, test } from "./fixtures.js";

const TABLE = "?mode=practice&exercise=table";

test("a box is wide enough for what it holds, since half a fraction is another number", async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const lab = await open("?mode=practice&exercise=table&algorithm=midpoint&line=0,0 50,49");
  await lab.answer("d, row 0", "-0.48");
  await expect(lab.field("d, row 0")).toHaveValue("−12/25");
  expect(await lab.field("d, row 0").evaluate((box) => box.scrollWidth <= box.clientWidth)).toBe(
    true,
  );
});

test("on a phone: the set-up, then each value in either notation, and each pixel", async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const lab = await open(`${TABLE}&algorithm=midpoint&line=5,2 0,0`);
  await expect(lab.part("table").locator("tbody tr")).toHaveCount(6);
  await expect(lab.part("question")).not.toContainText("swapped");
  const answer = async (...texts) => {
    for (const text of texts) {
      await page.keyboard.insertText(text);
      await page.keyboard.press("Enter");
      await expect(lab.canvas).toBeInViewport({ ratio: 0.99 });
    }
  };
  await lab.field("Δx").click();
  await answer("5", "２", "0,4", "-1/10");
  await expect(lab.part("feedback")).toContainText("The sign is reversed");
  await expect(lab.part("panel")).not.toContainText("1/10");
  await answer("0.1", "1, 0", "7/10");
  await expect(lab.part("feedback")).toContainText("the update for a diagonal step");
  await expect(lab.part("feedback")).toContainText("d₁ = d₀ − k = 1/10 − 2/5 = ?");
  await answer("oops");
  await expect(lab.part("feedback")).toContainText("Enter a number");
  await answer("−3/10", "（2，1）", ".3", "3 1", "-0.1", "(4,2)", "1/2", "5,2");
  await expect(lab.part("question")).toContainText("11 of 13 right");
});

test("cells are marked one by one in any order, and the board gives pixels too", async ({
  open,
  page,
}) => {
  const lab = await open(`${TABLE}&line=0,0 5,2`);
  const paper = await lab.colorOf([4, 2]);
  await lab.answer("Next, row 3", "4, 2");
  await expect(lab.field("Next, row 3")).not.toBeEditable();
  expect(await lab.colorOf([4, 2])).not.toEqual(paper);

  await lab.field("Next, row 1").fill("1, 2");
  await page.keyboard.press("Tab");
  await expect(lab.field("Next, row 1")).toHaveAttribute("aria-invalid", "true");
  await expect(lab.part("feedback")).toContainText("x and y have changed places");
  await lab.field("Next, row 1").click();
  await lab.clickCell([2, 1]);
  await expect(lab.field("Next, row 1")).toHaveValue("(2, 1)");
  await expect(lab.field("Next, row 1")).toHaveAttribute("aria-invalid", "false");

  await lab.field(/^p.*, row 2$/).click();
  await lab.button("Hint").click();
  await expect(lab.part("question")).toContainText("p₂ = p₁ + 2(Δy − Δx)");
  await expect(lab.field(/^p.*, row 2$/)).toHaveValue("");
  await lab.button("Show the answer").click();
  await expect(lab.field(/^p.*, row 2$/)).toHaveValue("−3");
  await expect(lab.field("Next, row 0")).toHaveValue("");
});

test("the table follows the student's side of a tie", async ({ open, page }) => {
  // p₁ = 0. After it, a straight step adds 2 and a diagonal one −6.
  for (const [pixel, right, wrong] of [
    ["2, 0", "2", "-6"],
    ["2, 1", "-6", "2"],
  ]) {
    const lab = await open(`${TABLE}&line=0,0 4,1`);
    await page.evaluate(() => sessionStorage.clear());
    await lab.reload();
    await lab.answer(/^p.*, row 1$/, "0");
    await lab.answer("Next, row 1", pixel);
    await expect(lab.part("feedback")).toContainText("either pixel is right");
    await lab.answer(/^p.*, row 2$/, wrong);
    await expect(lab.part("feedback")).toContainText("Not yet");
    await lab.answer(/^p.*, row 2$/, right);
    await expect(lab.part("feedback")).toContainText("Right");
    expect((await lab.rows())[2][1]).toBe(`(${pixel})`);
  }
});
