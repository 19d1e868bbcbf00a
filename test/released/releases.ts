import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** One line a release. */
export const RELEASES = [
  "be408bf", // 0.1.0
];

export const today = fileURLToPath(new URL("../..", import.meta.url));
export const folderOf = (release) => resolve(today, ".cache/released", release);
/** The release's checkout. It is inside today's, so that Node finds today's packages from there. */
export const treeOf = (release) => join(folderOf(release), "tree");
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const git = (...args) => execFileSync("git", args, { cwd: today, maxBuffer: 2 ** 28 });

/** Builds a release from the history, unless it was built with the same packages before. */
export function build(release) {
  if (spawnSync("git", ["cat-file", "-e", `${release}^{commit}`], { cwd: today }).status !== 0)
    throw new Error(`This clone lacks the release ${release}. If it is shallow, run git fetch --unshallow.`);
  const [folder, tree] = [folderOf(release), treeOf(release)];
  const own = changedPackages(release);
  const stamp = join(folder, "built.json");
  if (existsSync(stamp) && String(readJson(stamp)) === String(own)) return;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  execFileSync("tar", ["-x", "-C", tree], { input: git("archive", release) });
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--legacy-peer-deps"];
  if (own.length > 0) execFileSync("npm", ["install", "--prefix", folder, ...flags, ...own]);
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: tree, stdio: "inherit" });
  writeFileSync(stamp, JSON.stringify(own));
}

/** The packages that shape the release's output and are locked at another version today. Test tools are always today's. */
function changedPackages(release) {
  const then = JSON.parse(git("show", `${release}:package-lock.json`)).packages;
  const now = readJson(today, "package-lock.json").packages;
  return [...Object.keys(then[""].dependencies), "@shopify/polaris-tokens", "liquidjs"]
    .filter((name) => then[`node_modules/${name}`].version !== now[`node_modules/${name}`]?.version)
    .map((name) => `${name}@${then[`node_modules/${name}`].version}`);
}
