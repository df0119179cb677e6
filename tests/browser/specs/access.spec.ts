import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "../support/paygo.ts";
import { LESSON, PAGES } from "../support/views.ts";

const ALL_RULES = { rules: { "target-size": { enabled: true } } };
/** A theme changes nothing but colours. */
const COLOUR_RULES = { runOnly: ["color-contrast", "link-in-text-block"] };

async function violations(page: Page, rules: typeof ALL_RULES | typeof COLOUR_RULES = ALL_RULES): Promise<string[]> {
  const results = await new AxeBuilder({ page }).options({ resultTypes: ["violations"], ...rules }).analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

for (const link of PAGES) {
  test(`axe finds nothing in ${link}, light or dark`, async ({ paygo, page }) => {
    await paygo.open(link);
    await page.locator("details.fold").evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      expect(await violations(page, colorScheme === "light" ? ALL_RULES : COLOUR_RULES), colorScheme).toEqual([]);
    }
  });

  test(`${link} fits a narrow phone`, async ({ paygo, page }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await paygo.open(link);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the embed dialog, ${colorScheme}`, async ({ paygo, page }) => {
    await page.emulateMedia({ colorScheme });
    await paygo.open("#/worker?preset=brazil-2009");
    await paygo.button("Embed").click();
    await expect(page.frameLocator(".preview").locator("html")).toHaveAttribute("data-state", "ready");
    expect(await violations(page)).toEqual([]);
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the lesson editor or on a phone, ${colorScheme}`, async ({ paygo, page }) => {
    await page.emulateMedia({ colorScheme });
    await paygo.open(LESSON);
    await paygo.button("Edit a copy").click();
    await expect(page.getByRole("button", { name: /as the answer$/ })).toBeVisible();
    expect(await violations(page)).toEqual([]);
    await page.setViewportSize({ width: 390, height: 844 });
    await paygo.open("#/worker?preset=germany-2025&worker.retirement_age=65");
    expect(await violations(page)).toEqual([]);
  });
}

test("the chosen theme is remembered", async ({ paygo, page }) => {
  await paygo.open("#/");
  await paygo.button("Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
