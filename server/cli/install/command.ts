import { Command, Option } from "commander";
import { existsSync, readFileSync } from "node:fs";
import { normalize } from "node:path";
import { manifest } from "../../manifest.ts";
import { filesFor } from "../add.ts";
import { copy, failIfKept, MERGE_HELP, readText, report, type CopiedFile, type CopyOptions } from "../copy.ts";
import { formats } from "../formats.ts";
import { checkInProject } from "../project.ts";
import { addLayout, controllersBesideGem, isBesideGem, nextStep, sparesPages } from "./beside-gem.ts";
import { importMap, layout, sprocketsManifest, stimulusApplication, type Edit } from "./edits.ts";
import { LOOKS, needsNextRules, STYLESHEET, withLook, type Look } from "./look.ts";
import { checkApp, packageNames, railsFiles } from "./rails-app.ts";
import { embedding } from "./shopify-app.ts";
import { SourceFile } from "./source-file.ts";

const FOLDER = formats.erb.defaultFolder;
const SCRIPTS = ["controllers/application", "controllers/index", "application"].flatMap((name) =>
  ["js", "ts"].map((ending) => `app/javascript/${name}.${ending}`),
);
const LAYOUTS = ["erb", "haml", "slim"].map((ending) => `app/views/layouts/application.html.${ending}`);

export function installCommand(): Command {
  return new Command("install")
    .description("set up the Rails app in this folder: partials, helpers, stylesheet and controllers")
    .addOption(
      new Option("--look <name>", "Polaris 13's look, or the admin's new one (default: as it is)").choices(LOOKS),
    )
    .option("--dry-run", "write nothing, and say what would happen")
    .option("--merge", MERGE_HELP)
    .option("--force", "overwrite copied files that you have edited")
    .option("--diff", "write nothing, and show how your copied files differ from the kit's")
    .action(install);
}

function install({ look, ...options }: CopyOptions & { look?: Look }): void {
  checkApp();
  const mapped = existsSync("config/importmap.rb");
  const uploads = existsSync("config/storage.yml");
  const packages = mapped ? [] : packageNames();
  const script =
    SCRIPTS.find((path) => existsSync(path) && readText(path).includes("Application.start")) ?? SCRIPTS[0]!;
  const embedded = embedding(mapped, uploads);
  const beside = isBesideGem();
  const bundlesUploads = packages.includes("@rails/activestorage");
  const needed = [
    ...(mapped ? [importMap(uploads)] : []),
    beside ? controllersBesideGem(SCRIPTS, bundlesUploads) : stimulusApplication(script, bundlesUploads),
    ...[sprocketsManifest()].filter(({ path }) => existsSync(path)),
    layout(LAYOUTS.find(existsSync) ?? LAYOUTS[0]!),
    ...embedded.edits,
  ].filter((edit) => !beside || sparesPages(edit));
  const edits = withLook(needed, look);

  for (const { path } of options.diff ? [] : edits) checkInProject(path);
  const kept = copy([...files(mapped, beside, needsNextRules(look)), ...embedded.files], FOLDER, options);
  const writes = !options.dryRun && !options.diff;
  const ownLayout = beside && addLayout(mapped, embedded.features.length > 0, writes, look);
  const left = [...edits.flatMap((edit) => perform(edit, writes)), ...embedded.left];
  if (!mapped && !packages.includes("stimulus-polaris"))
    left.push("Your bundler needs the package. Add stimulus-polaris with npm, Yarn or Bun.");
  if (!mapped && uploads && !bundlesUploads)
    left.push("For direct uploads, add the package @rails/activestorage and run this command again.");

  if (embedded.features.length > 0)
    console.log(`\nThis app uses shopify_app, so it also gets:\n\n  - ${embedded.features.join("\n  - ")}`);
  if (ownLayout) console.log(`\n${nextStep(ownLayout)}`);
  if (left.length > 0) console.log(`\nLeft for you to do:\n\n${left.join("\n\n")}`);
  console.log(writes ? "\nRestart the server to load what has changed." : "\nNothing was written.");
  failIfKept(kept);
}

function files(mapped: boolean, beside: boolean, next: boolean): CopiedFile[] {
  const built = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8");
  const script = {
    path: "vendor/javascript/stimulus-polaris.js",
    content: built("standalone.js").replace(/^\/\/# sourceMappingURL=.*\n?/m, ""),
  };

  return [
    ...filesFor(Object.keys(manifest.partials), "erb", FOLDER),
    // A scaffold's controller gets the app's layout, where the gem would be asked to draw the kit's screens.
    ...railsFiles().filter(({ path }) => !(beside && path.startsWith("lib/templates/"))),
    { path: STYLESHEET, content: built("styles.css") + (next ? built("next.css") : "") },
    ...(mapped ? [script] : []),
  ];
}

/** Returns what is left for the user. */
function perform({ path, apply }: Edit, writes: boolean): string[] {
  const file = existsSync(path) ? new SourceFile(path) : undefined;
  const left = apply(file?.isText ? file : undefined);
  if (file?.isChanged && writes) file.save();
  report(file?.isChanged ? "edited" : left.length > 0 ? "skipped" : "ready", normalize(path));

  const state = file ? (file.isText ? "" : " (its encoding is not recognised)") : " (there is no such file)";
  return left.map((instruction) => `${normalize(path)}${state}\n  ${instruction}`);
}
