import { isLoopback } from "../protocol.ts";

export interface Config {
  apiKey: string;
  shop: string;
  host?: string;
  locale: string;
  disabledFeatures: string[];
  appOrigins: string[];
}

const STORED = "app-bridge-config";

/** Refuses a script tag that App Bridge would refuse. */
export function checkScript(script: HTMLOrSVGScriptElement | null): asserts script is HTMLScriptElement {
  if (!isLoopback(location.hostname))
    throw new Error("The stand-in App Bridge runs only on this machine. Load Shopify's own script here.");
  if (!(script instanceof HTMLScriptElement) || script.async || script.defer)
    throw new Error("App Bridge must be loaded by a plain script tag, without async, defer or type=module.");
  const blocking = document.querySelector("script[src]:not([async], [defer], [type=module])");
  if (blocking !== script) console.warn("App Bridge should be the first script of the document.");
}

/** Later sources win: what an earlier page stored, the script's data, the meta tags, then the address. */
export function readConfig(script: HTMLScriptElement): Config {
  const given: Record<string, string | undefined> = { ...stored(), ...script.dataset };
  for (const { name, content } of document.querySelectorAll<HTMLMetaElement>("meta[name^=shopify-]"))
    given[name.slice("shopify-".length).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = content;
  const query = new URLSearchParams(location.search);
  for (const name of ["shop", "host", "locale"]) given[name] = query.get(name) ?? given[name];

  const { apiKey, shop, host, locale = "en" } = given;
  if (!apiKey) throw new Error('App Bridge has no API key: put <meta name="shopify-api-key"> before its script.');
  if (!shop) throw new Error('App Bridge has no shop: put <meta name="shopify-shop"> before its script.');
  store({ apiKey, shop, host, locale });
  const list = (text = ""): string[] => text.split(/\s*,\s*/).filter(Boolean);
  return {
    apiKey,
    shop,
    host,
    locale,
    disabledFeatures: list(given.disabledFeatures),
    appOrigins: list(given.appOrigins),
  };
}

function stored(): Record<string, string> {
  try {
    return JSON.parse(sessionStorage.getItem(STORED) ?? "{}") as Record<string, string>;
  } catch {
    return {};
  }
}

function store(config: Partial<Config>): void {
  try {
    sessionStorage.setItem(STORED, JSON.stringify(config));
  } catch {
    // A browser that blocks third-party cookies may block a frame's storage too.
  }
}
