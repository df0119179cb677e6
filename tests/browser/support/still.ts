import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";

/** Holds the page's module back, and returns what lets it through. */
export async function holdModule(page: Page): Promise<() => void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/paygo_bg\.wasm/, (route) => released.then(() => route.continue()));
  return release;
}

/** Opens a still page, and adds up all that it fetches but the module, gzipped. */
export async function bytesBeforeModule(page: Page, address: string): Promise<number> {
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => sizes.push(response.body().then((body) => gzipSync(body).length)));
  await holdModule(page);
  await page.goto(address);
  await page.evaluate(() => document.fonts.ready);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size);
}
