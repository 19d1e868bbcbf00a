/** The gem's own authentication, and the limits of the app's trust in the stand-in. */
import { spawnSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import WebSocket from "ws";
import { environment } from "../../scripts/rails/app.ts";
import { ask, expect, test } from "./apps.ts";

const UPLOADS = "/rails/active_storage/direct_uploads";
const BLOB = new URLSearchParams({ "blob[filename]": "a.txt", "blob[byte_size]": "1", "blob[checksum]": "x" });

function badTokens(admin) {
  const unsigned = admin.idToken().replace(/\.[^.]*$/, "");
  return {
    missing: null,
    expired: admin.idToken({ exp: Math.floor(Date.now() / 1000) - 60 }),
    forged: `${unsigned}.${createHmac("sha256", "another secret").update(unsigned).digest("base64url")}`,
    "another app's": admin.idToken({ aud: "another-app" }),
  };
}

test("a missing, expired or forged token reads, writes and uploads nothing", async ({ example }) => {
  expect((await ask(example, UPLOADS, { method: "POST", body: BLOB })).status).toBe(200);
  for (const [kind, token] of Object.entries(badTokens(example.admin))) {
    const answers = [
      await ask(example, "/manuals/1/download", { token }),
      await ask(example, "/manuals/1", { token, method: "DELETE" }),
      await ask(example, `/manuals?embedded=1&id_token=${token ?? ""}`, { token: null }),
      await ask(example, UPLOADS, { token, method: "POST", body: BLOB }),
    ];
    expect(
      answers.map(({ status }) => status),
      kind,
    ).toEqual(token ? [401, 401, 302, 401] : [302, 302, 302, 422]);
    for (const answer of answers) expect(await answer.text(), kind).not.toMatch(/Wash|signed_id"/);
  }
  expect(await (await ask(example, "/manuals/1/download")).text()).toContain("Wash by hand");
});

test("another shop's token gets none of this shop's data", async ({ example }) => {
  const shop = "https://neighbour.myshopify.com";
  const token = example.admin.idToken({ dest: shop, iss: `${shop}/admin` });
  const list = await (await ask(example, "/manuals", { token })).text();
  expect(list).toContain("Polishing silver");
  expect(list).not.toContain("Washing wool");
  expect((await ask(example, "/manuals/1/download", { token })).status).toBe(303);
  expect((await ask(example, `/manuals?shop=${example.admin.shop}`, { token })).status).toBe(401);
});

test("a cable connects with a good token alone", async ({ example }) => {
  const greeting = async (token) => {
    const socket = new WebSocket(`${example.url.replace("http", "ws")}/cable?id_token=${token ?? ""}`, {
      origin: example.url,
    });
    const [message] = await once(socket, "message");
    socket.close();
    return JSON.parse(message).type;
  };
  expect(await greeting(example.admin.idToken())).toBe("welcome");
  for (const token of Object.values(badTokens(example.admin))) expect(await greeting(token)).toBe("disconnect");
});

test("a page opened outside the frame goes to the stand-in", async ({ example }) => {
  const { headers } = await fetch(`${example.url}/manuals?shop=${example.admin.shop}`, { redirect: "manual" });
  expect(headers.get("Location")).toBe(example.admin.pageUrl("/manuals"));
});

for (const [name, change, message] of [
  ["in production", { RAILS_ENV: "production" }, "POLARIS_ADMIN_URL belongs to the stand-in"],
  ["in production with its secret alone", { RAILS_ENV: "production", POLARIS_ADMIN_URL: "" }, "secret belongs to"],
  ["with an address that is no loopback origin", { POLARIS_ADMIN_URL: "localhost" }, "must be a loopback origin"],
  ["with a secret that is not its own", { SHOPIFY_API_SECRET: "real" }, "must take its secret from"],
]) {
  test(`the app does not boot for the stand-in ${name}`, ({ example }) => {
    const env = environment({ ...example.admin.env, SECRET_KEY_BASE_DUMMY: "1", ...change });
    const { status, stderr } = spawnSync("ruby", ["config/environment.rb"], {
      cwd: example.folder,
      env,
      encoding: "utf8",
    });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(message) });
  });
}
