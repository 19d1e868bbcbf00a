import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { digest, lineDigests } from "../../server/cli/update/digests.ts";
import { merge } from "../../server/cli/update/merge.ts";
import { seeded } from "../support/seeded.ts";

let root, app;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "polaris-update-"));
  app = join(root, "templates/shop");
  mkdirSync(app, { recursive: true });
  return () => rmSync(root, { recursive: true });
});

const runIn = (cwd, ...args) =>
  spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd, encoding: "utf8" });
const run = (...args) => runIn(app, ...args);
const read = (path) => readFileSync(join(app, path), "utf8");
function write(path, content) {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), content);
}

describe("a merge", () => {
  const merged = (...sides) => {
    const [base, yours, kits] = sides.map((side) => side.replaceAll("/", "\n"));
    const { text, conflicts } = merge(lineDigests(base), yours, kits);
    return conflicts.length > 0 ? conflicts : text.trim().replaceAll("\n", "/");
  };

  test.each([
    ["takes changes to neighbouring lines", "a/b/c", "A/b/c", "a/B/c", "A/B/c"],
    ["takes the same change once", "a/b/c", "a/B/c", "a/B/c/d", "a/B/c/d"],
    ["keeps a deletion", "a/b/c/d", "a/c/d", "a/b/c/D", "a/c/D"],
    ["keeps what starts and ends a file that was rewritten", "a/b", "0/a/b/9", "A/B/C", "0/A/B/C/9"],
    ["refuses two changes to one line, and names the user's line", "a/b/c/d", "0/a/b/C/d", "a/b/X/d", [4]],
    ["refuses an insertion whose neighbour is gone", "a/b/c/d", "a/b/new/c/d", "a/b/d", [2]],
    [
      "refuses a block around lines that changed",
      "a/b/c/d/e/f/g",
      "a/<% if x %>/b/c/d/e/f/<% end %>/g",
      "a/b/c/D/e/f/g",
      [1],
    ],
    [
      "refuses an edit that uses a variable which is gone",
      "<% old = 1 %>/a/b",
      "<% old = 1 %>/a/b/<%= old %>",
      "<% new = 1 %>/a/b",
      [4],
    ],
  ])("%s", (_, base, yours, kits, result) => expect(merged(base, yours, kits)).toEqual(result));

  test("never drops or repeats a line that either side wrote", () => {
    const { next } = seeded("merge");
    const base = Array.from({ length: 12 }, (_, i) => `line${i}`);
    const vary = (side) =>
      [...base, "last"].flatMap(
        (line, i) =>
          [[], [`${side}${i}`], [`${side}${i}`, line], [line, `${side}${i}`]][Math.floor(next() * 16)] ?? line,
      );
    for (let round = 0; round < 2000; round++) {
      const [yours, kits] = ["yours", "kit"].map(vary);
      const lines = merge(lineDigests([...base, "last"].join("\n")), yours.join("\n"), kits.join("\n"))
        .text.trimEnd()
        .split("\n");
      for (const [side, own] of [
        [yours, /^yours\d/],
        [kits, /^kit\d/],
      ])
        expect(lines.filter((line) => own.test(line))).toEqual(side.filter((line) => own.test(line)));
      expect(lines).not.toContain("");
    }
  });
});

