import { execFileSync } from "node:child_process";
import { expect, test } from "../support/paygo.ts";
import { inChromium, natively, type Timed } from "./workloads.ts";

const ALGERIA = { query: "preset=algeria-2020", country: "DZA" };

/** The best of 30 runs, from the mean return as its guess, with the vectors already in its fastest form. */
function pyxirr(flows: number[][], guess: number): Timed {
  const program = `
import json, sys, timeit, numpy, pyxirr
flows = [numpy.trim_zeros(numpy.array(vector)) for vector in json.load(sys.stdin)]
solve = lambda: [pyxirr.irr(vector, guess=${guess}) for vector in flows]
print(json.dumps({"milliseconds": 1000 * min(timeit.repeat(solve, number=1, repeat=30)), "numbers": solve()}))`;
  return JSON.parse(execFileSync("python3", ["-c", program], { input: JSON.stringify(flows), encoding: "utf8" })) as Timed;
}

test("the solver beside pyxirr", async ({ paygo, page }) => {
  await paygo.open("#/reference");
  const packed = natively({ ...ALGERIA, name: "career-flows", repeats: 1 }).numbers;
  const flows: number[][] = [];
  while (packed.length > 0) flows.push(packed.splice(0, packed.shift()));

  const solver = { ...ALGERIA, name: "solver", repeats: 2000 };
  const [native, browser] = [natively(solver), await inChromium(page, solver)];
  const theirs = pyxirr(flows, native.numbers.reduce((sum, rate) => sum + rate) / flows.length);
  for (const [where, ours] of Object.entries({ natively: native, "in Chromium": browser })) {
    const gap = Math.max(...ours.numbers.map((rate, at) => Math.abs(rate - (theirs.numbers[at] ?? NaN))));
    expect(gap).toBeLessThan(1e-9);
    console.log(
      `${flows.length} returns ${where}: ${ours.milliseconds.toFixed(3)} ms, pyxirr ${theirs.milliseconds.toFixed(2)} ms, ` +
        `${(theirs.milliseconds / ours.milliseconds).toFixed(1)} times as fast (target 30), agreeing to ${gap.toExponential(0)}`,
    );
  }
});

test("ten times the careers", async ({ paygo, page }) => {
  await paygo.open("#/reference");
  const grid = (query: string, repeats: number) => inChromium(page, { ...ALGERIA, name: "grid", query: `${ALGERIA.query}&${query}`, repeats });
  const [few, many] = [await grid("grid.step=0.25", 10), await grid("grid.step=0.083&grid.years.min=12", 2)];
  const [careers, time, memory] = [(many.numbers[0] ?? 0) / (few.numbers[0] ?? 0), many.milliseconds / few.milliseconds, many.megabytes / few.megabytes];
  console.log(`${careers.toFixed(1)} times the careers: ${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory (${many.megabytes.toFixed(0)} MB) (target 12)`);
});
