/** `npm run example:rails` */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildExample, run, startPrerender, startRails, type Running } from "./app.ts";

// Inside the checkout, the app's bundler would follow this project's tsconfig.json to the kit's source.
const folder = mkdtempSync(join(tmpdir(), "polaris-rails-"));
const servers: Running[] = [];

try {
  console.log(`Building the example in ${folder}`);
  buildExample(folder);
  const flags = process.argv.slice(2);
  if (flags.length > 0) run(folder, "npx", "--no", "stimulus-polaris", "install", ...flags);
  const prerender = await startPrerender(folder);
  servers.push(prerender);
  const rails = await startRails(folder, Number(process.env.PORT ?? 3000), { POLARIS_PRERENDER_URL: prerender.url });
  servers.push(rails);
  console.log(`The example is on ${rails.url}. Ctrl+C stops it.`);
  await new Promise((stopped) => process.once("SIGINT", stopped).once("SIGTERM", stopped));
} finally {
  await Promise.all(servers.map(({ stop }) => stop()));
  rmSync(folder, { recursive: true });
}
