/** Examples in which every value of one option meets every value of another. */
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";
import { partsOf, toMarkup } from "../../stories/support/tree.ts";
import { seeded } from "./seeded.ts";

/** Options that draw nothing, or take focus, which a page gives only once. They stay as the story has them. */
const UNSEEN =
  /^(id|name|form|role|locale|exact_name|auto_focus|focused|auto_complete|deferred)$|_name$|attributes$|^aria_|accessibility_label$/;
/** The most values that an option takes, beside being left out. The seed chooses them. */
const MOST = 3;
const TRIES = 10;

/** Each option's values: all of a flag's or an enum's, what stories give it, and none. */
function valuesOf(partial, examples, random, samples) {
  const uses = examples.flatMap(({ tree }) => partsOf(tree)).filter(({ $part }) => $part === partial);
  return Object.entries(manifest.types[partial].fields)
    .filter(([name]) => !UNSEEN.test(name))
    .map(([name, { type, required, default: usual }]) => {
      if (samples[name]) return { name, values: samples[name] };
      const members = alternatives(type, manifest.types);
      const listed = members.flatMap(({ kind, values }) => (kind === "boolean" ? [!usual] : (values ?? [])));
      const shown = new Map(uses.map(({ options }) => [JSON.stringify(options[name]), options[name]]));
      const others = [...shown.values()].filter((value) => value != null && !listed.includes(value));
      const values = [...listed, ...others.slice(0, 2)].filter((value) => value !== usual && value !== false);
      if (usual === true) values.push(false);
      while (values.length > MOST) values.splice(Math.floor(random.next() * values.length), 1);
      return { name, values: required || name === "content" ? values : [undefined, ...values] };
    })
    .filter(({ values }) => values.length > 0);
}

/** A copy of `value` with other options for one of its parts. */
function withOptions(value, part, options) {
  if (value === part) return { $part: part.$part, options };
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withOptions(item, part, options));
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, withOptions(entry, part, options)]));
}

function renders(tree) {
  try {
    return Boolean(toMarkup(tree));
  } catch {
    return false;
  }
}

/**
 * Variants of `tree` in which the first use of `partial` takes each pair of values at least once, as `{ options, tree }`.
 * Pairs that the partial refuses are left out, and so are those for which `isLeftOut(options)` holds.
 * `samples` replaces an option's values, and an empty list there keeps the option as `tree` has it.
 */
export function pairs(partial, tree, examples, { isLeftOut, samples = {} }) {
  const random = seeded(process.env.SEED ? `${partial} ${process.env.SEED}` : partial);
  const part = partsOf(tree).find(({ $part }) => $part === partial);
  const factors = valuesOf(partial, examples, random, samples);
  const pairsIn = (row) =>
    row.flatMap((one, at) => row.slice(0, at).map((other, before) => `${before} ${other} ${at} ${one}`));
  const wanted = new Set(
    factors.flatMap(({ values }, at) =>
      factors
        .slice(0, at)
        .flatMap((earlier, before) =>
          values.flatMap((_, one) => earlier.values.map((_, other) => `${before} ${other} ${at} ${one}`)),
        ),
    ),
  );

  const variantOf = (row) => {
    const given = {
      ...part.options,
      ...Object.fromEntries(factors.map(({ name, values }, at) => [name, values[row[at]]])),
    };
    const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    return { options, tree: withOptions(tree, part, options) };
  };

  const isAllowed = ({ options, tree }) => !isLeftOut(options) && renders(tree);

  const variants = [];
  for (const pair of wanted) {
    const [before, other, at, one] = pair.split(" ").map(Number);
    // Later tries leave out ever more options, in case one of those rules the pair out.
    const rows = Array.from({ length: TRIES * 2 }, (_, tried) =>
      factors.map(({ values }, index) => {
        if (index === before || index === at) return index === at ? one : other;
        return random.next() < tried / TRIES - 1 ? 0 : Math.floor(random.next() * values.length);
      }),
    );
    const best = rows
      .map((row) => ({ row, gain: pairsIn(row).filter((met) => wanted.has(met)).length }))
      .sort((a, b) => b.gain - a.gain)
      .find(({ row }) => isAllowed(variantOf(row)));
    if (!best) continue;
    for (const met of pairsIn(best.row)) wanted.delete(met);
    variants.push(variantOf(best.row));
  }
  return variants;
}
