import { spawn, spawnSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { get } from "node:http";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { startAdmin } from "../../server/admin/index.ts";

const admin = await startAdmin({
  port: 0,
  graphql: ({ query, variables }) => (query === "{ shop }" ? { data: variables } : undefined),
});
afterAll(() => admin.close());
afterEach(() => vi.unstubAllEnvs());

const { SHOPIFY_API_KEY: key, SHOPIFY_API_SECRET: secret } = admin.env;
async function post(path, body, headers) {
  const init = {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "content-type": "application/json", ...headers },
  };
  const response = await fetch(admin.url + path, init);
  return { status: response.status, ...(await response.json()) };
}
const exchange = (fields) =>
  post("/admin/oauth/access_token", {
    client_id: key,
    client_secret: secret,
    grant_type: "urn:ietf:params:oauth:grant-type:token-exchange",
    subject_token: admin.idToken(),
    subject_token_type: "urn:ietf:params:oauth:token-type:id_token",
    ...fields,
  });

test("the frame's address and its token are signed with the secret", async () => {
  const url = new URL((await post("/frame-url", { path: "//elsewhere.example/a?id_token=old&q=1" })).url);
  const sign = (text, encoding) => createHmac("sha256", secret).update(text).digest(encoding);
  const { hmac, ...signed } = Object.fromEntries(url.searchParams);
  const [header, payload, signature] = signed.id_token.split(".");
  expect(url.origin).toBe("http://localhost:3000");
  expect(signed).toMatchObject({ embedded: "1", shop: admin.shop, q: "1" });
  expect(hmac).toBe(sign(String(new URLSearchParams(signed)), "hex"));
  expect(signature).toBe(sign(`${header}.${payload}`, "base64url"));
});

test("token exchange grants offline, online and expiring access, which the Admin API asks for", async () => {
  const { access_token, ...offline } = await exchange();
  expect(offline).toEqual({ status: 200, scope: "read_products,write_products" });
  const online = await exchange({ requested_token_type: "urn:shopify:params:oauth:token-type:online-access-token" });
  expect(online.associated_user.id).toBe(1);
  const { refresh_token } = await exchange({ expiring: 1 });
  expect(await exchange({ grant_type: "refresh_token", refresh_token })).toMatchObject({ expires_in: 3600 });

  const ask = (query, token = access_token) =>
    post("/admin/api/2026-10/graphql.json", { query, variables: { a: 1 } }, { "x-shopify-access-token": token });
  expect(await ask("{ shop }")).toEqual({ status: 200, data: { a: 1 } });
  expect(await ask("{ webhookSubscriptions { edges } }")).toMatchObject({ status: 200 });
  expect(await ask("{ orders }")).toEqual({ status: 501, errors: expect.stringContaining("--graphql") });
  expect(await ask("{ shop }", "guessed")).toMatchObject({ status: 401 });
});

test.each([
  ["an expired token", { subject_token: admin.idToken({ exp: 1 }) }, "invalid_subject_token"],
  ["another app's token", { subject_token: admin.idToken({ aud: "other" }) }, "invalid_subject_token"],
  ["another shop's", { subject_token: admin.idToken({ dest: "https://b.myshopify.com" }) }, "invalid_subject_token"],
  ["a changed signature", { subject_token: `${admin.idToken()}a` }, "invalid_subject_token"],
  ["no token", { subject_token: undefined }, "invalid_subject_token"],
  ["a wrong secret", { client_secret: "wrong" }, "invalid_client"],
  ["another grant", { grant_type: "password" }, "unsupported_grant_type"],
])("token exchange refuses %s", async (_, fields, error) => {
  expect(await exchange(fields)).toMatchObject({ status: 400, error });
});

test("no other site's page gets a token", async () => {
  expect(await post("/id-token", {}, { origin: "http://localhost:3000" })).toMatchObject({ status: 403 });
  const [response] = await once(get(admin.pageUrl(), { headers: { host: "rebound.example" } }), "response");
  expect(response.resume().statusCode).toBe(403);
});

test.each([
  [{ secret: "shpss_0123" }, 'the secret must begin with "stand-in-"'],
  [{ app: "https://app.example" }, "the app must be on this machine"],
  [{ app: "localhost:3000" }, "the app must be on this machine"],
  [{ app: "http://localhost:3000/app" }, "without a path"],
  [{ shop: "example.com" }, "NAME.myshopify.com"],
  [{ resources: [] }, 'need "products" or "collections"'],
  [{ resources: { products: [{ id: "1", title: "A", variants: [{ id: 2 }] }] } }, "products[0].variants[0] needs"],
])("it refuses %j", async (options, message) => {
  await expect(startAdmin({ port: 0, ...options })).rejects.toThrow(message);
});

test("it refuses to start in production", async () => {
  vi.stubEnv("RAILS_ENV", "production");
  await expect(startAdmin({ port: 0 })).rejects.toThrow("RAILS_ENV is production");
});

const command = (...args) => [process.execPath, ["dist/cli.js", "admin", ...args]];

test("the command gives the app a new secret in place of its real one, and ends as the app does", () => {
  const app = "console.log(process.env.SHOPIFY_API_SECRET); process.exit(3)";
  const { stdout, status } = spawnSync(...command("--port", "0", "--", process.execPath, "-e", app), {
    encoding: "utf8",
    env: { ...process.env, SHOPIFY_API_SECRET: "real" },
  });
  expect(stdout).toMatch(/at http:\/\/127\.0\.0\.1:\d+\/apps\/stand-in-app\/\nstand-in-\w{48}\n$/);
  expect(stdout).not.toContain(secret);
  expect(status).toBe(3);
});

test("the command stops the app when it is stopped", async () => {
  const child = spawn(...command("--port", "0", "--", process.execPath, "-p", "setInterval(Date, 1e3), process.pid"));
  let pid;
  child.stdout.on("data", (text) => (pid = /^\d+$/m.exec(text)?.[0]) && child.kill());
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
});

test("the command names a port that is in use", () => {
  const { port } = new URL(admin.url);
  const { stderr } = spawnSync(...command("--port", port), { encoding: "utf8" });
  expect(stderr).toBe(`error: port ${port} is in use. Choose another with --port.\n`);
});
