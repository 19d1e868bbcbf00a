import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: ".",
  testMatch: "stories.ts",
  globalSetup: "../support/bundle.ts",
  outputDir: "../../test-results/webkit",
});
