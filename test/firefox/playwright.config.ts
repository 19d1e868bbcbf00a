import { defineConfig } from "@playwright/test";
import { join } from "node:path";
import base from "../../playwright.config.ts";

export default defineConfig({
  ...base,
  testDir: "../browser",
  testIgnore: "accessibility.spec.ts",
  // These need an input method or a media query emulated, which Playwright can do only in Chromium.
  grepInvert: /@emulation/,
  globalSetup: "../support/bundle.ts",
  outputDir: "../../test-results/firefox",
  timeout: 60_000,
  use: {
    ...base.use,
    reuseContext: true,
    browserName: "firefox",
    channel: "moz-firefox",
    launchOptions: {
      executablePath: join(import.meta.dirname, "launcher.mjs"),
      // One content process for all tests, which saves starting one for each.
      firefoxUserPrefs: {
        "fission.autostart": false,
        "dom.ipc.processCount": 1,
        "dom.ipc.keepProcessesAlive.web": 1,
        "dom.ipc.processPrelaunch.enabled": false,
      },
    },
  },
});
