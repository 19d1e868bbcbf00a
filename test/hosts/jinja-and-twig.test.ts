import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "stimulus-polaris/partials";
import { describe, expect, test } from "vitest";
import { outline } from "../support/dom.ts";
import { engines, python, renderOn, withApp } from "./engines.ts";

const guides = {
  jinja: { setUp: "python", run: (app, code) => execFileSync(python(), ["-c", code], { cwd: app, encoding: "utf8" }) },
  twig: {
    setUp: "php",
    run(app, code) {
      // Stands in for Composer's autoloader, with the system's Twig.
      mkdirSync(join(app, "vendor"));
      writeFileSync(join(app, "vendor/autoload.php"), "<?php require 'Twig/autoload.php';");
      return execFileSync("php", { cwd: app, encoding: "utf8", input: code });
    },
  },
};

describe.each(Object.entries(guides))("%s", (format, { setUp, run }) => {
  const jobsFor = (...trees) => trees.map((tree) => ({ source: engines[format].sourceOf(tree) }));
  const button = (options) => ({ $part: "button", options });

  test("the guide's own lines work", () => {
    const guide = readFileSync(`docs/${format}.md`, "utf8");
    const block = (language) => new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``).exec(guide)[1];
    const names = /add (.+) --format/.exec(block("bash"))[1].split(" ");
    const page = withApp(
      format,
      (app) => {
        writeFileSync(join(app, `templates/product.html.${format}`), block(format));
        return run(app, block(setUp));
      },
      names,
    );

    const content = [
      render("text", { as: "h2", variant: "headingSm", content: "Tea & biscuits" }),
      " ",
      render("button", { url: "/edit", content: "Edit" }),
    ];
    expect(outline(page)).toEqual(outline(render("card", { content })));
  });

  test("with autoescaping off, options stay text and a block is refused", () => {
    const [text, block] = renderOn(
      format,
      jobsFor(button({ content: "<b>", id: '"' }), { $part: "card", options: { content: button({}) } }),
      { mode: "unescaped" },
    );
    expect(outline(text.html)).toEqual(outline(render("button", { content: "<b>", id: '"' })));
    expect(block.error).toMatch(/Polaris card: .*autoescaping.* off/);
  });

  test("wrong use names the cause", () => {
    const wrong = [
      { fullWidth: true },
      { variant: "main" },
      { icon: "Plus" },
      { disabled: "no" },
      { attributes: { onclick: "go()" } },
    ].map(button);
    const results = renderOn(
      format,
      jobsFor(...wrong, { $part: "icon", options: {} }, { $part: "action_list", options: { items: [{ contnet: 1 }] } }),
    );
    expect(results.map(({ error }) => error)).toEqual(
      [
        /Polaris button: the call has the unknown option "fullWidth". Did you mean "full_width"\? Allowed: content,/,
        /variant is "main", which is not allowed.*Allowed: plain, primary/,
        /Did you mean "PlusIcon"/,
        /disabled must be boolean/,
        /would run inline script/,
        /needs the option "source"/,
        /items\[0\] has the unknown option "contnet"/,
      ].map((message) => expect.stringMatching(message)),
    );
  });

  test("a script address is disarmed", () => {
    const [link] = renderOn(
      format,
      jobsFor(button({ url: " JAVA\tscript:go()", attributes: { formaction: "javascript:go()" } })),
    );
    expect(outline(link.html)).toEqual(
      outline(render("button", { url: "about:invalid", attributes: { formaction: "about:invalid" } })),
    );
  });
});
