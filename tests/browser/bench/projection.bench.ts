import type { Page } from "@playwright/test";
import { expect, test } from "../support/paygo.ts";
import { inChromium } from "./workloads.ts";

const SCHEMES = [
  { query: "preset=generic", country: "FRA" },
  { query: "preset=korea-2013", country: "KOR" },
  { query: "preset=generic&law.ceiling=2", country: "FRA" },
];

/** Many short rounds, so that each side of a ratio finds a moment when the machine is quiet. */
const ROUNDS = 25;

for (const { query, country } of SCHEMES) {
  const run = (page: Page, name: string, repeats: number, changes = "") =>
    inChromium(page, { name, query: query + changes, country, repeats }, ROUNDS);

  test(`a projection beside the multiply-add floor: ${query}`, async ({ paygo, page }) => {
    await paygo.open("#/reference");
    const [projection, floor] = [await run(page, "projection", 10), await run(page, "multiply-add", 600)];
    expect(projection.numbers).toHaveLength(1);
    console.log(
      `${query}: a projection ${projection.milliseconds.toFixed(2)} ms, the floor ${floor.milliseconds.toFixed(3)} ms, ` +
        `${(projection.milliseconds / floor.milliseconds).toFixed(1)} times the floor (target 20)`,
    );
  });

  test(`ten times the earnings classes: ${query}`, async ({ paygo, page }) => {
    await paygo.open("#/reference");
    const withClasses = (count: number) => run(page, "projection", 4, `&scheme.classes=${count}`);
    const [few, many] = [await withClasses(10), await withClasses(100)];
    expect([few.numbers.length, many.numbers.length]).toEqual([1, 1]);
    console.log(
      `${query}: ten times the classes, ${(many.milliseconds / few.milliseconds).toFixed(1)} times the time (${many.milliseconds.toFixed(1)} ms), ` +
        `${(many.megabytes / few.megabytes).toFixed(1)} times the memory (${many.megabytes.toFixed(0)} MB) (target 12)`,
    );
  });
}

test("ten times the components", async ({ paygo, page }) => {
  await paygo.open("#/reference");
  // Each is priced and paid like the main one, on a formula of its own.
  const further = (number: number) => `&law.${number}.system=benefit&law.${number}.paid_by=main&law.${number}.accrual.rate=${number / 10_000}`;
  const withComponents = (count: number) => {
    const query = `preset=generic${Array.from({ length: count - 1 }, (_, at) => further(at + 2)).join("")}`;
    return inChromium(page, { name: "projection", query, country: "FRA", repeats: 4 }, ROUNDS);
  };
  const [one, ten] = [await withComponents(1), await withComponents(10)];
  expect(ten.numbers[0]).toBeLessThan(one.numbers[0] ?? NaN);
  console.log(
    `ten times the components, ${(ten.milliseconds / one.milliseconds).toFixed(1)} times the time (${ten.milliseconds.toFixed(1)} ms), ` +
      `${(ten.megabytes / one.megabytes).toFixed(1)} times the memory (${ten.megabytes.toFixed(0)} MB) (target 12)`,
  );
});
