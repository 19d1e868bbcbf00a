import { defineConfig } from "@playwright/test";
import { join } from "node:path";
import base from "../../playwright.config.ts";
import { today, treeOf } from "./releases.ts";

/** The release's test of each documented key. Its other browser tests take minutes. */
const KEYS = /\w: [A-Z]/;

export default defineConfig({
  ...base,
  globalSetup: undefined,
  testIgnore: undefined,
  build: { external: ["**/dist/**"] },
  outputDir: join(today, "test-results/released"),
  projects: [
    { name: "guarantees", testDir: "." },
    {
      name: "own",
      testDir: join(treeOf(process.env.RELEASE), "test/browser"),
      grep: process.env.RELEASED_SPECS === "all" ? undefined : KEYS,
    },
  ],
});
