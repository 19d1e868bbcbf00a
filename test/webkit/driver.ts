/** WebKitGTK on a virtual screen. It speaks classic WebDriver, which Playwright does not. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "../support/app.ts";

const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: " ",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

async function start(command, args, options) {
  const child = spawn(command, args, options);
  await once(child, "spawn").catch(() => {
    throw new Error(`${command} is missing. On Debian, install webkit2gtk-driver and xvfb.`);
  });
  return child;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startWebKit() {
  const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1200x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const display = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const env = { ...process.env, DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  const driver = await start("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env,
    stdio: "ignore",
    detached: true,
  });

  let address = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect(() => send("/status")).toPass({ timeout: 30_000 });
  address += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;

  const act = (type, actions) => send("/actions", { actions: [{ type, id: type, actions }] });
  const evaluate = (action, argument = null) =>
    send("/execute/sync", { script: `return (${action})(arguments[0])`, args: [argument] });

  return {
    evaluate,
    move: (x, y) => act("pointer", [{ type: "pointerMove", x: Math.round(x), y: Math.round(y) }]),
    click: () =>
      act(
        "pointer",
        ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
      ),

    /** The driver may answer before the page has loaded. */
    async goto(url) {
      await send("/url", { url });
      const loaded = () => evaluate(() => document.readyState === "complete" && location.href);
      await expect(async () => expect(await loaded()).toBe(url)).toPass({ timeout: 30_000, intervals: [50] });
    },

    press(combination) {
      const keys = combination.split(/\+(?!$)/).map((name) => KEYS[name] ?? name);
      const strokes = (type, values) => values.map((value) => ({ type, value }));
      return act("key", [...strokes("keyDown", keys), ...strokes("keyUp", keys.toReversed())]);
    },

    async setViewportSize({ width, height }) {
      const [across, down] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send("/window/rect", { width: width + across, height: height + down });
    },

    /** Ends the driver's whole process group, because a page that hangs would outlive its browser. */
    close() {
      process.kill(-driver.pid, "SIGKILL");
      screen.kill();
    },
  };
}
