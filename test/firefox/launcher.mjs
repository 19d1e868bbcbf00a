#!/usr/bin/env node
/**
 * Starts Firefox for Playwright and relays WebDriver BiDi between them. Playwright sets a colour scheme on every
 * context, with a command that Firefox ESR lacks, so the relay answers that one itself.
 */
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
    browser.on("message", (message) => playwright.send(String(message)));
    playwright.on("message", (message) => {
      const { id, method } = JSON.parse(message);
      if (method !== "emulation.setMediaFeaturesOverride") browser.send(String(message));
      else playwright.send(JSON.stringify({ type: "success", id, result: {} }));
    });
  });
  return `ws://127.0.0.1:${server.address().port}`;
}
