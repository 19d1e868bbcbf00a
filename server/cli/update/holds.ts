/** A file that stays at an older version holds back the files that would not work beside it. */
import { basename } from "node:path";
import { manifest } from "../../manifest.ts";
import type { Step } from "./plan.ts";

/** Marks the steps to leave undone. Gives the helper, data or script that must stay, if any: nothing can go without it. */
export function holdBack(steps: Step[]): Step | undefined {
  const behind = new Set(steps.filter(({ cause }) => cause));
  for (const old of behind) {
    const partial = partialOf(old);
    if (!partial && /^(polaris|stimulus-polaris\.js)/i.test(basename(old.path))) return old;
    if (!partial) continue;

    const lacking = lackingIn(old, partial);
    for (const step of steps.filter(({ result }) => result !== undefined)) {
      const calls = step.path.endsWith(".rb") ? mentionsOf(partial, step) : callsOf(partial, step.result!);
      const needed = lacking.find((word) => calls.some((call) => new RegExp(`\\b${word}(["']|:|=)`).test(call)));
      if (!needed && (old.current !== undefined || callsOf(partial, step.result!).length === 0)) continue;

      const cause = needed ? `it passes ${needed} to ${partial}, whose copy lacks that` : `it needs ${partial}`;
      behind.add(Object.assign(step, { status: "held", result: undefined, cause }));
    }
  }
  return undefined;
}

function partialOf({ path }: Step): string | undefined {
  const name = /^_?(\w+)\.html\.\w+$/.exec(basename(path))?.[1];
  return name && Object.hasOwn(manifest.partials, name) ? name : undefined;
}

/** The options and values that a partial's new version declares, and the user's copy does not know. */
function lackingIn({ current, content }: Step, partial: string): string[] {
  if (current === undefined) return [];
  const declared = (text: string): string | undefined => /#\s*types:.*\n([^]*?)(%>|#\})/.exec(text)?.[1];
  const type = manifest.types[partial];
  // A copy without a types comment is checked against the new data, so it can lack only options.
  const offered = declared(current)
    ? declared(content)?.match(/\w+/g)
    : type?.kind === "object" && Object.keys(type.fields);
  const known = new Set((declared(current) ?? current).match(/\w+/g));
  return (offered || []).filter((word) => !known.has(word));
}

/** The arguments of each call of a partial. */
function callsOf(partial: string, text: string): string[] {
  return [...text.matchAll(new RegExp(`\\bpolaris_${partial}\\b(\\(?)`, "g"))].map(({ 0: call, 1: open, index }) => {
    const rest = text.slice(index + call.length);
    let depth = 1;
    const close = [...rest.matchAll(/"[^"\n]*"|'[^'\n]*'|[()]/g)].find(
      ([token]) => (depth += Number(token === "(") - Number(token === ")")) === 0,
    );
    return open ? rest.slice(0, close?.index) : rest.split("\n")[0]!;
  });
}

/** Rails' helpers gather options before they call, so the whole file counts. The partials' own helper passes none. */
function mentionsOf(partial: string, { path, result = "" }: Step): string[] {
  const code = result.replace(/^\s*#.*/gm, "");
  return !path.endsWith("polaris_helper.rb") && new RegExp(`(\\b|polaris_)${partial}\\b`).test(code) ? [code] : [];
}
