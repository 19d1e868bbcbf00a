import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as pause } from "node:timers/promises";
import { seeded } from "./seeded.ts";

const FILES = {
  "/assets/styles.css": "dist/styles.css",
  "/assets/next.css": "dist/next.css",
  "/assets/polaris.css": "node_modules/@shopify/polaris/build/esm/styles.css",
  "/assets/activestorage.js": "node_modules/@rails/activestorage/app/assets/javascripts/activestorage.esm.js",
  "/assets/inter.woff2": "node_modules/inter-ui/variable/InterVariable.woff2",
};
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".woff2": "font/woff2" };
/** `LAG=1` makes pages and answers late, which fails a test that passes only by being quick. */
const lag = process.env.LAG && seeded(process.env.LAG);
const FIRST_SCRIPTS = lag ? ["probe", "lag"] : ["probe"];

/** A whole test page. `scripts` name files of test/support/client. */
export function layout(body, { scripts = ["turbo", "kit"], stylesheet = "styles", lang = "en", head = "" } = {}) {
  return `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8"><title>Test</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">
<meta name="turbo-prefetch" content="false">
<link rel="icon" href="data:,"><link rel="stylesheet" href="/assets/${stylesheet}.css">
<style>@font-face { font-family: Inter; font-weight: 100 900; src: url(/assets/inter.woff2) } main { padding: 16px } * { caret-color: transparent !important }</style>
${head}${[...FIRST_SCRIPTS, ...scripts].map((name) => `<script type="module" src="/assets/${name}.js"></script>`).join("")}
</head>
<body style="background-color: var(--p-color-bg); color: var(--p-color-text)"><main id="main">${body}</main></body>
</html>`;
}

/** A server on loopback. A route takes a fetch `Request`, and returns a `Response` or a page's HTML. `Response.error()` drops the connection. */
export async function startServer() {
  const routes = new Map();

  async function respond(request) {
    const { pathname } = new URL(request.url);
    if (lag && routes.has(pathname)) await pause(200 * lag.next());
    if (routes.has(pathname)) return routes.get(pathname)(request);
    if (!pathname.startsWith("/assets/")) return new Response("No such route", { status: 404 });

    const headers = { "content-type": TYPES[extname(pathname)], "cache-control": "max-age=3600" };
    return new Response(await readFile(FILES[pathname] ?? `.cache${pathname}`), { headers });
  }

  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const body = ["GET", "HEAD"].includes(method) ? undefined : Readable.toWeb(incoming);
    const result = await respond(new Request(origin + incoming.url, { method, headers, body, duplex: "half" })).catch(
      (error) => new Response(error.stack, { status: 500 }),
    );
    const response = result instanceof Response ? result : htmlResponse(result);
    if (response.type === "error") return incoming.socket.resetAndDestroy();
    outgoing
      .writeHead(response.status, Object.fromEntries(response.headers))
      .end(Buffer.from(await response.arrayBuffer()));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  return { origin, routes, close: () => server.close().closeAllConnections() };
}

export function htmlResponse(html, status = 200) {
  return new Response(String(html), { status, headers: { "content-type": "text/html; charset=utf-8" } });
}
