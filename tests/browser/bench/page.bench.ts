import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test } from "../support/paygo.ts";
import { bytesBeforeModule } from "../support/still.ts";
import { BRIEF, COUNTRIES, HEAVIEST_LAW, VIEWS } from "../support/views.ts";

const MOVES = 100;

for (const { link, slider } of [...VIEWS, COUNTRIES, ...HEAVIEST_LAW].flatMap(({ link, sliders }) => sliders.map((slider) => ({ link, slider })))) {
  test(`slider to paint: ${link}, ${slider}`, async ({ paygo, page }) => {
    await paygo.open(link);
    const opened = page.url();
    const { frames, answers, streamed } = await paygo.slider(slider).evaluate(async (input: HTMLInputElement, moves) => {
      const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
      // A task queued from a frame's callback runs once that frame is painted.
      const painted = () => frame().then(() => new Promise((resolve) => setTimeout(resolve)));
      const behind = () => document.querySelector(".behind");
      const caughtUp = (results: Element) => new Promise((resolve) => new MutationObserver((_, observer) => behind() ?? resolve(observer.disconnect())).observe(results, { attributeFilter: ["class"] }));
      const [start, step] = [Number(input.value), Number(input.step)];
      const times = { frames: [] as number[], answers: [] as number[], streamed: 0 };
      for (let move = 0; move < moves; move += 1) {
        await painted();
        const began = performance.now();
        input.value = String(start + step * ((move % 13) - 6));
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await painted();
        times.frames.push(performance.now() - began);
        const trailing = behind();
        if (trailing) await caughtUp(trailing).then(painted);
        times.answers.push(performance.now() - began);
        times.streamed += Number(trailing !== null);
      }
      return times;
    }, MOVES);
    await expect(page).not.toHaveURL(opened);
    await paygo.settled();
    await expect(page.locator("html")).toHaveAttribute("data-state", "ready");
    const at = (times: number[], share: number) => times.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))]?.toFixed(0);
    console.log(`${link}: ${slider} to painted answer, median ${at(answers, 0.5)} ms, 95th percentile ${at(answers, 0.95)} ms (target 50); ${streamed} of ${MOVES} streamed in; to the next frame, ${at(frames, 0.95)} ms`);
  });
}

for (const link of ["#/", BRIEF, ...VIEWS.map((view) => view.link)]) {
  test(`first view: ${link}`, async ({ paygo, page }) => {
    const bodies: Promise<Buffer>[] = [];
    page.on("response", (response) => bodies.push(response.body()));
    await paygo.open(link);
    await page.waitForLoadState("networkidle");
    const files = await Promise.all(bodies);
    const [gzipped, packed] = [gzipSync, brotliCompressSync].map((pack) => Math.round(files.reduce((sum, file) => sum + pack(file).length, 0) / 1000));
    console.log(`${link}: first view, ${gzipped} kB gzipped in ${files.length} files (target 600), or ${packed} kB with Brotli`);
  });
}

for (const path of ["index.html", "japan-2025.html"]) {
  test(`before any wasm: ${path}`, async ({ paygo, page }) => {
    const bytes = await bytesBeforeModule(page, paygo.url + path);
    console.log(`${path}: readable after ${Math.round(bytes / 1000)} kB gzipped, fonts and scripts included (target 100)`);
  });
}
