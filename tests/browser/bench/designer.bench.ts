import type { Page } from "@playwright/test";
import { expect, test } from "../support/paygo.ts";
import { inChromium } from "./workloads.ts";

const KOREA = { query: "preset=korea-2013", country: "KOR" };
const PATHS = 1000;
const ROUNDS = 12;

/** The best time from the start of the paths to their figure on the page. */
async function onThePool(page: Page, paths: number, rounds: number): Promise<number> {
  const times: number[] = [];
  while (times.length < rounds) {
    await page.evaluate(() => (location.hash = "#/data"));
    await expect(page.locator('[data-chart="tornado"]')).toHaveCount(0);
    // The paths are the last task, and start as the tornado chart arrives.
    const milliseconds = await page.evaluate(async (link) => {
      const appears = (selector: string) =>
        new Promise<number>((resolve) => {
          const observer = new MutationObserver(() => document.querySelector(selector) && (observer.disconnect(), resolve(performance.now())));
          observer.observe(document.body, { childList: true, subtree: true });
        });
      location.hash = link;
      const began = await appears('[data-chart="tornado"]');
      return (await appears('[data-figure="solvency_chance"]')) - began;
    }, `#/designer?${KOREA.query}&designer.against=contribution_rate&risk.paths=${paths}`);
    await expect(page.getByText(`of ${paths} paths`)).toBeVisible();
    times.push(milliseconds);
  }
  return Math.min(...times);
}

test("random paths beside plain projections", async ({ paygo, page }) => {
  await paygo.open("#/data");
  const milliseconds = await onThePool(page, PATHS, ROUNDS);
  const cores = page.workers().length;
  const plain = await inChromium(page, { ...KOREA, name: "projection", repeats: PATHS / cores }, ROUNDS);
  console.log(
    `${PATHS} paths on ${cores} workers: ${milliseconds.toFixed(0)} ms, a projection ${plain.milliseconds.toFixed(2)} ms, ` +
      `${(milliseconds / ((plain.milliseconds * PATHS) / cores)).toFixed(2)} times the plain projections (target 1.2)`,
  );
});

test("ten times the paths", async ({ paygo, page }) => {
  await paygo.open("#/data");
  const time = (await onThePool(page, 10 * PATHS, 2)) / (await onThePool(page, PATHS, 2));
  // The page keeps the results. This is what a worker does, and all the memory that it takes.
  const worker = (paths: number) => inChromium(page, { ...KOREA, name: "paths", query: `${KOREA.query}&risk.paths=${paths}`, repeats: 1 }, 1);
  const [few, many] = [await worker(PATHS), await worker(10 * PATHS)];
  expect(many.numbers.reduce((sum, count) => sum + count)).toBe(10 * PATHS);
  console.log(`ten times the paths: ${time.toFixed(1)} times the time (target 12); a worker's memory ${few.megabytes.toFixed(1)} and ${many.megabytes.toFixed(1)} MB (target flat)`);
});