describe("an update", () => {
  const [card, box, record] = ["_card.html.erb", "_box.html.erb", ".stimulus-polaris.json"].map(
    (name) => `app/views/polaris/${name}`,
  );
  const addCard = (...flags) => run("add", "card", "--format", "erb", ...flags);

  /** Makes a copy look as if an older version had written it, and the user had then edited it. */
  function age(path, older, edit = (text) => text) {
    const copied = older(read(path));
    const stored = JSON.parse(read(record));
    stored.files[path.replace("app/views/polaris/", "")] = digest(copied);
    stored.lines[digest(copied)] = lineDigests(copied).join("");
    write(record, JSON.stringify(stored));
    write(path, edit(copied));
  }

  test("merges an edit by the lines in the record, and keeps Windows line ends", () => {
    addCard();
    const current = read(card);
    age(
      card,
      (text) => `older\n${text}`,
      (text) => `${text}mine\n`.replaceAll("\n", "\r\n"),
    );
    expect(addCard()).toMatchObject({ status: 0, stdout: expect.stringMatching(/merged.*_card/) });
    expect(read(card)).toBe(`${current}mine\n`.replaceAll("\n", "\r\n"));
  });

  test("marks a conflict only when asked, and takes the settled file as an edit of the new version", () => {
    addCard();
    const current = read(card);
    age(
      card,
      (text) => `${text}older\n`,
      (text) => text.replace("older\n", "mine\n"),
    );
    expect(addCard().stderr).toMatch(/_card.html.erb cannot be updated: .* conflict at line \d+/);
    expect(read(card)).toBe(`${current}mine\n`);

    expect(addCard("--merge").status).toBe(1);
    expect(read(card)).toBe(`${current}<<<<<<< yours\nmine\n=======\n>>>>>>> stimulus-polaris\n`);
    expect(addCard().stderr).toContain("still has conflict marks");
    write(card, `${current}mine\n`);
    expect(addCard().stderr).toContain("nothing new to merge");
  });

  test("holds back a partial that passes an option which a kept copy lacks", () => {
    addCard();
    age(card, (text) => `${text}older\n`);
    age(
      box,
      (text) => text.replaceAll("min_height", "height"),
      (text) => text.replace(/^(?=.)/gm, " "),
    );
    const { stdout, stderr } = addCard();
    expect(stdout).toMatch(/held.*_card[^]*kept.*_box/);
    expect(stderr).toContain("it passes min_height to box, whose copy lacks that");
    expect(read(card)).toMatch(/older\n$/);
  });

  test("changes nothing while the data is edited and out of date", () => {
    addCard();
    age(card, (text) => `${text}older\n`);
    write("app/helpers/polaris_data.json", "{}");
    write(record, read(record).replace(/(polaris_data.json":")\w+/, "$1older"));
    expect(addCard("--merge").stderr).toMatch(/polaris_data.json cannot be updated[^]*Nothing was changed/);
    expect([read(card).endsWith("older\n"), read("app/helpers/polaris_data.json")]).toEqual([true, "{}"]);
  });

  test("leaves alone a file in an encoding that it cannot write back", () => {
    addCard();
    age(
      card,
      (text) => `older\n${text}`,
      (text) => Buffer.from(`${text}café`, "latin1"),
    );
    addCard("--merge");
    expect(readFileSync(join(app, card), "latin1")).toMatch(/^older[^]*café$/);
  });
});

describe("the command writes only in the project", () => {
  const outside = () => readdirSync(root, { recursive: true }).filter((path) => !/^templates(.shop|$)/.test(path));

  test("when a folder above it is named like a folder of templates", () => {
    expect(run("add", "card", "--format", "jinja", "--out", "views/polaris").status).toBe(0);
    expect(outside()).toEqual([]);
    expect(read("views/polaris/polaris.py")).toContain('FOLDER = "polaris"');
  });

  test.each([
    ["app/views", "elsewhere", ["add", "card", "--format", "erb"]],
    ["app/helpers/polaris_helper.rb", "elsewhere/new.rb", ["add", "card", "--format", "erb", "--force"]],
    ["polaris/.stimulus-polaris.json", "elsewhere/new.json", ["add", "card"]],
    ["vendor", "elsewhere", ["install"]],
    ["app/views/layouts/application.html.erb", "elsewhere/layout", ["install"]],
    ["app/javascript", "elsewhere", ["generate", "Post"]],
    ["small.css", "elsewhere/new.css", ["css", "card", "--out", "small.css"]],
  ])("when %s is a link to %s", (link, target, args) => {
    const layout = "<html><head></head><body></body></html>";
    write("config/application.rb", "");
    write("../../elsewhere/layout", layout);
    mkdirSync(dirname(join(app, link)), { recursive: true });
    symlinkSync(join(root, target), join(app, link));
    const before = readdirSync(root, { recursive: true });

    expect(run(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining("outside this project") });
    expect(readdirSync(root, { recursive: true })).toEqual(before);
    expect(read("../../elsewhere/layout")).toBe(layout);
  });

  test("and follows a link that stays inside it", () => {
    mkdirSync(join(app, "shared"));
    symlinkSync("shared", join(app, "polaris"));
    expect(run("add", "card").status).toBe(0);
    expect(existsSync(join(app, "shared/card.html"))).toBe(true);
  });

  test("or in another that --out names", () => {
    write("../../other/Gemfile", "");
    expect(run("add", "card", "--format", "erb", "--out", "../../other/app/views/polaris").status).toBe(0);
    expect(existsSync(join(root, "other/app/helpers/polaris_helper.rb"))).toBe(true);
  });

  test("and makes no second helper when it is run from a folder below", () => {
    run("add", "card", "--format", "jinja");
    const { stderr } = runIn(join(app, "templates"), "add", "badge", "--format", "jinja", "--out", "polaris");
    expect(stderr).toContain("Run the command from the root");
    expect(readdirSync(join(app, "templates/polaris")).join()).not.toMatch(/badge|\.py/);
  });
});
