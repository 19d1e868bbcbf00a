import { expect, test } from "vitest";
import { install, read, useApp, write } from "../support/rails-folder.ts";

const LAYOUT = "app/views/layouts/application.html.erb";
const OTHER = "app/views/layouts/print.html.erb";
const page = (attributes, head = "") => `<html${attributes}>\n<head>${head}</head>\n<body></body>\n</html>\n`;
const hasRules = () => read("vendor/assets/stylesheets/stimulus-polaris.css").includes(".p-theme-next");

useApp({ [LAYOUT]: page("") });

test("--look sets every layout that has the kit, and lasts until another is chosen", () => {
  write({ [OTHER]: page(' class="wide p-theme-light"', '<%= stylesheet_link_tag "stimulus-polaris" %>') });
  const state = () => [LAYOUT, OTHER].map((path) => /class="(.*?)"/.exec(read(path))[1]).concat(hasRules());

  install("--look", "next");
  expect(state()).toEqual(["p-theme-next", "wide p-theme-next", true]);
  install();
  expect(state()).toEqual(["p-theme-next", "wide p-theme-next", true]);
  install("--look", "classic");
  expect(state()).toEqual(["p-theme-light", "wide p-theme-light", false]);
}, 120_000);

test("a class that Ruby chooses gets the rules, and is never edited", () => {
  const attributes = ` class="<%= @shop.next? ? 'p-theme-next' : 'p-theme-light' %>"`;
  write({ [LAYOUT]: page(attributes) });
  install();
  expect(hasRules()).toBe(true);
  expect(install("--look", "classic").stdout).toContain("Give the html element this class");
  expect(read(LAYOUT)).toContain(attributes);
}, 120_000);

test("an unknown look is refused with the choices", () => {
  expect(install("--look", "new")).toMatchObject({ status: 1, stderr: expect.stringContaining("classic, next") });
});
