import { html, raw } from "stimulus-polaris/partials";
import { describe, expect, test } from "vitest";
import { hostileText } from "../support/cases.ts";
import { seeded } from "../support/seeded.ts";
import { elementsOf } from "../support/dom.ts";

/** The template that a string spells with % for each value. The formatter would put quotes into a real one. */
const fill = (template, ...values) => html(template.split("%"), ...values);
const attributesOf = (...given) => elementsOf(fill(...given)).at(-1).attributes;

describe("an address", () => {
  test.each([
    ['<a href="%">', "javascript:go()"],
    ["<A HREF = '%'>", " JaVa\tscript:go()"],
    ["<a href=%>", "javascript:go()"],
    ['<a href=" %">', "vbscript:go()"],
    ['<a href="%%">', "java", "script:go()"],
    ['<a href="%:%">', "javascript", "go()"],
    ['<a href="%">', ["java", "script:go()"]],
    ['<a href="%">', new URL("javascript:go()")],
    ['<a %="%">', "href", "javascript:go()"],
    ["<a %>", fill('href="%"', "javascript:go()")],
    ["<a title=it's href=%>", "javascript:go()"],
    ["<!-- <b title=' --><a href=%>", "javascript:go()"],
    ["<script>if (a <b) go('</script><a href=%>", "javascript:go()"],
  ])("that would run script is disarmed in %s", (...given) => {
    expect(attributesOf(...given).href).toBe("about:invalid");
  });

  test.each(["src", "action", "formaction", "poster"])("is disarmed in %s", (name) => {
    expect(attributesOf(`<x ${name}="%">`, "javascript:go()")[name]).toBe("about:invalid");
  });

  test("is disarmed in an object's data, which on other elements is text", () => {
    expect(attributesOf('<OBJECT data="%">', "javascript:go()").data).toBe("about:invalid");
    expect(attributesOf('<object-chart data="%">', "JavaScript: 40").data).toBe("JavaScript: 40");
  });

  test("is kept when it is harmless, or when the template gives the scheme", () => {
    expect(attributesOf('<a href="%">', "/a?b=1&c=2").href).toBe("/a?b=1&c=2");
    expect(attributesOf('<a href="/find?q=%">', "javascript:").href).toBe("/find?q=javascript:");
    expect(attributesOf('<a href="javascript:go(%)">', 1).href).toBe("javascript:go(1)");
  });
});

describe("in a tag", () => {
  test.each(["", "a b=c", "a\nonclick=go()", '"', "a>", hostileText(seeded("unquoted"))])(
    "an unquoted value %j is one value",
    (text) => {
      expect(attributesOf("<p title=% id=a%b lang=%%>", text, text, "", "")).toEqual({
        title: text,
        id: `a${text}b`,
        lang: "",
      });
    },
  );

  test("names, markup and a closing slash are kept", () => {
    expect(String(fill("<% % % data-%=%/>", "input", ["checked ", false], raw('a="b"'), "c", raw('"d e"')))).toBe(
      '<input checked  a="b" data-c="d e"/>',
    );
  });

  test.each(["autofocus onfocus=go()", "onclick", "a>"])("the text %j is refused where a name stands", (text) => {
    expect(() => fill('<p %="go()">', text)).toThrow(/Polaris html: a value in a tag is .* not a name/);
  });
});

test("a style's value stays one value, and whole declarations are kept", () => {
  const style = (...given) => attributesOf(...given).style;
  expect(style('<p style="top:%;width:%px">', "1px;position:fixed", 2)).toBe("top:unset;width:2px");
  expect(style('<p style="font:%">', '1em "A B", serif')).toBe('font:1em "A B", serif');
  expect(style('<p style="top:0;%">', "left:0;right:0")).toBe("top:0;left:0;right:0");
  expect(style(`<p style="background:url('%')">`, "a');top:0;(")).toBe("background:url('a%27%29;top:0;%28')");
});

test("an address in a srcset stays one address, and a whole list is kept", () => {
  const srcset = (...given) => attributesOf(...given).srcset;
  expect(srcset('<img srcset="% 1x, %">', "a 2x, b.png", "c d.png")).toBe("a%202x,%20b.png 1x, c%20d.png");
  expect(srcset('<img srcset="%">', "a.png 1x,b.png 2x, c.png")).toBe("a.png 1x,b.png 2x, c.png");
});

test("any list is joined, and a value without text is refused", () => {
  expect(String(fill('<p class="%">%', new Set(["a"]), new Set(["<", raw("<br>")])))).toBe('<p class="a">&lt;<br>');
  expect(() => fill("<p>%", { a: 1 })).toThrow("Polaris html: a value must be text, not an object.");
  expect(() => fill('<p id="%">', Promise.resolve())).toThrow("await it first");

  const endless = [];
  endless.push(endless);
  expect(() => fill("<p>%", endless)).toThrow("the limit of 200 levels, or contains itself");
});
