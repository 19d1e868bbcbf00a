import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json, route } from "./routes.ts";
import { settingsFrom, type AdminOptions } from "./settings.ts";
import { Tokens, type Claims } from "./tokens.ts";

export type { Product, Resource, Resources } from "./protocol.ts";
export type { AdminOptions, GraphqlRequest } from "./settings.ts";

export interface Admin {
  /** The stand-in's origin. */
  url: string;
  shop: string;
  /** The variables to start the app with. */
  env: Record<"HOST" | "SHOPIFY_API_KEY" | "SHOPIFY_API_SECRET" | "POLARIS_ADMIN_URL" | "POLARIS_ADMIN_SHOP", string>;
  /** The address at which the admin shows a path of the app. */
  pageUrl(path?: string): string;
  /** A signed ID token, with any of its claims replaced. */
  idToken(claims?: Claims): string;
  /** Makes the next token that the app's page gets an expired one. */
  expireNextToken(): void;
  close(): Promise<void>;
}

/** Starts a stand-in for the Shopify admin, on loopback. */
export async function startAdmin(options: AdminOptions = {}): Promise<Admin> {
  const settings = settingsFrom(options);
  const { apiKey, secret, shop } = settings;
  const tokens = new Tokens(settings);
  const server = createServer((request, response) => {
    void route(request, { url, settings, tokens })
      .catch((error: unknown) => json([500, { errors: String(error) }]))
      .then(({ status, headers, body }) =>
        response.writeHead(status, { "cache-control": "no-store", ...headers }).end(body),
      );
  });
  await once(server.listen(settings.port, "127.0.0.1"), "listening");

  // To a browser these two names are different sites, so the frame gets no cookies, as in the real admin.
  const hostname = new URL(settings.app).hostname.endsWith("localhost") ? "127.0.0.1" : "localhost";
  const url = `http://${hostname}:${(server.address() as AddressInfo).port}`;
  return {
    url,
    shop,
    env: {
      HOST: settings.app,
      SHOPIFY_API_KEY: apiKey,
      SHOPIFY_API_SECRET: secret,
      POLARIS_ADMIN_URL: url,
      POLARIS_ADMIN_SHOP: shop,
    },
    pageUrl: (path = "/") => `${url}/apps/${apiKey}/${path.replace(/^\//, "")}`,
    idToken: (claims) => tokens.sign(claims),
    expireNextToken: () => tokens.expireNext(),
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
