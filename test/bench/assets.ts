/** Builds and serves what a page loads, as a production app would. */
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { startServer } from "../support/server.ts";

const TYPES = { "": "text/html; charset=utf-8", ".css": "text/css", ".js": "text/javascript" };

export const production = {
  bundle: true,
  minify: true,
  jsx: "automatic",
  define: { "process.env.NODE_ENV": '"production"' },
};

export async function bundle(entry) {
  return (await build({ ...production, entryPoints: [entry], format: "esm", write: false })).outputFiles[0].text;
}

export const kitStyles = () => readFileSync("dist/styles.css", "utf8");
export const polarisStyles = () => readFileSync("node_modules/@shopify/polaris/build/esm/styles.css", "utf8");
export const gzipped = (content) => gzipSync(content, { level: 9 });

/** A server that sends these files, by their paths, gzipped. */
export async function serve(files) {
  const server = await startServer();
  for (const [path, content] of Object.entries(files)) {
    const headers = { "content-type": TYPES[extname(path)], "content-encoding": "gzip" };
    const body = gzipped(content);
    server.routes.set(path, () => new Response(body, { headers }));
  }
  return server;
}
