import { defineConfig } from "@playwright/test";
import rails from "../rails/playwright.config.ts";

const { launchOptions } = rails.use;

export default defineConfig({
  ...rails,
  testDir: ".",
  outputDir: "../../test-results/embedded",
  projects: undefined,
  use: {
    ...rails.use,
    launchOptions: { ...launchOptions, args: [...launchOptions.args, "--test-third-party-cookie-phaseout"] },
  },
});
