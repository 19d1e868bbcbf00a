import { expect, test } from "vitest";
import { manifest } from "../../server/manifest.ts";
import { gaps, reactComponents, topLevel } from "../support/react-props.ts";
import { omitted, plumbing, withoutReact } from "./omissions.ts";

const partials = Object.keys(manifest.partials).filter((name) => !manifest.partials[name].internal);
const gapsOf = (name) =>
  reactComponents.get(name) ? [...new Set(gaps(reactComponents.get(name), { kind: "ref", name }, name))] : [];

test.each(partials.filter((name) => reactComponents.has(name)))("%s takes every prop and value of React's", (name) => {
  const unexplained = gapsOf(name).filter((gap) => !omitted[gap]);
  expect(unexplained, "add these options, or give reasons in omissions.ts").toEqual([]);
});

test("all 96 components that Polaris exports are partials", () => {
  const owed = topLevel.filter((name) => !plumbing.includes(name));
  expect(owed.filter((name) => !partials.includes(name))).toEqual([]);
  expect(owed).toHaveLength(96);
});

test("every listed omission is one", () => {
  const found = partials.flatMap(gapsOf);
  expect(Object.keys(omitted).filter((gap) => !found.includes(gap))).toEqual([]);
});

test("the partials that React does not export are the listed ones", () => {
  expect(partials.filter((name) => !reactComponents.has(name)).sort()).toEqual(Object.keys(withoutReact).sort());
});

test("the comparison finds a missing prop, value and nested field", () => {
  const { fields } = manifest.types.exception_list;
  const itemFields = { ...manifest.types.ExceptionListItem.fields, icon: undefined };
  const item = { kind: "object", fields: { ...itemFields, status: { type: { kind: "enum", values: ["warning"] } } } };
  const compare = (given) => gaps(reactComponents.get("exception_list"), { kind: "object", fields: given }, "list");

  expect(compare(fields)).toEqual([]);
  expect(compare({})).toEqual(["list.items"]);
  expect(compare({ items: { type: { kind: "list", item } } })).toEqual([
    "list.items.status=critical",
    "list.items.icon",
  ]);
});
