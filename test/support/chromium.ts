import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";

// The headless shell comes first, because it needs a fraction of the full browser's processor time.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

/** Finds a Chromium: the one in CHROME_PATH, one on PATH, the one inside a package on Linux, or Playwright's. */
async function findChromium() {
  const { CHROME_PATH, PATH = "" } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, where there is no file.`);
  const installed =
    CHROME_PATH ?? NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);
  if (installed) return installed;

  if (process.platform === "linux" && process.arch === "x64") {
    // With this variable the package also unpacks the libraries that a bare machine lacks.
    process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
    return (await import("@sparticuz/chromium")).default.executablePath();
  }

  if (!existsSync(chromium.executablePath())) {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  }
  return chromium.executablePath();
}

export async function launchOptions() {
  return {
    executablePath: (process.env.CHROME_PATH = await findChromium()),
    // The last three make text and repaints come out the same whichever layer they are drawn on.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-lcd-text",
      "--disable-partial-raster",
      "--font-render-hinting=none",
    ],
  };
}
