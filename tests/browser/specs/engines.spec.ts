import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { DIST, ROOT, serve } from "../support/server.ts";
import { EMBED, QUICK_DESIGN, VIEWS } from "../support/views.ts";

const HARNESS = `${ROOT}tests/browser/support/engines`;
const DESIGNER = `#/designer?preset=korea-2013&${QUICK_DESIGN}&embed=1`;

/** Opens an address, and returns what closes it. */
type Opener = (address: string, folder: string, port: number) => Promise<() => unknown>;

/** Firefox's calls home end at the test's own host, and it shows no page of welcome. */
const quietFirefox = (port: number) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disablePrefetch": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
});

function started(command: string, options: string[], folder: string): () => unknown {
  // WebKit's own sandbox needs namespaces that a container lacks.
  const env = { ...process.env, HOME: folder, WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: process.getuid?.() === 0 ? "1" : undefined, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const { pid } = spawn(command, options, { env, detached: true, stdio: "ignore" });
  return () => pid && process.kill(-pid);
}

const OTHERS: [string, string | undefined, (path: string) => Opener][] = [
  ["Firefox", process.env.PAYGO_FIREFOX, (path) => async (address, folder, port) => {
    await writeFile(join(folder, "user.js"), Object.entries(quietFirefox(port)).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`).join("\n"));
    return started(path, ["--headless", "--no-remote", "--profile", folder, address], folder);
  }],
  ["WebKit", process.env.PAYGO_WEBKIT, (path) => (address, folder) => Promise.resolve(started("xvfb-run", ["-a", path, address], folder))],
];

/** The figures of the main views, an embed on another site and a sandboxed one, or else of the single file. */
async function figuresIn(open: Opener, isFromDisk: boolean): Promise<unknown[]> {
  let heard: (body: Promise<string>) => void = () => undefined;
  const body = new Promise<string>((resolve) => (heard = resolve));
  const folder = await mkdtemp(join(tmpdir(), "paygo-"));
  const site = await serve(DIST, (request, response) => {
    const name = /\/engines\/(index\.html|visit\.js|plan\.js)$/.exec(request.url ?? "")?.[1];
    if (name) return response.setHeader("Content-Type", name.endsWith("js") ? "text/javascript" : "text/html").end(readFileSync(join(folder, "engines", name)));
    const isReport = request.url?.endsWith("/course/report");
    if (isReport) heard(text(request).finally(() => response.end()));
    return isReport;
  });
  const elsewhere = site.url.replace("127.0.0.1", "localhost");
  const onSite = [...VIEWS.map(({ link }) => ({ src: site.url + link })), { src: elsewhere + EMBED }, { src: elsewhere + DESIGNER, sandbox: "allow-scripts" }];
  const plan = { report: `${site.url}report`, frames: isFromDisk ? [{ src: `paygo.html${DESIGNER}` }] : onSite };
  await cp(HARNESS, join(folder, "engines"), { recursive: true });
  await cp(`${ROOT}release/paygo.html`, join(folder, "engines/paygo.html"));
  await writeFile(join(folder, "engines/plan.js"), `window.planned = ${JSON.stringify(plan)};`);
  const close = await open(`${isFromDisk ? `${pathToFileURL(folder).href}/` : site.url}engines/index.html`, folder, Number(new URL(site.url).port));
  const closeAll = async () => {
    await close();
    site.close();
    await rm(folder, { recursive: true, maxRetries: 10 });
  };
  const late = new Promise<string>((_, reject) => setTimeout(() => reject(new Error("The browser never reported.")), 240_000).unref());
  return JSON.parse(await Promise.race([body, late]).finally(closeAll)) as unknown[];
}

for (const [name, path, opener] of OTHERS) {
  for (const isFromDisk of [false, true]) {
    test(`${name} gives Chromium's figures in ${isFromDisk ? "the single file" : "the main views, an embed and a sandboxed one"}`, async ({ page }) => {
      test.skip(!path, `${name} was not found.`);
      test.setTimeout(500_000);
      const inChromium = await figuresIn((address) => page.goto(address).then(() => () => page.goto("about:blank")), isFromDisk);
      expect(inChromium.filter((figures) => typeof figures === "string" || Object.keys(figures as object).length === 0)).toEqual([]);
      expect(await figuresIn(opener(path ?? ""), isFromDisk)).toEqual(inChromium);
    });
  }
}

test.use({ serviceWorkers: "allow" });
