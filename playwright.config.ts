import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/support/chromium.ts";

export default defineConfig({
  testDir: "test",
  testMatch: "**/*.spec.ts",
  testIgnore: ["**/test/embedded/**", "**/test/frameworks/**", "**/test/rails/**", "**/test/released/**"],
  globalSetup: "./test/support/bundle.ts",
  outputDir: "test-results/browser",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: Number(process.env.WORKERS ?? 2),
  reporter: "dot",
  timeout: 120_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: await launchOptions(), viewport: { width: 1280, height: 720 }, actionTimeout: 15_000 },
});
