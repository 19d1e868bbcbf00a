import { DEVICES } from "./stage.ts";

/** A4 with a browser's default margins. */
const PAPER = { width: 718, height: 1047 };
const OPEN_POPOVERS = "body:not(:has(:modal)) .Polaris-Popover__PopoverOverlay:popover-open";

export const PLAIN = { dir: "ltr", "data-page": "" };

/**
 * For each device, the conditions that drawn stories go through in turn. Those that can close an overlay come last.
 * Each hands `inLooks` a check, which gets the plain attributes of `<html>` in each look and gives the faults. `texts` are
 * the strings in the stories' options.
 */
export const CONDITIONS = {
  desk: {
    "right to left": (stage, inLooks) => inLooks(compared(stage, { dir: "rtl" }, "mirrored")),
    zoomed: (stage, inLooks) => inLooks(compared(stage, { "data-page": "zoomed" }, "placed", 1.25)),
    "transformed and contained": (stage, inLooks) =>
      inLooks(compared(stage, { "data-page": "transformed" }, "placed", 1)),

    async "text at 200%"(stage, inLooks) {
      await stage.textSize(32);
      await inLooks(checked(stage, "fits"));
      await stage.textSize(16);
    },

    async printed(stage, inLooks) {
      await Promise.all([stage.page.emulateMedia({ media: "print" }), stage.page.setViewportSize(PAPER)]);
      await inLooks(checked(stage, "printed"));
      await Promise.all([stage.page.emulateMedia({ media: null }), stage.page.setViewportSize(DEVICES.desk.viewport)]);
    },
  },

  phone: {
    "touch alone": (stage, inLooks) => inLooks(checked(stage, "needsNoHover")),
    "right to left at 320 px": (stage, inLooks) => inLooks(compared(stage, { dir: "rtl" }, "mirrored")),

    async "long words at 320 px"(stage, inLooks, texts) {
      await stage.run("lengthen", texts);
      await inLooks(checked(stage, "fits"));
      await stage.run("shorten");
    },

    "a tap in an iframe": ({ page }, inLooks) => inLooks(() => tapInFrame(page)),
  },
};

function compared(stage, attributes, ...check) {
  return (plain) => stage.run("compare", [plain, attributes, ...check]);
}

function checked(stage, check) {
  return (plain) => stage.run("set", plain).then(() => stage.run(check));
}

async function tapInFrame(page) {
  const open = page.locator(OPEN_POPOVERS);
  if ((await open.count()) === 0) return [];
  const frame = await page.evaluateHandle(() => {
    const frame = document.createElement("iframe");
    frame.style.cssText = "position: fixed; inset: auto auto 0 0; z-index: 9999; width: 40px; height: 40px; border: 0";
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
}
