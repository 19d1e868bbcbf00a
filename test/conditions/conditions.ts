import { DEVICES } from "./stage.ts";

/** A4 with a browser's default margins. */
const PAPER = { width: 718, height: 1047 };
const OPEN_POPOVERS = "body:not(:has(:modal)) .Polaris-Popover__PopoverOverlay:popover-open";

export const PLAIN = { dir: "ltr", "data-page": "" };

/**
 * For each device, the conditions that drawn stories go through in turn. Those that can close an overlay come last.
 * Each takes the plain attributes of `<html>` and the strings in the stories' options, and gives the faults.
 */
export const CONDITIONS = {
  desk: {
    "right to left": (stage, plain) => stage.run("compare", [plain, { dir: "rtl" }, "mirrored"]),
    zoomed: (stage, plain) => stage.run("compare", [plain, { "data-page": "zoomed" }, "placed", 1.25]),
    "transformed and contained": (stage, plain) =>
      stage.run("compare", [plain, { "data-page": "transformed" }, "placed", 1]),

    async "text at 200%"(stage, plain) {
      await stage.textSize(32);
      const faults = await under(stage, plain, "fits");
      await stage.textSize(16);
      return faults;
    },

    async printed(stage, plain) {
      await Promise.all([stage.page.emulateMedia({ media: "print" }), stage.page.setViewportSize(PAPER)]);
      const faults = await under(stage, plain, "printed");
      await Promise.all([stage.page.emulateMedia({ media: null }), stage.page.setViewportSize(DEVICES.desk.viewport)]);
      return faults;
    },
  },

  phone: {
    "touch alone": (stage, plain) => under(stage, plain, "needsNoHover"),
    "right to left at 320 px": (stage, plain) => stage.run("compare", [plain, { dir: "rtl" }, "mirrored"]),

    async "long words at 320 px"(stage, plain, texts) {
      await stage.run("lengthen", texts);
      const faults = await under(stage, plain, "fits");
      await stage.run("shorten");
      return faults;
    },

    async "a tap in an iframe"({ page }) {
      const open = page.locator(OPEN_POPOVERS);
      if ((await open.count()) === 0) return [];
      const frame = await page.evaluateHandle(() => {
        const frame = document.createElement("iframe");
        frame.style.cssText =
          "position: fixed; inset: auto auto 0 0; z-index: 9999; width: 40px; height: 40px; border: 0";
        return document.body.appendChild(frame);
      });
      await page.touchscreen.tap(3, DEVICES.phone.viewport.height - 3);
      await open
        .first()
        .waitFor({ state: "detached", timeout: 10_000 })
        .catch(() => {});
      await frame.evaluate((frame) => frame.remove());
      return open.evaluateAll((all) =>
        all.map((one) => `${one.closest("[data-story]").dataset.story}: a popover stays open`),
      );
    },
  },
};

async function under(stage, attributes, check) {
  await stage.run("set", attributes);
  return stage.run(check);
}
