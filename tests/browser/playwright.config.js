import { defineConfig } from "@playwright/test";
import { findChromiumForTests } from "../../web/scripts/setup.js";

export default defineConfig({
  outputDir: "../../build/browser-tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: {
    viewport: { width: 1280, height: 720 },
    locale: "en-US",
    actionTimeout: 10_000,
    launchOptions: { executablePath: findChromiumForTests() },
  },
});
