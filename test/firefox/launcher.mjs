#!/usr/bin/env node
/** Starts Firefox for Playwright and relays WebDriver BiDi between them, mending what they get wrong of each other. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { WebSocket, WebSocketServer } from "ws";

const firefox = spawn(process.env.FIREFOX_PATH ?? "firefox-esr", process.argv.slice(2), {
  stdio: ["ignore", 1, "pipe"],
});
firefox.on("exit", (code) => process.exit(code ?? 1));
firefox.on("error", ({ message }) => {
  throw new Error(`Firefox did not start (${message}). Install firefox-esr, or set FIREFOX_PATH.`);
});

for await (const line of createInterface(firefox.stderr)) {
  const address = /BiDi listening on (ws:.+)/.exec(line)?.[1];
  console.error(address ? line.replace(address, await relayTo(address)) : line);
}

async function relayTo(address) {
  const browser = new WebSocket(`${address}/session`);
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await Promise.all([once(browser, "open"), once(server, "listening")]);

  server.once("connection", (playwright) => {
    const send = (socket, message) => socket.send(JSON.stringify(message));
    const presses = new Set();
    browser.on("message", (text) => {
      const message = withDownloadId(JSON.parse(text));
      if (presses.delete(message.id) && message.result)
        message.result = { type: "success", result: { type: "undefined" } };
      send(playwright, message);
    });
    playwright.on("message", (text) => {
      const command = JSON.parse(text);
      // Playwright sets a colour scheme on every context, with a command that Firefox ESR lacks.
      if (command.method === "emulation.setMediaFeaturesOverride")
        return send(playwright, { type: "success", id: command.id, result: {} });
      const press = asKeyPress(command);
      if (press) presses.add(command.id);
      send(browser, press ?? command);
    });
  });
  return `ws://127.0.0.1:${server.address().port}`;
}

/** Playwright ignores a download that is no navigation, such as a blob's, unless it has an id. */
function withDownloadId(message) {
  if (message.method?.startsWith("browsingContext.download"))
    message.params.download ??= message.params.navigation ?? message.params.url;
  return message;
}

/** Playwright fakes a character that a US keyboard lacks by adding it to `value`, which empties a number input. */
function asKeyPress({ id, params }) {
  const value = /__pw_bidiInsertText\(\w+\)", \["([^ -~])"\]/u.exec(params.functionDeclaration)?.[1];
  if (!value) return undefined;
  const keys = { type: "key", id: "pw_keyboard", actions: ["keyDown", "keyUp"].map((type) => ({ type, value })) };
  return { id, method: "input.performActions", params: { context: params.target.context, actions: [keys] } };
}
