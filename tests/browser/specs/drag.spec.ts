import type { Page } from "@playwright/test";
import { expect, type Paygo, test } from "../support/paygo.ts";

const PROJECTION = "#/projection?preset=korea-2013";

/** Every reading of the page's clock takes a while, so that any report counts as slow on any machine. */
async function slowClock(page: Page): Promise<void> {
  await page.addInitScript(() => {
    let now = 0;
    Date.now = () => (now += 40);
  });
}

/** Moves a slider once a task, and says whether the results trailed it at the end. */
function drag(paygo: Paygo, key: string, values: number[]): Promise<[boolean, string | undefined]> {
  return paygo.slider(key).evaluate(async (input: HTMLInputElement, values): Promise<[boolean, string | undefined]> => {
    for (const value of values) {
      await new Promise((resolve) => setTimeout(resolve));
      input.value = String(value);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    return [document.querySelector(".behind") !== null, document.documentElement.dataset.state];
  }, values);
}

test("a slow view's answers trail a drag, and end as those of its link", async ({ paygo, page }) => {
  await slowClock(page);
  await paygo.open(PROJECTION);
  expect(await drag(paygo, "demography.fertility", [1.5, 1.6, 1.7, 1.8, 1.9, 2])).toEqual([true, "busy"]);
  const [balance, finding] = [await paygo.figure("actuarial_balance"), await page.locator(".finding").innerText()];
  await paygo.open(`${PROJECTION}&demography.fertility=2`);
  expect([await paygo.figure("actuarial_balance"), await page.locator(".finding").innerText()]).toEqual([balance, finding]);
});

test("an answer that trails a drag never replaces a later scenario's", async ({ paygo, page }) => {
  await slowClock(page);
  await paygo.open(PROJECTION);
  const balance = await paygo.figure("actuarial_balance");
  await drag(paygo, "demography.fertility", [1.5, 1.6, 1.7, 1.8, 1.9, 2]);
  await paygo.button(/^Reset all/).click();
  expect(await paygo.figure("actuarial_balance")).toBe(balance);
});

test("a drag that ends on a conflict says so", async ({ paygo, page }) => {
  await slowClock(page);
  await paygo.open("#/worker?preset=brazil-2009&worker.entry_age=20&worker.retirement_age=55&worker.death_age=none");
  await paygo.type("worker.entry_age", "48");
  await drag(paygo, "worker.retirement_age", [60, 59, 58, 57, 56, 45]);
  await expect(page.locator("html")).toHaveAttribute("data-state", "error");
  await expect(page.locator(".stale-note")).toContainText("stale");
});

test("the address has a drag's last value as soon as the slider is let go", async ({ paygo, page }) => {
  await page.clock.install();
  await paygo.open("#/worker?preset=brazil-2009");
  await page.clock.pauseAt(Date.now() + 60_000);
  const slider = paygo.slider("worker.death_age");
  for (const age of ["81", "82", "83", "84", "85", "86"]) {
    await slider.evaluate((input: HTMLInputElement, value) => Object.assign(input, { value }).dispatchEvent(new Event("input", { bubbles: true })), age);
  }
  await slider.dispatchEvent("change");
  await expect(page).toHaveURL(/worker\.death_age=86/);
});

test("a table off the screen has a drag's last values once it rests", async ({ paygo, page }) => {
  const tables = () => page.locator(".table-card table").allInnerTexts();
  await paygo.open("#/returns?preset=algeria-2020");
  await paygo.slider("economy.real_wage_growth").fill("2");
  await expect(page).toHaveURL(/economy\.real_wage_growth/);
  await page.reload();
  await paygo.settled();
  const wanted = await tables();
  await paygo.open("#/returns?preset=algeria-2020");
  await expect(page.locator(".table-card table").first()).not.toBeInViewport();
  expect(await tables()).not.toEqual(wanted);
  await drag(paygo, "economy.real_wage_growth", [1.6, 1.7, 1.8, 1.9, 2]);
  await expect.poll(tables).toEqual(wanted);
});
