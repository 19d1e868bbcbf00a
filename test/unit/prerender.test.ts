import { build } from "esbuild";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { reactAlias } from "../support/react.ts";

const folder = mkdtempSync(join(tmpdir(), "prerender-"));
const children = [];
afterAll(() => {
  children.forEach((child) => child.kill("SIGKILL"));
  rmSync(folder, { recursive: true });
});

const SOURCE = `
import { lazy, Suspense, useId, version } from "react";
import { createRenderer } from "stimulus-polaris/prerender";

const Hello = ({ name }) => <p>Hello {name}</p>;
const Late = lazy(async () => ({ default: Hello }));
export default createRenderer({
  wrapper: ({ children }) => <main>{children}</main>,
  components: {
    Hello,
    Version: () => version,
    Id: () => useId(),
    Admin: async () => ({ Hello }),
    Suspends: (props) => <Suspense fallback="waiting"><Late {...props} /></Suspense>,
    Talks: ({ name }) => (console.warn("%s has", name, { left: 1 }), null),
    Throws: (props) => { throw new Error("out of stock"); },
    Loops: (props) => { for (;;); },
    Exits: (props) => process.exit(3),
    CrashesLater: (props) => (setTimeout(() => { throw new Error("stray"); }, 50), null),
    Slow: () => new Promise((resolve) => (console.log("slow has begun"), setTimeout(resolve, 300, { default: Hello }))),
  },
});`;

async function bundle(version) {
  const outfile = join(folder, `react${version}.cjs`);
  const stdin = { contents: SOURCE, loader: "jsx", resolveDir: "." };
  await build({ stdin, outfile, bundle: true, platform: "node", jsx: "automatic", alias: reactAlias(version) });
  return outfile;
}

async function start(file, ...flags) {
  const child = spawn(process.execPath, ["dist/cli.js", "prerender", file, "--port", "0", ...flags]);
  children.push(child);
  const [output, errors] = [child.stdout, child.stderr].map((input) => createInterface({ input }));
  const url = /http:\S+/.exec((await once(output, "line"))[0])[0];
  const send = async (path, init) => {
    const response = await fetch(url + path, init);
    return { status: response.status, ...(await response.json()) };
  };
  const post = (body, type = "application/json") =>
    send("/render", { method: "POST", headers: { "content-type": type }, body });
  const render = (component, props, more) => post(JSON.stringify({ component, props, ...more }));
  return { child, output, errors, url, send, post, render };
}

const failed = (status, code, message) => ({ status, error: { code, message: expect.stringContaining(message) } });

describe.each([18, 19])("prerendering on React %i", (version) => {
  let service;
  beforeAll(async () => (service = await start(await bundle(version), "--workers", "1", "--replay-console")));

  test("gives HTML to hydrate, or static HTML, and text stays text", async () => {
    expect((await service.render("Version")).html).toMatch(`<main>${version}.`);
    expect(await service.render("Hello", { name: "<b>" })).toEqual({
      status: 200,
      html: "<main><p>Hello <!-- -->&lt;b&gt;</p></main>",
      logs: [],
    });
    expect((await service.render("Id", null, { idPrefix: "cart" })).html).toContain("cart");

    const name = "日本語😀".repeat(5000);
    for (const component of ["Hello", "Admin.Hello", "Suspends"])
      expect((await service.render(component, { name }, { static: true })).html).toBe(
        `<main><p>Hello ${name}</p></main>`,
      );
  });

  test("answers with each request's own console", async () => {
    const answers = await Promise.all(["Ann", "Bo"].map((name) => service.render("Talks", { name })));
    expect(answers.map(({ logs }) => logs)).toEqual(
      ["Ann", "Bo"].map((name) => [{ level: "warn", message: `${name} has { left: 1 }` }]),
    );
  });

  test("names a component that is unknown or throws", async () => {
    expect(await service.render("Helo")).toMatchObject(
      failed(422, "unknown_component", 'no "Helo" in the registry, which holds Hello'),
    );
    expect(await service.render("Throws")).toMatchObject(failed(500, "render_failed", '"Throws": out of stock'));
  });
});

