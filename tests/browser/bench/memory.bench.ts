import { expect, test } from "../support/paygo.ts";
import { COUNTRIES, VIEWS } from "../support/views.ts";

const EDITS = 1000;
const READINGS = 4;

for (const { link, sliders } of [...VIEWS, COUNTRIES]) {
  test(`memory over ${EDITS} edits: ${link}`, async ({ paygo, page }) => {
    await page.addInitScript(() => {
      const instantiate = WebAssembly.instantiate.bind(WebAssembly);
      const keepingMemory = async (code: WebAssembly.Module, imports: WebAssembly.Imports) => {
        const made = await instantiate(code, imports);
        // The loader first tries the bytes of an empty module.
        if (code instanceof WebAssembly.Module) Object.assign(window, { pageMemory: made.exports.memory });
        return made;
      };
      Object.assign(WebAssembly, { instantiate: keepingMemory });
    });
    await paygo.open(link);
    const opened = page.url();
    const megabytes = () => page.evaluate(() => ((window as unknown as { pageMemory: WebAssembly.Memory }).pageMemory.buffer.byteLength / 1e6).toFixed(1));
    const readings = [await megabytes()];
    const slider = paygo.slider(sliders[0] ?? "");
    const start = Number(await slider.inputValue());
    while (readings.length <= READINGS) {
      await slider.evaluate(
        async (input: HTMLInputElement, { start, edits }) => {
          for (let edit = 0; edit < edits; edit += 1) {
            input.value = String(start + Number(input.step) * ((edit % 13) - 6));
            input.dispatchEvent(new Event("input", { bubbles: true }));
            await new Promise(requestAnimationFrame);
          }
        },
        { start, edits: EDITS / READINGS },
      );
      await paygo.settled();
      readings.push(await megabytes());
    }
    await expect(page).not.toHaveURL(opened);
    await expect(page.locator("html")).toHaveAttribute("data-state", "ready");
    console.log(`${link}: the page's wasm memory every ${EDITS / READINGS} edits, ${readings.join(", ")} MB (target flat, under 128)`);
  });
}
