import { expect, test } from "./fixtures.js";

const box = (lab) => lab.part("panel").getByRole("textbox");
const paste = (lab, line, times) =>
  box(lab).evaluate(
    (element, [text, count]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text.repeat(count));
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    },
    [line, times],
  );

test("a student picks the columns of a table that could mean two things", async ({
  open,
  page,
}) => {
  const lab = await open("?mode=check&line=0,0 2,2");
  await box(lab).fill("2 0 0\n2 1 1\n2 2 2");
  await expect(page.getByRole("alert")).toContainText("Line 1 is ambiguous");
  await lab.field("Column 2").selectOption("x");
  await expect(lab.part("verdict")).toBeEmpty();
  await lab.field("Column 3").selectOption("y");
  await lab.field("Column 1").selectOption("decision");
  await expect(lab.part("verdict")).toContainText("Match");

  await lab.field("Column 1").selectOption("x");
  await expect(lab.field("Column 2")).toHaveValue("");
  await expect(lab.part("read")).toContainText(/\(2, 0\).*\(2, 1\).*\(2, 2\)/s);
  await box(lab).fill("0 0\n1 1\n2 2");
  await expect(lab.field("Column 1")).toHaveCount(0);
});

test("columns that the numbers settle are shown, and can be changed", async ({ open }) => {
  const lab = await open("?mode=check&line=0,0 3,1");
  await box(lab).fill("0 0 -1\n1 0 1\n2 1 -3\n3 1 -1");
  await expect(lab.part("verdict")).toContainText("Match");
  await expect(lab.field("Column 3")).toHaveValue("decision");
  await lab.field("Column 3").selectOption("y");
  await expect(lab.part("read")).toContainText("(0, −1)");
});

test("a 5 MB answer stays out of the text box, and the page answers while it is read", async ({
  open,
}) => {
  const lab = await open("?mode=check&line=0,0 1,1");
  const progress = lab.element.getByRole("progressbar");
  await paste(lab, "x=0 y=0\nx=1 y=1\n", 320_000);
  await expect(progress).toBeVisible();
  await expect(box(lab)).toHaveValue("");
  await box(lab).fill("0 0\n1 1");
  await expect(progress).toHaveCount(0);
  await expect(lab.part("verdict")).toContainText("Match");

  await lab.element.locator("[type=file]").setInputFiles({
    name: "out.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("(0, 0)\n(1, 1)\n".repeat(370_000)),
  });
  await expect(progress).toBeVisible();
  await expect(lab.part("read")).toContainText(/740,?000/, { timeout: 60_000 });
});
