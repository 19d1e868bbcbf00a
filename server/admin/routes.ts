import { readFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { grantAccess, queryApi, type Answer } from "./api.ts";
import { adminPage } from "./page.ts";
import { isLoopback } from "./protocol.ts";
import type { Settings } from "./settings.ts";
import type { Tokens } from "./tokens.ts";

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: string | Buffer;
}

export interface Site {
  url: string;
  settings: Settings;
  tokens: Tokens;
}

const ASSETS: Record<string, string | undefined> = {
  "/app-bridge.js": "text/javascript",
  "/shell.js": "text/javascript",
  "/shell.css": "text/css",
};

export function json([status, body]: Answer): Reply {
  return { status, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
}

export async function route(request: IncomingMessage, site: Site): Promise<Reply> {
  const { host = "", origin = site.url } = request.headers;
  // Another site's name can be made to point at this machine, and its pages would then be of the same origin.
  if (!isLoopback(host.replace(/:\d+$/, "")) && host !== site.settings.shop)
    return json([403, { errors: `The stand-in admin is at ${site.url}.` }]);

  const url = new URL(site.url + request.url);
  if (request.method === "GET") return (await get(url, host, site)) ?? notFound(request);
  if (request.method !== "POST") return notFound(request);
  if (origin !== site.url) return json([403, { errors: "Only the admin's own page and servers may post to it." }]);
  const fields = parse(await text(request), request.headers["content-type"]);
  if (!fields) return json([400, { errors: "The body must be a JSON object or a form." }]);
  const answer = await post(url.pathname, fields, request, site);
  return answer ? json(answer) : notFound(request);
}

async function get({ pathname, search }: URL, host: string, { url, settings }: Site): Promise<Reply | undefined> {
  const type = ASSETS[pathname];
  if (type) {
    const folder = dirname(createRequire(import.meta.url).resolve("#generated/admin/shell"));
    return { status: 200, headers: { "content-type": type }, body: await readFile(join(folder, pathname)) };
  }

  const home = `/apps/${settings.apiKey}`;
  if (pathname === "/") return { status: 302, headers: { location: `${url}${home}/` } };
  if (!`${pathname}/`.startsWith(`${home}/`)) return undefined;
  // Under its other name, the admin would be on the same site as the app, and cookies would work.
  if (host !== new URL(url).host) return { status: 302, headers: { location: url + pathname + search } };
  const headers = { "content-type": "text/html; charset=utf-8", "content-security-policy": "frame-ancestors 'none'" };
  return { status: 200, headers, body: adminPage(settings) };
}

async function post(
  path: string,
  fields: Record<string, unknown>,
  { headers }: IncomingMessage,
  { settings, tokens }: Site,
): Promise<Answer | undefined> {
  if (/^\/admin\/api\/[\w-]+\/graphql\.json$/.test(path))
    return queryApi(settings, headers["x-shopify-access-token"], fields);
  switch (path) {
    case "/admin/oauth/access_token":
      return grantAccess(settings, tokens, fields);
    case "/id-token":
      return [200, { id_token: tokens.next() }];
    case "/frame-url":
      return [200, { url: tokens.frameUrl(typeof fields.path === "string" ? fields.path : "/") }];
    case "/expire-next-token":
      tokens.expireNext();
      return [200, {}];
  }
}

function parse(body: string, type = ""): Record<string, unknown> | undefined {
  if (!type.includes("json")) return Object.fromEntries(new URLSearchParams(body));
  try {
    const fields: unknown = JSON.parse(body || "{}");
    return fields instanceof Object ? (fields as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function notFound({ method, url }: IncomingMessage): Reply {
  return json([404, { errors: `The stand-in admin does not answer ${method} ${url}.` }]);
}
