import { expect, test } from "@playwright/test";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { alternatives } from "../../server/schema.ts";
import { examplesOf, load, released, today } from "./release.ts";
import { readJson } from "./releases.ts";
import { typeBreaks } from "./types.ts";

/** Declares that every name which `namesOf` finds in the release, it finds today. */
function stillThere(what, namesOf) {
  test(`every ${what} is still there`, async () => {
    const [before, now] = await Promise.all(
      [released, today].map(async (tree) => new Set((await namesOf(tree)).flat(9))),
    );
    expect(before.size).toBeGreaterThan(1);
    expect([...before].filter((name) => !now.has(name))).toEqual([]);
  });
}

const each = (items, map) => Promise.all([...items].map(map));

stillThere("entry point and export", (tree) => {
  const { exports, bin } = readJson(tree, "package.json");
  return each(Object.entries({ ...exports, ...bin }), async ([entry, target]) => {
    const file = target.default ?? target;
    if (!existsSync(join(tree, file))) return [];
    const names = file.endsWith(".js") && entry in exports ? Object.entries(await load(tree, file)) : [];
    return [entry, names.map(([name, value]) => `${entry}: ${typeof value} ${name}`)];
  });
});

test("every type is still there, with its members and values", () => {
  const { breaks, compared } = typeBreaks(released, today);
  expect(breaks).toEqual([]);
  expect(compared).toBeGreaterThan(200);
});

async function controllersOf(tree) {
  const found = new Map();
  const kit = await load(tree, "dist/controllers/index.js");
  kit.registerControllers({ register: (identifier, type) => found.set(identifier, [type, identifier.slice(8)]) });
  found.set("polaris-react", [
    (await load(tree, "dist/controllers/react/index.js")).ReactController,
    "react/controller",
  ]);
  for (const name of ["dropzone", "select"])
    found.set(`react-${name}`, [(await load(tree, `dist/controllers/react/${name}.js`)).default, `react/${name}`]);

  return [...found].map(([identifier, [type, file]]) => {
    const lineage = [];
    for (let at = type; at.prototype; at = Object.getPrototypeOf(at)) lineage.push(at);
    return { identifier, lineage, source: sourceOf(join(tree, "dist/controllers", `${file.replaceAll("-", "_")}.js`)) };
  });
}

/** A module's text, with that of every module that it imports. */
function sourceOf(entry) {
  const files = new Set([entry]);
  let source = "";
  for (const file of files) {
    const text = readFileSync(file, "utf8");
    for (const [, path] of text.matchAll(/from "(\.[^"]+)"/g)) files.add(resolve(dirname(file), path));
    source += text;
  }
  return source;
}

/** The quoted names in the first argument of some functions' calls. */
const namesPassedTo = (functions, source) =>
  [...source.matchAll(new RegExp(`\\b(?:${functions})\\(([^,)]*)`, "g"))].flatMap(([, argument]) =>
    [...argument.matchAll(/["`]([\w:-]+)["`]/g)].map(([, name]) => name),
  );

stillThere("controller identifier, action, target and value", async (tree) =>
  (await controllersOf(tree)).map(({ identifier, lineage, source }) => {
    const targets = [
      ...lineage.flatMap((type) => type.targets ?? []),
      ...namesPassedTo("parts?|optionalPart|targets\\.\\w+", source),
    ];
    return [
      identifier,
      targets.map((name) => `${identifier} target ${name}`),
      lineage.map((type) => [
        Object.getOwnPropertyNames(type.prototype)
          .filter((name) => !/(Target(Dis)?connected|ValueChanged)$/i.test(name))
          .map((name) => `${identifier}#${name}`),
        Object.entries(type.values ?? {}).map(([name, value]) => {
          const kind = value.type ?? (typeof value === "function" ? value : value.constructor);
          return `${identifier} value ${name}: ${kind.name}`;
        }),
      ]),
    ];
  }),
);

stillThere("event", async (tree) => [
  (await controllersOf(tree)).map(({ identifier, source }) =>
    namesPassedTo("report|allows|dispatch", source).map((verb) => `${identifier}:${verb}`),
  ),
  (await examplesOf(tree)).map(({ events = {} }) =>
    Object.keys(events).map((key) => key.match(/[\w-]+:[\w-]+/g) ?? []),
  ),
]);

