import { Command } from "commander";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { RenderPool, type PoolOptions } from "../prerender/pool.ts";
import { serve, type ServiceOptions } from "../prerender/service.ts";
import { UsageError } from "./errors.ts";
import { between, signalled } from "./serving.ts";

type Options = ServiceOptions & Omit<PoolOptions, "bundle">;

const LONGEST_TIMER = 2 ** 31 - 1;

export function prerenderCommand(): Command {
  return new Command("prerender")
    .description("render React islands to HTML over HTTP, for servers in other languages")
    .argument("<bundle>", "a JavaScript file whose default export comes from createRenderer")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--allow-host <name>", "on loopback, also answer requests for this name; may be repeated", collect)
    .option("--port <number>", "the port, or 0 for any free one", between(0, 65535), 3210)
    .option("--workers <count>", "how many components can render at once", between(1, 256), 2)
    .option("--timeout <ms>", "how long one component may take", between(1, LONGEST_TIMER), 5000)
    .option("--body-limit <bytes>", "the largest request", between(1, 2 ** 28), 2 ** 20)
    .option("--replay-console", "answer with what components print, for the browser to repeat", false)
    .action(prerender);
}

async function prerender(bundle: string, options: Options): Promise<void> {
  if (!existsSync(bundle)) throw new UsageError(`there is no file ${bundle}.`);
  if (!options.host.trim()) throw new UsageError("--host is empty. Give an address, such as 127.0.0.1.");
  const pool = await RenderPool.start({ ...options, bundle: resolve(bundle) }).catch((error: Error) => {
    throw new UsageError(`${bundle} cannot be loaded: ${error.message}`);
  });

  try {
    const service = await serve(pool, options);
    const stopped = signalled();
    console.log(`Prerendering ${bundle} on ${service.url}`);
    await stopped;
    await service.close();
  } finally {
    await pool.stop();
  }
}

function collect(name: string, earlier: string[] = []): string[] {
  return [...earlier, name];
}
