import { expect, test } from "../support/paygo.ts";

test.use({ deviceScaleFactor: 2, hasTouch: true });
test.beforeEach(({ paygo }) => paygo.open("#/worker?preset=brazil-2009"));

test("a chart has a pixel for each of the screen's, at any width", async ({ paygo, page }) => {
  const canvas = paygo.chart("cash-flows").locator("canvas");
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 800 });
    await expect.poll(() => canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth)).toBe(2);
  }
});

test("arrow keys, the pointer and a finger read out values", async ({ paygo, page }) => {
  const plot = paygo.chart("cash-flows").locator(".plot");
  await plot.focus();
  await page.keyboard.press("ArrowRight");
  await expect(plot.getByRole("status")).toContainText(/Age 20.*4,650/);
  const width = (await plot.boundingBox())?.width ?? 0;
  await plot.hover({ position: { x: width - 2, y: 100 } });
  await expect(plot.getByRole("status")).toContainText("Age 79");
  await plot.tap({ position: { x: 2, y: 100 } });
  await expect(plot.getByRole("status")).toContainText("Age 20");
});

test("a chart downloads as CSV with its units, and as PNG", async ({ paygo }) => {
  const button = (name: string) => paygo.chart("cash-flows").getByRole("button", { name });
  const csv = (await paygo.download(button("CSV"))).toString();
  expect(csv).toContain("Contributions (R$, real, 2009 prices)");
  expect(csv).toContain("\n20,,-4650,-1650,15000\n");
  const png = await paygo.download(button("PNG"));
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16)]).toEqual(["PNG", 1600]);
});

test("a chart that is off the screen catches up with a quick drag", async ({ paygo, page }) => {
  await page.setViewportSize({ width: 1440, height: 400 });
  const canvas = paygo.chart("groups").locator("canvas");
  const picture = () => canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await paygo.open("#/worker?preset=brazil-2009&economy.discount_rate=0.05");
  await page.evaluate(() => document.fonts.ready);
  const expected = await picture();
  await expect(canvas).not.toBeInViewport();
  await paygo.slider("economy.discount_rate").evaluate(async (input: HTMLInputElement) => {
    for (const percent of ["1", "2", "4", "5"]) {
      input.value = percent;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  });
  await expect.poll(async () => (await picture()) === expected).toBe(true);
});
