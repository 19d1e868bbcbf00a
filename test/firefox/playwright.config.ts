import { defineConfig } from "@playwright/test";
import { join } from "node:path";
import base from "../../playwright.config.ts";

/** The tests that need something which Playwright cannot make Firefox do. */
const CHROMIUM_ONLY = [
  // Type through an input method.
  /ends a composition|an input method's text/,
  // Emulate print, reduced motion and forced colours.
  /prints when asked to|with reduced motion|hints by going down|in forced colours/,
  // Turn JavaScript off.
  /works without JavaScript$|without JavaScript, a select|every list is a native field|with JavaScript off/,
  /without script field_rows|number_field: without JavaScript/,
  // Tap, drag a finger, and click twice in one gesture.
  /the first tap|touch\.spec|a double click/,
  // Answer a file dialog, and copy a picture.
  /a second pick adds|drop_zone: (Enter|Ctrl \+ V)/,
  // Count the elements that the browser restyles.
  /restyles no other|restyle few/,
];

export default defineConfig({
  ...base,
  testDir: "../browser",
  testIgnore: "accessibility.spec.ts",
  grepInvert: CHROMIUM_ONLY,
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
      firefoxUserPrefs: {
        // As in Playwright's Chromium, Back loads a page again, and a page always counts as focused.
        "browser.sessionhistory.max_total_viewers": 0,
        "focusmanager.testmode": true,
        // A fine pointer that can hover. Without a screen, Firefox finds no pointer at all.
        "ui.primaryPointerCapabilities": 6,
        "ui.allPointerCapabilities": 6,
        // One content process for all tests, which saves starting one for each.
        "fission.autostart": false,
        "dom.ipc.processCount": 1,
        "dom.ipc.keepProcessesAlive.web": 1,
        "dom.ipc.processPrelaunch.enabled": false,
      },
    },
  },
});
