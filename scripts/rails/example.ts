/** `npm run example:rails` */
import { resolve } from "node:path";
import { buildExample, startPrerender, startRails } from "./app.ts";

const folder = resolve(".cache/rails-example");
console.log(`Building the example in ${folder}`);
buildExample(folder);

const prerender = await startPrerender(folder);
try {
  const rails = await startRails(folder, Number(process.env.PORT ?? 3000), { POLARIS_PRERENDER_URL: prerender.url });
  console.log(`The example is on ${rails.url}. Ctrl+C stops it.`);
  await new Promise((stopped) => process.once("SIGINT", stopped).once("SIGTERM", stopped));
  await rails.stop();
} finally {
  await prerender.stop();
}
