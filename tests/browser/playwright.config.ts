import { defineConfig } from "@playwright/test";

export default defineConfig({
  fullyParallel: true,
  forbidOnly: true,
  // One more than a small machine has cores, since a test spends part of its time waiting.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    // A service worker would answer before a mocked route, and download the whole site in every test.
    serviceWorkers: "block",
    launchOptions: {
      executablePath: process.env.PAYGO_CHROMIUM,
      args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
  projects: [
    { name: "tests", testDir: "specs" },
    { name: "bench", testDir: "bench", testMatch: "*.bench.ts", timeout: 900_000 },
    { name: "screenshot", testDir: "support", testMatch: "screenshot.ts" },
  ],
});
