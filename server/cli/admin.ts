import { Command } from "commander";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { startAdmin, type Admin, type AdminOptions } from "../admin/index.ts";
import { AdminError } from "../admin/settings.ts";
import { UsageError } from "./errors.ts";
import { between, signalled } from "./serving.ts";

type Options = Omit<AdminOptions, "resources" | "graphql"> & { resources?: string; graphql?: string };

/** How long the app gets to end by itself. */
const STOP_TIME = 10_000;

export function adminCommand(): Command {
  return new Command("admin")
    .description("show an embedded app in a stand-in for the Shopify admin, with no tunnel or store")
    .argument("[command...]", "after --, the command that starts the app, such as bin/rails server")
    .option("--app <url>", "the app's address, on this machine", "http://localhost:3000")
    .option("--port <number>", "the admin's port, or 0 for any free one", between(0, 65535), 3300)
    .option("--shop <domain>", "the shop", "stand-in.myshopify.com")
    .option("--locale <locale>", "the merchant's language", "en")
    .option("--name <name>", "the app's name in the menu", "App")
    .option("--api-key <key>", "the app's client id", "stand-in-app")
    .option("--secret <secret>", "a client secret that begins with stand-in- (default: a random one)")
    .option("--scopes <scopes>", "the access scopes that the app is granted", "read_products,write_products")
    .option("--resources <file>", "a JSON file with the picker's products and collections")
    .option("--graphql <file>", "a JavaScript file whose default export answers Admin API queries")
    .action(run);
}

async function run(command: string[], { resources, graphql, ...options }: Options): Promise<void> {
  const admin = await startAdmin({
    ...options,
    resources: resources ? readResources(resources) : undefined,
    graphql: graphql ? await loadGraphql(graphql) : undefined,
  }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EADDRINUSE")
      throw new UsageError(`port ${options.port} is in use. Choose another with --port.`);
    throw error instanceof AdminError ? new UsageError(error.message) : error;
  });

  try {
    const stopped = signalled();
    console.log(`The stand-in admin shows ${options.app} at ${admin.pageUrl()}`);
    if (command.length > 0) return await runApp(command, admin, stopped);
    const variables = Object.entries(admin.env).map(([name, value]) => `${name}=${value}`);
    console.log(`Start the app with these variables:\n\n${variables.join("\n")}`);
    await stopped;
  } finally {
    await admin.close();
  }
}

/** Only this process of the app learns the secret, and each of the two ends with the other. */
async function runApp([program, ...args]: string[], { env }: Admin, stopped: Promise<void>): Promise<void> {
  const app = spawn(program!, args, { stdio: "inherit", env: { ...process.env, ...env } });
  void stopped.then(() => {
    app.kill();
    setTimeout(() => app.kill("SIGKILL"), STOP_TIME).unref();
  });
  const [code] = (await once(app, "exit").catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`${program} cannot be started (${error.code}).`);
  })) as [number | null];
  process.exitCode = app.killed ? 0 : (code ?? 1);
}

function readResources(file: string): AdminOptions["resources"] {
  const text = readFileSync(file, "utf8");
  try {
    return JSON.parse(text) as AdminOptions["resources"];
  } catch (error) {
    throw new UsageError(`${file} is not JSON: ${(error as Error).message}`);
  }
}

async function loadGraphql(file: string): Promise<AdminOptions["graphql"]> {
  const { default: answer } = (await import(pathToFileURL(file).href).catch((error: Error) => {
    throw new UsageError(`${file} cannot be loaded: ${error.message}`);
  })) as { default?: AdminOptions["graphql"] };
  if (typeof answer !== "function") throw new UsageError(`the default export of ${file} must be a function.`);
  return answer;
}
