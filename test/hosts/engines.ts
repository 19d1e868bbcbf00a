import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { formats } from "../../server/cli/formats.ts";
import { engines as targets } from "../../server/compiler/targets/index.ts";
import { toJinja, toTwig } from "../../stories/support/source/curly.ts";
import { toErb } from "../../stories/support/source/erb.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The first Python that has a module. A system's own may be hidden by another on PATH. */
export function python(module = "jinja2") {
  const found = ["python3", "/usr/bin/python3"].find(
    (command) => spawnSync(command, ["-c", `import ${module}`]).status === 0,
  );
  if (!found) throw new Error(`No python3 has ${module}. On Debian, install python3-${module}.`);
  return found;
}

export const engines = {
  erb: {
    sourceOf: toErb,
    modes: ["default", "annotated"],
    data: "app/helpers",
    command() {
      const settings = { cwd: here("ruby") };
      if (spawnSync("bundle", ["check"], settings).status !== 0) execFileSync("bundle", ["install"], settings);
      return ["bundle", "exec", "ruby", here("ruby/render.rb")];
    },
  },
  jinja: {
    sourceOf: toJinja,
    modes: ["default", "strict"],
    data: ".",
    command: () => [python(), here("python/render.py")],
  },
  twig: {
    sourceOf: toTwig,
    modes: ["default", "strict"],
    data: "src/Twig",
    command: () => ["php", "-d", "memory_limit=2G", here("php/render.php")],
  },
};

/** Copies the partials into a new app as a user would, and calls back with its folder. */
export function withApp(format, use, names = ["--all"]) {
  const flag = format in formats ? "--format" : "--framework";
  const app = mkdtempSync(join(tmpdir(), `polaris-${format}-`));
  try {
    execFileSync(process.execPath, [resolve("dist/cli.js"), "add", ...names, flag, format], { cwd: app });
    return use(app);
  } finally {
    rmSync(app, { recursive: true });
  }
}

/** Renders `{ source, locale }` jobs on a real engine, as `{ html }` or `{ error }`. `library` adds partials of a test's own, and `edits` changes copied ones. */
export function renderOn(format, jobs, { mode = "default", library, edits = {} } = {}) {
  return withApp(format, (app) => {
    if (library) addLibrary(app, format, library);
    for (const [name, edit] of Object.entries(edits)) {
      const path = join(app, formats[format].defaultFolder, formats[format].fileName(name));
      writeFileSync(path, edit(readFileSync(path, "utf8")));
    }
    const [command, ...args] = engines[format].command();
    const settings = { cwd: here("ruby"), encoding: "utf8", maxBuffer: 2 ** 29, input: JSON.stringify(jobs) };
    return JSON.parse(execFileSync(command, [...args, app, mode], settings));
  });
}

function addLibrary(app, format, library) {
  const { defaultFolder, fileName } = formats[format];
  const path = join(app, engines[format].data, "polaris_data.json");
  const data = JSON.parse(readFileSync(path, "utf8"));
  for (const partial of library.partials) {
    writeFileSync(join(app, defaultFolder, fileName(partial.name)), targets[format](partial, library));
    data.partials.push(partial.name);
  }
  writeFileSync(path, JSON.stringify({ ...data, types: { ...data.types, ...library.types } }));
}