describe("the prerender service", () => {
  let file, service;
  beforeAll(async () => {
    file = await bundle(18);
    service = await start(file, "--workers", "1", "--timeout", "3000", "--body-limit", "1000");
  });

  test("listens on loopback, is healthy, and keeps its console to itself", async () => {
    expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(await (await fetch(`${service.url}/health`)).json()).toEqual({ status: "ok" });
    expect((await service.render("Talks", { name: "Ann" })).logs).toEqual([]);
  });

  test("says what is wrong with a request", async () => {
    expect(await service.send("/")).toEqual(failed(404, "not_found", "POST /render"));
    expect(await service.send("/render")).toEqual(failed(405, "method_not_allowed", "POST"));
    expect(await service.post("{}", "text/plain")).toEqual(failed(415, "unsupported_media_type", "application/json"));
    expect(await service.post('{"component":"Hello"}'.padEnd(1000))).toMatchObject({ status: 200 });
    expect(await service.post('{"component":"Hello"}'.padEnd(1001))).toEqual(
      failed(413, "body_too_large", "1000 bytes"),
    );
    const bodies = {
      "{ name: 'x' }": "not JSON",
      "[]": "a JSON object",
      "{}": '"component"',
      '{"component":"Hello","props":[]}': '"props"',
      [`{"component":"Hello","props":{"a":${"[".repeat(200)}${"]".repeat(200)}}}`]: "the limit of 200 levels",
      '{"component":"Hello","static":"yes"}': '"static"',
      '{"component":"Hello","idPrefix":1}': '"idPrefix"',
      '{"name":"Hello"}': '"name" is not a field',
    };
    for (const [body, message] of Object.entries(bodies))
      expect(await service.post(body)).toEqual(failed(400, "invalid_request", message));
  });

  test.each([
    ["Loops", failed(504, "timeout", '"Loops": it was stopped after 3000 ms')],
    ["Exits", failed(500, "worker_crashed", '"Exits": its worker crashed')],
  ])("replaces its only worker when a component %s, and the waiting requests succeed", async (component, answer) => {
    const answers = await Promise.all([component, "Hello", "Hello"].map((name) => service.render(name)));
    expect(answers).toMatchObject([answer, { status: 200 }, { status: 200 }]);
    expect(await service.render("Hello")).toMatchObject({ status: 200 });
  });

  test("outlives a worker that crashes between requests", async () => {
    const crashed = new Promise((resolve) => service.errors.on("line", (line) => line.includes("stray") && resolve()));
    await service.render("CrashesLater");
    await crashed;
    expect(await service.render("Hello")).toMatchObject({ status: 200 });
  });

  test("answers the request under way before it stops", async () => {
    const [answer, exit] = [service.render("Slow"), once(service.child, "exit")];
    await once(service.output, "line");
    service.child.kill("SIGTERM");
    expect(await answer).toMatchObject({ status: 200 });
    expect(await exit).toEqual([0, null]);
  });

  test("does not start with a wrong bundle or setting", () => {
    writeFileSync(join(folder, "empty.mjs"), "export const components = {};");
    const cases = [
      [["nothing.js"], "there is no file nothing.js"],
      [[join(folder, "empty.mjs")], "export default createRenderer"],
      [[file, "--workers", "0"], "a whole number from 1"],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = spawnSync(process.execPath, ["dist/cli.js", "prerender", "--port", "0", ...args], {
        encoding: "utf8",
      });
      expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(message) });
    }
  });
});

test("the React entries import in Node, without a DOM or a new global", () => {
  const script = `const before = Object.keys(globalThis).length;
    for (const entry of ["react", "react/dropzone", "react/select", "prerender"]) console.log(Object.keys(await import("stimulus-polaris/" + entry)).join());
    console.log(Object.keys(globalThis).length - before);`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(stderr + stdout).toBe("ReactController,ReactRailsUJS,registerReact\ndefault\ndefault\ncreateRenderer\n0\n");
});
