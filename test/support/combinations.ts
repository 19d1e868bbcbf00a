/** Seeded random combinations of the static partials' options, which the parity and engine tests share. */
import { manifest } from "../../server/manifest.ts";
import { alternatives } from "../../server/schema.ts";
import { picture } from "../../stories/support/samples.ts";
import { element, part } from "../../stories/support/tree.ts";
import { seeded } from "./seeded.ts";
import { samples, ZERO } from "./combination-samples.ts";

const LEAST = 12;
const LONG =
  "Hand-thrown stoneware mug with a speckled glaze & a <wide> handle, fired twice in Åre and packed in straw";
/** No word is longer than a line. The kit breaks such a word where React overflows, which test/conditions checks. */
const TEXTS = ["Orders", ZERO, "", LONG, "Élan vital", "Unbroken"];
const LENGTHS = ["120px", "50%", "12rem", ZERO];
const PICTURES = [picture("#91d0ff", 120, 60), picture("#ffd6a4", 40, 80)];

/** Samples for a string option, by its name. */
const STRINGS = [
  [/^(source|image|large_image|illustration|avatar_url|thumbnail_url)$/, PICTURES],
  [/^url$/, ["#orders", ""]],
  [/(width|height)$/, LENGTHS],
];

/** The kit shows the number 0 as text, and takes an empty label beside an icon as none. React has to be told both. */
const READINGS = {
  kit: (_, value) => (value === ZERO ? 0 : value),
  react: (_, value) => {
    if (value === ZERO) return "0";
    // A listed difference: React's pressed look hides the spinner.
    if (value?.loading && value.pressed) value = { ...value, pressed: undefined };
    return value?.icon && value.content === "" ? { ...value, content: undefined } : value;
  },
};

/** Deals every value of every option before it repeats one, and knows whether any is still to come. */
class Dealer {
  #decks = new Map();
  #unfinished = new Set();

  constructor(seed) {
    this.random = seeded(seed);
  }

  get hasMore() {
    return this.#unfinished.size > 0;
  }

  deal(path, values) {
    // Each breakpoint of a responsive option need not go through a whole scale.
    if (!this.#decks.has(path) && !/\.(xs|sm|md|lg|xl) \d$/.test(path)) this.#unfinished.add(path);
    if (!this.#decks.get(path)?.length) this.#decks.set(path, [...values]);

    const deck = this.#decks.get(path);
    const [value] = deck.splice(Math.floor(this.random.next() * deck.length), 1);
    if (deck.length === 0) this.#unfinished.delete(path);
    return value;
  }
}

/** At least a dozen trees for a partial, and as many as it takes to reach every enum value. */
export function combinations(partial, side = "kit") {
  const dealer = new Dealer(partial);
  const { within = (tree) => tree, ...given } = samples[partial];

  function valueOf(type, path) {
    if (given[path]) return dealer.deal(path, given[path]);

    const name = path.split(".").at(-1);
    const members = alternatives(type, manifest.types).filter(({ kind }) => kind !== "markup");
    const member = dealer.deal(`${path} type`, members);
    const deal = (values) => dealer.deal(`${path} ${members.indexOf(member)}`, values);
    switch (member.kind) {
      case "enum":
        return deal(member.values);
      case "boolean":
        return deal([true, false]);
      case "integer":
      case "number":
        return deal([0, 1, 2, 5]);
      case "icon":
        return deal(["PlusIcon", "AlertCircleIcon"]);
      case "list":
        return Array.from({ length: deal([1, 2, 3]) }, () => valueOf(member.item, path));
      case "object":
        return objectOf(member, path);
      default:
        return deal(STRINGS.find(([pattern]) => pattern.test(name))?.[1] ?? TEXTS);
    }
  }

  function objectOf({ fields }, path) {
    const pathOf = (name) => (path ? `${path}.${name}` : name);
    const entries = Object.entries(fields)
      .filter(([name]) => !name.endsWith("attributes") && given[pathOf(name)]?.length !== 0)
      .filter(([name, { required }]) => required || dealer.deal(`${path}.${name} given`, [true, true, false]))
      .map(([name, { type }]) => [name, valueOf(type, pathOf(name))]);
    return Object.fromEntries(entries);
  }

  const trees = [];
  while (trees.length < LEAST || dealer.hasMore)
    trees.push(within(part(partial, objectOf(manifest.types[partial], ""))));
  return JSON.parse(JSON.stringify(trees), READINGS[side]);
}

export const combinedPartials = Object.keys(samples);

/** Many trees on one page, each in a cell that it cannot paint outside, and that breaks words as the kit's body does. */
export function sheetOf(trees) {
  const cells = trees.map((tree) =>
    element("div", { style: "contain: content; padding: 6px; min-height: 32px; overflow-wrap: break-word" }, tree),
  );
  return element(
    "div",
    { style: "display: grid; align-items: start; grid-template-columns: repeat(auto-fill, minmax(340px, 1fr))" },
    ...cells,
  );
}
