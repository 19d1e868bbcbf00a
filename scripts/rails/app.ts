/** Builds and serves examples/rails as a user's app: outside the checkout's code, through the packed `install`. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";

export interface Running {
  url: string;
  stop: () => Promise<void>;
}

/** What npm sets for this project's scripts must not steer the npm of the app. */
export function environment(more: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix|config_ignore_scripts)/.test(name),
  );
  return { ...Object.fromEntries(inherited), RAILS_ENV: "development", ...more };
}

export function run(cwd: string, command: string, ...args: string[]): string {
  const shell = process.platform === "win32";
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: environment(),
    encoding: "utf8",
    shell,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

export function installGems(folder: string, ...flags: string[]): void {
  const check = spawnSync("bundle", ["check"], { cwd: folder, shell: process.platform === "win32" });
  if (check.error) throw new Error("This needs Ruby 3.1 or later with Bundler, and there is no `bundle` on PATH.");
  if (check.status === 0) return;
  console.log("Installing gems, which takes some minutes the first time.");
  run(folder, "bundle", "install", ...flags);
}

/** Packs dist/ as it is, and gives the tarball's path. */
export function pack(folder: string): string {
  const [packed] = JSON.parse(run(".", "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", folder)) as [
    { filename: string },
  ];
  return resolve(folder, packed.filename);
}

export function addPackages(folder: string, ...packages: string[]): void {
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}

/** `adjust` may change the copy before anything is installed. */
export function buildExample(folder: string, adjust?: () => void): void {
  cpSync("examples/rails", folder, { recursive: true });
  adjust?.();
  installGems(folder);
  addPackages(folder, pack(folder));
  run(folder, "npx", "--no", "stimulus-polaris", "install");
  run(folder, "npm", "run", "build");
  run(folder, "ruby", "bin/rails", "db:schema:load", "db:seed");
}

export function startPrerender(folder: string): Promise<Running> {
  const cli = join("node_modules", "stimulus-polaris", "dist", "cli.js");
  const args = [cli, "prerender", "tmp/prerender.cjs", "--port", "0"];
  return start(folder, process.execPath, args, { NODE_ENV: "production" });
}

export function startRails(folder: string, port: number, env: NodeJS.ProcessEnv = {}): Promise<Running> {
  const args = ["bin/rails", "server", "--binding", "127.0.0.1", "--port", String(port), "--no-log-to-stdout"];
  return start(folder, "ruby", args, env);
}

/** Puma waits for its threads without limit, so a server that has not stopped after these milliseconds is killed. */
const STOP_TIME = 10_000;

/** Starts a server, and waits until it prints its address. */
function start(cwd: string, command: string, args: string[], env: NodeJS.ProcessEnv): Promise<Running> {
  const child = spawn(command, args, { cwd, env: environment(env), stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  const stop = async (): Promise<void> => {
    if (child.exitCode !== null || child.signalCode !== null || !child.kill()) return;
    const limit = setTimeout(() => {
      console.warn(`${args.join(" ")} did not stop by itself. Its last output:\n${output.slice(-1000)}`);
      child.kill("SIGKILL");
    }, STOP_TIME);
    await once(child, "exit");
    clearTimeout(limit);
  };

  return new Promise((done, fail) => {
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const url = /(?:Listening|Prerendering \S+) on (http:\S+)\s/.exec(output)?.[1];
      if (url) done({ url, stop });
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("error", fail).on("exit", () => fail(new Error(`${args.join(" ")} stopped:\n${output}`)));
  });
}