test("every partial takes every option and value that it took, with the same default", async () => {
  const [before, now] = await each(
    [released, today],
    async (tree) => (await load(tree, "dist/generated/manifest.js")).manifest,
  );
  const wider = {
    integer: ["number", "string", "node"],
    number: ["string", "node"],
    string: ["node"],
    markup: ["node"],
    date: ["string"],
    icon: ["string"],
  };

  function* breaks(path, was, is, above = []) {
    if (above.includes(was)) return;
    const offered = alternatives(is, now.types);
    const offers = (...kinds) => offered.filter(({ kind }) => kinds.includes(kind));
    if (offers("any").length > 0) return;

    for (const type of alternatives(was, before.types)) {
      if (type.kind === "enum") {
        const values = offers("enum").flatMap(({ values }) => values);
        if (offers("string", "node").length === 0)
          yield* type.values.filter((value) => !values.includes(value)).map((value) => `${path} refuses "${value}"`);
      } else if (["list", "object"].includes(type.kind) && offers(type.kind).length > 0) {
        const tries = offers(type.kind).map((next) =>
          type.item
            ? [...breaks(`${path}[]`, type.item, next.item, [...above, was])]
            : [...fields(path, type, next, [...above, was])],
        );
        yield* tries.sort((a, b) => a.length - b.length)[0];
      } else if (
        offers(type.kind, ...(wider[type.kind] ?? [])).length === 0 &&
        !offers("object").some(
          (next) => next.shorthand && [...breaks(path, type, next.fields[next.shorthand].type)].length === 0,
        )
      ) {
        yield `${path} refuses a ${type.kind}`;
      }
    }
  }

  function* fields(path, was, is, above) {
    if (was.shorthand && was.shorthand !== is.shorthand) yield `${path} has lost its shorthand`;
    for (const [name, { required }] of Object.entries(is.fields))
      if (required && !was.fields[name]?.required) yield `${path}.${name} is now required`;
    for (const [name, field] of Object.entries(was.fields)) {
      const next = is.fields[name];
      if (!next) yield `${path}.${name} is gone`;
      else if (next.default !== field.default) yield `${path}.${name} has another default`;
      else yield* breaks(`${path}.${name}`, field.type, next.type, above);
    }
  }

  // Internal partials count too, as a copy that a user has edited still calls them.
  const found = Object.entries(before.partials).flatMap(([name, { internal }]) =>
    now.partials[name] && (internal || !now.partials[name].internal)
      ? [...breaks(name, before.types[name], now.types[name])]
      : `${name} is gone`,
  );
  expect(found).toEqual([]);
});

stillThere("icon, message and locale", (tree) => {
  const { icons, locales, localeAliases } = readJson(tree, "dist/templates/polaris_data.json");
  return [icons, locales, locales.en, localeAliases].map(Object.keys);
});

stillThere("command and flag", async (tree) => {
  const help = async (...args) =>
    (await promisify(execFile)(process.execPath, [join(tree, "dist/cli.js"), ...args, "--help"])).stdout;
  const commands = (await help()).split("Commands:")[1].match(/(?<=^ {2})(?!help)\w+/gm);
  return each(commands, async (command) => {
    const flags = (await help(command)).split(/\n(?= {2}-)/).slice(1);
    return [
      command,
      flags.map((entry) => {
        const [spelling] = entry
          .trim()
          .replace(/<\w+/, "<")
          .split(/ {2}|\n/);
        const values =
          /\((choices:|default:(?= ["\d]))([^)]*)\)/.exec(entry)?.[2].match(/(default:\s*)?"[^"]*"|\d+/g) ?? [];
        return ["", ...values].map((value) => `${command} ${spelling} ${value.replace(/\s/g, "")}`);
      }),
    ];
  });
});

stillThere("prerender route, field and status", async (tree) => {
  const bundle = test.info().outputPath(`${tree === today ? "today" : "released"}.mjs`);
  writeFileSync(
    bundle,
    "export default async (name, props, options) => JSON.stringify([name, props, options.static, options.idPrefix]);",
  );
  const child = spawn(process.execPath, [
    join(tree, "dist/cli.js"),
    "prerender",
    bundle,
    "--port",
    "0",
    "--workers",
    "1",
  ]);
  try {
    const [url] = /http:\S+/.exec((await once(child.stdout, "data"))[0]);
    const routes = readFileSync(join(released, "docs/prerendering.md"), "utf8").match(/(?<=^### `)[A-Z]+ \/\w+/gm);
    const request = JSON.stringify({ component: "Hello", props: { name: "Ada" }, static: true, idPrefix: "a" });
    const bodies = [[request], ["{}"], [request, "text/plain"], [" ".repeat(2 ** 20 + 1)]];
    const answers = await each([...routes, "GET /render", "GET /"], (route) => {
      const [method, path] = route.split(" ");
      return each(method === "GET" ? [[]] : bodies, async ([body, type = "application/json"], index) => {
        const response = await fetch(url + path, { method, body, headers: { "content-type": type } });
        const fields = Object.entries(await response.json());
        return fields.map(
          ([name, value]) => `${route} ${index}: ${response.status} ${name} ${value.code ?? JSON.stringify(value)}`,
        );
      });
    });
    const { STATUSES } = await load(tree, "server/prerender/protocol.ts");
    return [answers, Object.entries(STATUSES).map(String)];
  } finally {
    child.kill();
  }
});
