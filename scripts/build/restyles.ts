/** Rewrites that leave the look as it is, and spare the browser work each time it restyles. */
import { list, parse, type Rule } from "postcss";

const CELL = /^\.Polaris-IndexTable__TableCell(--first)?(:(first|last)-child)?$/;
/** Only the first cell has a `::before`. */
const ABSENT = /^\.Polaris-IndexTable__TableCell(:last-child)?::before$/;
const SIMPLE = /^(\.[\w-]+|\[[^\]]+\])$/;

const subjectOf = (selector: string): string => list.split(selector, [" ", "\n", ">", "+", "~"], true).at(-1)!;

/**
 * Polaris repeats each colour of an index table's row on the cells that can stick, so that selecting or hovering a row
 * restyles all its cells. This takes those colours out, and index_table.css lets a cell inherit its row's.
 */
export function withoutCellBackgrounds(css: string): string {
  const root = parse(css);
  root.walkRules(/IndexTable__TableCell/, (rule) => {
    const rest = rule.nodes.filter((node) => node.type !== "decl" || !node.prop.startsWith("background"));
    if (rest.length === rule.nodes.length) return;

    const cells = rule.selectors.filter((selector) => CELL.test(subjectOf(selector)));
    const others = rule.selectors.filter((selector) => !cells.includes(selector) && !ABSENT.test(subjectOf(selector)));
    if (cells.length > 0 && rest.length > 0)
      rule
        .cloneBefore({ selectors: cells })
        .removeAll()
        .append(rest.map((node) => node.clone()));
    keepOnly(rule, others);
  });
  return root.toString();
}

/**
 * A browser looks rules up by the class or attribute of their subject, and tries one that has only `:is(a, b)` on every
 * element. This writes such a rule once for each choice, where that leaves its specificity as it is.
 */
export function withIndexedSubjects(css: string): string {
  const root = parse(css);
  root.walkRules(/:(is|where)\(/, (rule) => keepOnly(rule, rule.selectors.flatMap(forEachChoice)));
  return root.toString();
}

function forEachChoice(selector: string): string[] {
  const subject = subjectOf(selector);
  const [first = ""] = list.split(subject.slice(1), [":"], true);
  const [, kind, inside] = /^:(is|where)\((.*)\)$/s.exec(subject[0] + first) ?? [];
  const choices = list.comma(inside ?? "");
  if (!kind || (kind === "is" && !choices.every((choice) => SIMPLE.test(choice)))) return [selector];

  const [before, after] = [selector.slice(0, -subject.length), subject.slice(first.length + 1)];
  return choices.map((choice) => before + (kind === "is" ? choice : `:where(${choice})`) + after);
}

function keepOnly(rule: Rule, selectors: string[]): void {
  if (selectors.length > 0) rule.selectors = selectors;
  else rule.remove();
}
