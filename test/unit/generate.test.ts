import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";

// Inside the project, so that the generated files find React's types.
mkdirSync(".cache", { recursive: true });
const out = resolve(mkdtempSync(".cache/generate-"));
afterAll(() => rmSync(out, { recursive: true }));

const generate = (...args) =>
  spawnSync(process.execPath, ["dist/cli.js", "generate", "--out", out, ...args], { encoding: "utf8" });
const read = (file) => readFileSync(`${out}/${file}`, "utf8");

test("writes a typed component that renders its props", async () => {
  expect(generate("Post", "title:string", "is_published:bool", "state:oneOf{draft,live}").stdout).toContain("Post.tsx");
  expect(read("Post.tsx")).toContain('  title: string;\n  isPublished: boolean;\n  state: "draft" | "live";\n');
  const { default: Post } = await import(`${out}/Post.tsx`);
  expect(renderToStaticMarkup(createElement(Post, { title: "Hi", isPublished: false, state: "live" }))).toBe(
    "<div><div>Title: Hi</div><div>Is published: false</div><div>State: live</div></div>",
  );
});

test("every type word of react-rails compiles, as TypeScript and as checked JSX", () => {
  const words = `string number object any bool boolean array func function element shape node instanceOf oneOf oneOfType
    instanceOf{Date} instanceOf{Person} instanceOf{Map} Person Array oneOf{a,it's,"b",*/}
    oneOfType{string,number} oneOfType{func,element,Company,bool}`.split(/\s+/);
  const props = ["class", ...words.map((word, index) => `prop${index}:${word}`)];
  for (const args of [["admin/every_type", ...props], ["Checked", "--js", ...props], ["Bare"]])
    expect(generate(...args).stderr).toBe("");

  const files = ["admin/EveryType.tsx", "Checked.jsx", "Bare.tsx"].map((file) => `${out}/${file}`);
  const settings = {
    strict: true,
    noUnusedLocals: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  };
  const program = ts.createProgram(files, { ...settings, jsx: ts.JsxEmit.ReactJSX, module: ts.ModuleKind.Preserve });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

test("keeps a file that is there, unless forced", () => {
  writeFileSync(`${out}/Mine.tsx`, "my work");
  expect(generate("Mine")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(read("Mine.tsx")).toBe("my work");
  generate("Mine", "--force");
  expect(read("Mine.tsx")).toContain("function Mine");
});

test.each([
  [["../Post"], "not a component's name"],
  [["Wrong", "title:strng"], 'Did you mean "string"?'],
  [["Wrong", "state:oneOfdraft", "state:oneOflive"], "Quote it"],
  [["Wrong", "state:oneOf{}"], "an empty entry"],
  [["Wrong", "a_b", "aB"], '"aB" is given twice'],
  [["Wrong", "1st:string"], "not a prop"],
])("refuses %j", (args, message) => {
  expect(generate(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
