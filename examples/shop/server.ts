import { serve } from "@hono/node-server";
import { createShop } from "./app.ts";
import { buildAssets } from "./assets.ts";

const shop = createShop(await buildAssets());

serve({ fetch: shop.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) }, ({ port }) =>
  console.log(`The shop is open at http://127.0.0.1:${port}`),
);
