/** Answers each example on standard input with the processor time that Node takes to render it. */
import { createInterface } from "node:readline";
import { toMarkup } from "../../../stories/support/tree.ts";
import { processorTime } from "../measure.ts";

/**
 * One render is too short to time. Either size is rendered for this many milliseconds, so that both pay their share of
 * garbage collection. The least of a few such spells leaves out those in which V8 was still optimizing the code.
 */
const SPELL = 40;
const SPELLS = 4;

function spell(render) {
  let [spent, renders] = [0, 0];
  for (; spent < SPELL; renders++) spent += processorTime(render, 1);
  return spent / renders;
}

for await (const line of createInterface(process.stdin)) {
  const { tree, repeats } = JSON.parse(line);
  const render = () => Buffer.byteLength(String(toMarkup(tree)));
  console.log(repeats * Math.min(...Array.from({ length: SPELLS }, () => spell(render))));
}
