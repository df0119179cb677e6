import { gzipSync } from "node:zlib";
import type { Page, Request } from "@playwright/test";

const MODULE = /paygo_bg\.wasm/;

/** Holds the page's module back, and returns what lets it through. */
export async function holdModule(page: Page): Promise<() => void> {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(MODULE, (route) => released.then(() => route.continue()));
  return release;
}

/** Opens a still page, and adds up all that it fetches but the module, gzipped. */
export async function bytesBeforeModule(page: Page, address: string): Promise<number> {
  const requests: Request[] = [];
  page.on("request", (request) => requests.push(request));
  await holdModule(page);
  // The module's bindings are the last thing that the loader asks for.
  await Promise.all([page.waitForRequest(/paygo\.js/), page.goto(address)]);
  await page.evaluate(() => document.fonts.ready);
  const size = async (request: Request) => gzipSync((await (await request.response())?.body()) ?? "").length;
  const sizes = await Promise.all(requests.filter((request) => !MODULE.test(request.url())).map(size));
  return sizes.reduce((sum, size) => sum + size);
}
