import { expect, test } from "vitest";
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";
import { loadExamples } from "../../stories/support/examples.ts";
import { partsOf } from "../../stories/support/tree.ts";

const examples = await loadExamples();
const shown = new Set();

/** Notes the options that a story sets, also where one partial's options are nested in another's. */
function note(value, type) {
  if (type.kind === "ref" && type.name in manifest.partials)
    Object.keys(value).forEach((option) => shown.add(`${type.name}.${option}`));
  for (const member of type.kind === "union" ? type.members : []) note(value, member);
  for (const member of type.kind === "union" ? [] : alternatives(type, manifest.types)) {
    if (member.kind === "list" && Array.isArray(value)) value.forEach((item) => note(item, member.item));
    if (member.kind !== "object" || typeof value !== "object" || value === null) continue;
    for (const [name, field] of Object.entries(member.fields)) if (value[name] != null) note(value[name], field.type);
  }
}
for (const { $part, options } of examples.flatMap(({ tree }) => partsOf(tree)))
  note(options, { kind: "ref", name: $part });

const partials = Object.keys(manifest.partials).filter((name) => !manifest.partials[name].internal);

test.each(partials)("stories show every option of %s", (partial) => {
  const options = Object.keys(manifest.types[partial].fields).filter((option) => !option.endsWith("attributes"));
  expect(options.filter((option) => !shown.has(`${partial}.${option}`))).toEqual([]);
});

test("every partial is documented on a page", () => {
  const documented = examples.flatMap(({ partial, parts = [] }) => [partial, ...parts]);
  expect(partials.filter((partial) => !documented.includes(partial))).toEqual([]);
});
