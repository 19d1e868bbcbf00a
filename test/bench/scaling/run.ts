/** Draws each case at one size and at ten times that, on each side, and prints how many times more the second costs. */
import { parseArgs } from "node:util";
import { format, printTable, verdict } from "../report.ts";
import { cases } from "./cases.ts";
import { sides } from "./sides.ts";

const GOAL = 12;
/** The small size is drawn several times over, so that it meets the garbage collector too. */
const REPEATS = 3;
const MOST_ROUNDS = 4;

const { values } = parseArgs({
  options: {
    size: { type: "string", default: "100" },
    only: { type: "string", default: "" },
    sides: { type: "string", default: "" },
    all: { type: "boolean" },
  },
});
const size = Number(values.size);
const names = Object.keys(cases).filter((name) => new RegExp(values.only).test(name));
const columns = Object.keys(sides).filter((name) => new RegExp(values.sides, "i").test(name));
if (!(size >= 10 && size % 10 === 0)) throw new Error("Give --size a multiple of 10.");
if (!names.length || !columns.length) throw new Error("--only must match a case, and --sides a side.");

/** Noise only adds time, so a case over the goal is measured again, and the least time at each size counts. */
async function measure(side, make) {
  const trees = [make(size), make(10 * size)];
  let [small, large] = [await side.time(trees[0], 1), Infinity];
  for (let round = 0; round < MOST_ROUNDS && large > GOAL * small; round++) {
    small = Math.min(small, await side.time(trees[0], REPEATS));
    large = Math.min(large, await side.time(trees[1], 1));
  }
  return { ratio: large / small, large };
}

const results = Object.fromEntries(names.map((name) => [name, {}]));
const waiting = [...columns];
async function work() {
  for (let column; (column = waiting.shift());) {
    const side = await sides[column]();
    try {
      for (const name of names) results[name][column] = await measure(side, cases[name]);
    } finally {
      await side.stop();
    }
  }
}
await Promise.all([work(), work()]);

const title = `${format(10 * size)} items against ${format(size)}`;
const ratiosOf = (column) => names.map((name) => [name, results[name][column].ratio]).sort((a, b) => b[1] - a[1]);
printTable(
  [title, "Median", "Worst", `At most ${GOAL} times, of ${names.length} cases`],
  columns.map((column) => {
    const ratios = ratiosOf(column);
    const over = ratios.filter(([, ratio]) => ratio > GOAL).length;
    const worst = `${format(ratios[0][1])} (${ratios[0][0]})`;
    return [column, format(ratios[ratios.length >> 1][1]), worst, verdict(!over) + (over ? ` by ${over}` : "")];
  }),
);

const shown = names.filter((name) => values.all || columns.some((column) => results[name][column].ratio > GOAL));
const cell = ({ ratio, large }) => `${ratio > GOAL ? `**${format(ratio)}**` : format(ratio)} (${format(large)} ms)`;
if (shown.length > 0) {
  printTable(
    [values.all ? title : "Over the goal", ...columns],
    shown.map((name) => [name, ...columns.map((column) => cell(results[name][column]))]),
  );
}
