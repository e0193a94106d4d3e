import { expect, test } from "./fixtures.js";

test("Code shows the step's values, copies the code alone, and keeps the language", async ({
  open,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read"]);
  const lab = await open("?step=3");
  await lab.tab("Code").click();
  await lab.button("Python").click();
  // From (20, 10) to (30, 18), p runs 6, 2, −2, 14, 10.
  await expect(lab.part("code").locator("mark samp")).toHaveText([
    "x = 23, y = 12",
    "p = 14",
    "x = 24, y = 13",
    "p = 10",
  ]);
  await lab.button("Copy").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("def bresenham(x1, y1, x2, y2):\n");
  expect(copied).not.toContain("14");

  await page.reload();
  await lab.tab("Code").click();
  await expect(lab.button("Python")).toHaveAttribute("aria-pressed", "true");
});

test("the bar and Why it works follow the book's letters", async ({ open }) => {
  const lab = await open("?ellipse=0,0 8,6&notation=hearn-baker");
  await expect(lab.field("rx")).toHaveValue("8");
  await lab.tab("Why it works").click();
  await expect(lab.part("lesson")).toContainText("a and b are your book’s rx and ry");
});
