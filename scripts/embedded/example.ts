/** `npm run example:embedded` */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addExample, addShopifyApp, install, newApp, startEmbedded } from "./app.ts";

const folder = mkdtempSync(join(tmpdir(), "polaris-embedded-"));

try {
  console.log(`Building the example in ${folder}`);
  const app = newApp(folder);
  addShopifyApp(app);
  install(app);
  addExample(app);
  const flags = process.argv.slice(2);
  if (flags.length > 0) install(app, ...flags);
  const { admin, stop } = await startEmbedded(app, Number(process.env.PORT ?? 3000), {
    port: Number(process.env.ADMIN_PORT ?? 3300),
  });
  console.log(`The example is on ${admin.pageUrl()}. Ctrl+C stops it.`);
  await new Promise((stopped) => process.once("SIGINT", stopped).once("SIGTERM", stopped));
  await stop();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
