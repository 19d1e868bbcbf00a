import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "prerender-"));
afterAll(() => rmSync(folder, { recursive: true }));
const write = (name, source) => writeFileSync(join(folder, name), source);

/** A renderer that answers with an expression, and ends its thread when asked for `Exit`. */
const renderer = (answer) => `async (name) => (name === "Exit" ? process.exit(1) : ${answer})`;

async function start(name, ...flags) {
  const child = spawn(process.execPath, ["dist/cli.js", "prerender", join(folder, name), "--port", "0", ...flags]);
  onTestFinished(() => child.kill("SIGKILL"));
  const output = createInterface({ input: child.stdout });
  const url = new URL(/http:\S+/.exec((await once(output, "line"))[0])[0]);
  const send = async (path, init) => {
    const response = await fetch(new URL(path, url), init);
    return { ...(await response.json()), status: response.status };
  };
  const headers = { "content-type": "application/json" };
  const render = (component = "Any", signal) =>
    send("/render", { method: "POST", headers, body: JSON.stringify({ component }), signal });
  return { child, output, url, render, health: () => send("/health") };
}

describe("after a rebuild", () => {
  test.each([
    ["one.cjs", "module.exports = "],
    ["two.mjs", "export default "],
    ["three.js", "export default "],
    ["four.js", "exports.default = "],
  ])("a new worker still answers from the %s that the service started with", async (name, exports) => {
    write(name, exports + renderer('"first"'));
    const { render } = await start(name, "--workers", "1");
    for (const rebuild of [() => write(name, exports + renderer('"second"')), () => rmSync(join(folder, name))]) {
      rebuild();
      expect(await render("Exit")).toMatchObject({ status: 500 });
      expect(await render()).toMatchObject({ status: 200, html: "first" });
    }
  });

  test.each([
    ["split.cjs", 'const text = require("./chunk.cjs"); module.exports = ', "chunk.cjs", "module.exports = "],
    ["split.mjs", 'import text from "./chunk.mjs"; export default ', "chunk.mjs", "export default "],
  ])("%s is never joined to a newer chunk", async (name, head, chunk, exports) => {
    write(chunk, `${exports}"first"`);
    write(name, head + renderer("text"));
    const { render, health } = await start(name, "--workers", "1");
    expect(await render()).toMatchObject({ html: "first" });
    write(chunk, `${exports}"second"`);
    await render("Exit");
    const refusal = { status: 503, error: { message: expect.stringContaining(`${chunk} has changed`) } };
    expect([await render(), await health()]).toMatchObject([refusal, refusal]);
  });
});

test("health fails while a worker cannot load, and both recover when the cause is gone", async () => {
  const cause = JSON.stringify(join(folder, "cause"));
  write(
    "moody.mjs",
    `import fs from "node:fs"; if (fs.existsSync(${cause})) throw new Error("no database"); export default ${renderer('"fine"')}`,
  );
  const { render, health } = await start("moody.mjs", "--workers", "1");
  write("cause", "");
  await render("Exit");
  const refusal = { status: 503, error: { code: "unavailable", message: expect.stringContaining("no database") } };
  expect([await health(), await render(), await health()]).toMatchObject([refusal, refusal, refusal]);

  rmSync(join(folder, "cause"));
  expect([await health(), await render()]).toMatchObject([{ status: 200 }, { html: "fine" }]);
});

test("health answers while every worker is busy, and a request whose client has left is not rendered", async () => {
  const gate = JSON.stringify(join(folder, "gate"));
  write(
    "waits.mjs",
    `import fs from "node:fs"; const seen = [];
    export default async (name) => {
      console.log(seen.push(name));
      while (!fs.existsSync(${gate})) await new Promise((done) => setTimeout(done, 10));
      return seen.join();
    }`,
  );
  const { render, health, output, url } = await start("waits.mjs", "--workers", "1", "--timeout", "60000");
  const first = render("First");
  await once(output, "line");
  const body = '{"component":"Left"}';
  const leaver = connect(url.port, url.hostname).resume();
  leaver.end(
    `POST /render HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  );
  await once(leaver, "close");
  expect(await health()).toMatchObject({ status: 200 });

  write("gate", "");
  await first;
  expect(await render("Last")).toMatchObject({ html: "First,Last" });
});

test("SIGTERM ends it although clients have sent nothing, or half a request", async () => {
  write("plain.mjs", `export default ${renderer('""')}`);
  const { child, url, health } = await start("plain.mjs", "--workers", "1");
  const head = "POST /render HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";
  for (const sent of ["", head, `${head}Content-Length: 9\r\n\r\n{`]) {
    const socket = connect(url.port, url.hostname).on("error", () => {});
    await once(socket, "connect");
    socket.write(sent);
  }
  await health();
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("on loopback it answers only for this machine's names and those that are allowed", async () => {
  write("plain.mjs", `export default ${renderer('""')}`);
  const { url } = await start("plain.mjs", "--workers", "1", "--allow-host", "Render.test");
  const statuses = {
    "localhost:1": 200,
    "[::1]:1": 200,
    "127.0.0.1": 200,
    "render.test:80": 200,
    "shop.test": 403,
    "127.0.0.1.test": 403,
    "localhost.test": 403,
  };
  for (const [host, status] of Object.entries(statuses)) {
    const [response] = await once(get(new URL("/health", url), { headers: { host } }), "response");
    expect(response.resume().statusCode, host).toBe(status);
  }
});
