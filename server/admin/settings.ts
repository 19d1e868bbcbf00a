import { randomBytes } from "node:crypto";
import { isLocal, type Resources } from "./protocol.ts";
import { sampleResources } from "./sample-resources.ts";

export interface GraphqlRequest {
  query: string;
  variables: Record<string, unknown>;
}

export interface AdminOptions {
  /** The app's address, which must be on loopback. Default: `http://localhost:3000`. */
  app?: string;
  /** Default: 3300. With 0, any free port. */
  port?: number;
  /** Default: `stand-in.myshopify.com`. */
  shop?: string;
  /** The merchant's language. Default: `en`. */
  locale?: string;
  /** The app's name in the menu. */
  name?: string;
  /** The app's client id. Default: `stand-in-app`. */
  apiKey?: string;
  /** The client secret, which must begin with `stand-in-`. Default: a random one. */
  secret?: string;
  /** The access scopes that token exchange grants, with commas between them. */
  scopes?: string;
  /** What the resource picker offers, in place of the samples. */
  resources?: Partial<Resources>;
  /** Gives the body of the answer to a request to the Admin API. */
  graphql?: (request: GraphqlRequest) => unknown;
}

export type Settings = Required<Omit<AdminOptions, "resources" | "graphql">> &
  Pick<AdminOptions, "graphql"> & { resources: Resources };

/** An option that the stand-in refuses. */
export class AdminError extends Error {}

const SECRET_PREFIX = "stand-in-";

export function settingsFrom(options: AdminOptions): Settings {
  const {
    app = "http://localhost:3000",
    port = 3300,
    shop = "stand-in.myshopify.com",
    locale = "en",
    name = "App",
    apiKey = "stand-in-app",
    secret = SECRET_PREFIX + randomBytes(24).toString("hex"),
    scopes = "read_products,write_products",
    resources = sampleResources(),
    graphql,
  } = options;

  const production = ["RAILS_ENV", "RACK_ENV", "NODE_ENV", "APP_ENV"].find((name) =>
    /^prod(uction)?$/i.test(process.env[name] ?? ""),
  );
  refuseIf(production, `${production} is production, and the stand-in admin is for development and tests.`);
  const url = URL.canParse(app) ? new URL(app) : undefined;
  refuseIf(!url || !isLocal(url), `the app must be on this machine, such as http://localhost:3000, not "${app}".`);
  refuseIf(url!.href !== `${url!.origin}/`, `give the app's address without a path: ${url!.origin}, not "${app}".`);
  refuseIf(
    !secret.startsWith(SECRET_PREFIX),
    `the secret must begin with "${SECRET_PREFIX}". Tokens signed with your app's real secret would be valid in production.`,
  );
  refuseIf(!/^[a-z\d][a-z\d-]*\.myshopify\.com$/.test(shop), `the shop must be NAME.myshopify.com, not "${shop}".`);
  refuseIf(!/^[\w-]+$/.test(apiKey), `the API key may hold letters, digits, "-" and "_", not "${apiKey}".`);
  refuseIf(!/^[a-z]{2,3}(-[a-z\d]+)*$/i.test(locale), `the locale must look like de or pt-BR, not "${locale}".`);

  return { app: url!.origin, port, shop, locale, name, apiKey, secret, scopes, graphql, resources: checked(resources) };
}

function checked(resources: Partial<Resources>): Resources {
  refuseIf(!resources?.products && !resources?.collections, 'the resources need "products" or "collections".');
  const { products = [], collections = [] } = resources;
  const check = (list: unknown, name: string): void => {
    refuseIf(!Array.isArray(list), `the resources' ${name} must be a list.`);
    for (const [index, item] of (list as (Record<string, unknown> | null)[]).entries()) {
      const place = `${name}[${index}]`;
      refuseIf(
        typeof item?.id !== "string" || typeof item.title !== "string",
        `the resources' ${place} needs an id and a title, both as text.`,
      );
      if (item!.variants) check(item!.variants, `${place}.variants`);
    }
  };
  check(products, "products");
  check(collections, "collections");
  return { products, collections };
}

function refuseIf(condition: unknown, message: string): void {
  if (condition) throw new AdminError(message);
}
