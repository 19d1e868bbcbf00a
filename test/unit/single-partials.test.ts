import { locales } from "#generated/data";
import { distance as libraryDistance } from "fastest-levenshtein";
import * as icons from "stimulus-polaris/icons";
import de from "stimulus-polaris/locales/de";
import ptBR from "stimulus-polaris/locales/pt-BR";
import { html, render } from "stimulus-polaris/partials";
import button from "stimulus-polaris/partials/button";
import thumbnail from "stimulus-polaris/partials/thumbnail";
import { expect, test } from "vitest";
import { manifest } from "../../server/manifest.ts";
import { distance } from "../../server/suggest.ts";
import { loadExamples } from "../../stories/support/examples.ts";
import { isTree, partsOf, toMarkup } from "../../stories/support/tree.ts";

const partials = {};
for (const name in manifest.partials) partials[name] = (await import(`stimulus-polaris/partials/${name}`)).default;

const steady = (markup) => String(markup).replace(/polaris-auto-\w+/g, "");

function rendered(value) {
  if (isTree(value)) return toMarkup(value);
  if (Array.isArray(value)) return value.map(rendered);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, rendered(entry)]));
}

test("each example is drawn as render draws it, given only the icons that its options name", async () => {
  const parts = (await loadExamples()).flatMap(({ tree }) => partsOf(tree));
  expect(parts.length).toBeGreaterThan(1000);
  for (const { $part, options } of parts) {
    const given = rendered(options);
    const named = (JSON.stringify(given).match(/(?<=")\w+Icon(?=")/g) ?? []).flatMap((name) => icons[name] ?? []);
    for (const locale of [undefined, "de-AT"]) {
      const single = partials[$part](given, { locale, icons: named, locales: [de] });
      expect(steady(single), $part).toBe(steady(render($part, given, { locale })));
    }
  }
});

test("a single partial and the html tag know each other's markup", () => {
  expect(String(html`<p>${button({ content: html`<b>${"<"}</b>` })}</p>`)).toMatch(/^<p><button.*<b>&lt;<\/b>/s);
});

test("an icon that was not given says how to import it, even after a call that had it", () => {
  button({ icon: "PlusIcon" }, { icons: [icons.PlusIcon] });
  const advice = 'Add `import { PlusIcon } from "stimulus-polaris/icons"`, and pass `{ icons: [PlusIcon] }`';
  expect(() => button({ icon: "PlusIcon" })).toThrow(advice);
  expect(() => thumbnail({ source: "PlusIcon", alt: "" })).toThrow(advice);
});

test("a locale that was not given says how to import it, and one that Polaris lacks is English", () => {
  expect(() => button({}, { locale: "pt", locales: [de] })).toThrow(
    'Add `import ptBR from "stimulus-polaris/locales/pt-BR"`, and pass `{ locales: [ptBR] }`',
  );
  const loading = (settings) => String(button({ loading: true }, settings));
  expect(loading({ locale: "pt", locales: [de, ptBR] })).toContain(
    locales["pt-BR"]["Button.spinnerAccessibilityLabel"],
  );
  for (const locale of ["en-GB", "is"]) expect(loading({ locale })).toContain(">Loading<");
});

test.each([
  [{ icon: "PlussIcon" }, undefined, 'Did you mean "PlusIcon"?'],
  [
    { varient: "primary" },
    undefined,
    'Polaris button: the call has the unknown option "varient". Did you mean "variant"?',
  ],
  [{}, { icons: { PlusIcon: icons.PlusIcon } }, '"icons" must be a list of imports from stimulus-polaris/icons'],
  [{}, { icons: ["PlusIcon"] }, '"icons" must be a list of imports'],
  [{}, { locales: ["de"] }, '"locales" must be a list of imports'],
])("wrong use %# names the cause", (options, settings, message) => {
  expect(() => button(options, settings)).toThrow(message);
});

test("a call made while another's options are read leaves that one its icons", () => {
  const content = { [Symbol.iterator]: () => [button({ content: "Inner" })].values() };
  expect(String(button({ content, icon: "PlusIcon" }, { icons: [icons.PlusIcon] }))).toContain(icons.PlusIcon.svg);
});

test("the distance behind a suggestion is Levenshtein's", () => {
  const names = ["", ...Object.keys(manifest.partials).slice(0, 40)];
  const table = (measure) => names.map((a) => names.map((b) => measure(a, b)));
  expect(table(distance)).toEqual(table(libraryDistance));
});
