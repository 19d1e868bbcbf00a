/** A three-way merge by lines, which knows the common ancestor only by its lines' digests. */
import { diffArrays } from "diff";
import { lineDigests, linesOf } from "./digests.ts";

export interface Merge {
  /** Has Git's marks around each conflict. */
  text: string;
  /** Where each conflict starts in the user's file. */
  conflicts: number[];
}

/** The ancestor's lines from `start` up to `end` became `lines`. */
interface Change {
  start: number;
  end: number;
  lines: string[];
}

type Span = Pick<Change, "start" | "end">;

const BLOCK =
  /(^|<%-?|\{%-?)\s*(if|unless|case|when|els\w+|elif|for|end\w*|apply|call)\b|\bdo\b[^%]*(%>|$)|^\s*\}|\{$/g;

export const hasConflictMarks = (text: string): boolean => /^<{7} yours$/m.test(text);

export function merge(copied: string[], yours: string, kits: string): Merge {
  const [own, kit] = [changes(copied, yours), changes(copied, kits)];
  // A line that one side has left alone is known by that side's text.
  const known = new Map([yours, kits].flatMap((text) => zip(lineDigests(text), linesOf(text))));
  const base = copied.map((line) => known.get(line) ?? "");

  const edits = own.filter((edit) => !kit.some((change) => JSON.stringify(change) === JSON.stringify(edit)));
  const lost = lostNames(base, own, kits);
  const clashes = reaches(edits, base).filter(
    (reach) =>
      kit.some((change) => overlaps(reach, change)) ||
      edits.some((edit) => contains(reach, edit) && wordsOf(edit.lines).some((word) => lost.has(word))),
  );
  const spans = widen(clashes, [...own, ...kit]);

  const marked = spans.map((span) => ({ ...span, lines: mark(apply(base, own, span), apply(base, kit, span)) }));
  const clean = [...kit, ...edits].filter((change) => !spans.some((span) => contains(span, change)));
  return {
    text: `${apply(base, [...clean, ...marked], { start: 0, end: base.length }).join("\n")}\n`,
    conflicts: spans.map(({ start }) => {
      const before = own.filter((edit) => edit.start < start);
      return before.reduce((line, edit) => line + edit.lines.length - (edit.end - edit.start), start + 1);
    }),
  };
}

/** Without an ancestor, nothing tells whose a difference is, so each is a conflict. */
export function markDifferences(yours: string, kits: string): string {
  const base = linesOf(yours);
  const marked = changes(lineDigests(yours), kits).map(({ start, end, lines }) => ({
    start,
    end,
    lines: mark(base.slice(start, end), lines),
  }));
  return `${apply(base, marked, { start: 0, end: base.length }).join("\n")}\n`;
}

function mark(yours: string[], kits: string[]): string[] {
  return ["<<<<<<< yours", ...yours, "=======", ...kits, ">>>>>>> stimulus-polaris"];
}

function changes(copied: string[], text: string): Change[] {
  const lines = linesOf(text);
  const found: Change[] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of diffArrays(copied, lineDigests(text))) {
    if ((added || removed) && found.at(-1)?.end !== from) found.push({ start: from, end: from, lines: [] });
    if (added) found.at(-1)!.lines.push(...lines.slice(to, to + count));
    if (removed) found.at(-1)!.end += count;
    if (!added) from += count;
    if (!removed) to += count;
  }
  return found;
}

/**
 * The lines that each edit relies on. An insertion relies on its neighbours, unless it starts or ends the file. Edits
 * that open or close blocks rely on everything between them, as half of a pair would not compile.
 */
function reaches(edits: Change[], base: string[]): Span[] {
  const around = ({ start, end }: Span): Span =>
    start === end && (start === 0 || end === base.length)
      ? { start, end }
      : { start: Math.max(start - 1, 0), end: Math.min(end + 1, base.length) };
  const blocks = edits.filter(({ start, end, lines }) => {
    const shape = (text: string[]): string => text.flatMap((line) => line.match(BLOCK) ?? []).join();
    return shape(lines) !== shape(base.slice(start, end));
  });
  const between = blocks.length > 0 ? [around({ start: blocks[0]!.start, end: blocks.at(-1)!.end })] : [];
  return [...edits.map((edit) => (edit.start === edit.end ? around(edit) : edit)), ...between];
}

/** The names that the old version assigned and the new one lacks. An edit that uses one would fail to render. */
function lostNames(base: string[], own: Change[], kits: string): Set<string> {
  const untouched = base.filter((_, line) => !own.some(({ start, end }) => start <= line && line < end));
  const assigned = untouched
    .join("\n")
    .match(/\w+(?= (\|\|)?= )|(?<=\b(def|for|function) )\w+|(?<=\|[\w, ]*)\w+(?=[\w, ]*\|)/g);
  const kept = new Set(wordsOf([kits]));
  return new Set(assigned?.filter((name) => !kept.has(name)));
}

/** Grows spans until each holds the whole of every change and span that it touches. */
function widen(spans: Span[], all: Change[]): Span[] {
  const wide: Span[] = [];
  const joins = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
  for (let span of spans) {
    for (let other; (other = [...spans, ...all].find((next) => joins(span, next) && !contains(span, next)));)
      span = { start: Math.min(span.start, other.start), end: Math.max(span.end, other.end) };
    wide.push({ start: span.start, end: span.end });
  }
  const outermost = (span: Span, index: number): boolean =>
    !wide.some((other, at) => at !== index && contains(other, span) && (at < index || !contains(span, other)));
  return wide.filter(outermost).sort((a, b) => a.start - b.start);
}

function apply(base: string[], all: Change[], span: Span): string[] {
  const inside = all.filter((change) => contains(span, change)).sort((a, b) => a.start - b.start || a.end - b.end);
  const lines = inside.flatMap((change, i) => [
    ...base.slice(inside[i - 1]?.end ?? span.start, change.start),
    ...change.lines,
  ]);
  return [...lines, ...base.slice(inside.at(-1)?.end ?? span.start, span.end)];
}

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;
const wordsOf = (lines: string[]): string[] => lines.join(" ").match(/\w+/g) ?? [];
const zip = (keys: string[], values: string[]): [string, string][] => keys.map((key, i) => [key, values[i]!]);
