import { defineConfig } from "@playwright/test";
import shared from "../../playwright.config.ts";

export default defineConfig({
  ...shared,
  testDir: ".",
  testIgnore: [],
  globalSetup: "../support/bundle.ts",
  outputDir: "../../test-results/frameworks",
  // A file's tests share its app.
  fullyParallel: false,
});
