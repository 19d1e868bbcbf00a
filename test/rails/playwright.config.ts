import { defineConfig } from "@playwright/test";
import shared from "../../playwright.config.ts";

export default defineConfig({
  ...shared,
  testDir: ".",
  testIgnore: [],
  globalSetup: undefined,
  outputDir: "../../test-results/rails",
  // Each worker builds an app, and two Bundlers must not install at once.
  workers: 1,
  expect: { timeout: 30_000 },
  use: { ...shared.use, actionTimeout: 30_000 },
  projects: ["7.2", "7.1"].map((version) => ({ name: `Rails ${version}`, use: { version } })),
});
