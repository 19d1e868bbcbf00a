/** Reads the time spent in script from a trace, microtasks included: that is where Stimulus connects. */
const SCRIPT = /^(EvaluateScript|FunctionCall|RunMicrotasks|v8\.(compile|compileModule|evaluateModule))$/;
const LAYOUT = /^(Layout|UpdateLayoutTree)$/;

export const CATEGORIES = ["devtools.timeline", "v8", "v8.execute"];

/** The processor time that a trace spent in script, without the layout that the script forced. */
export function scriptTime(events) {
  const timed = events.filter(({ tdur }) => tdur);
  const scripts = outermost(timed.filter(({ name }) => SCRIPT.test(name)));
  const forced = outermost(timed.filter(({ name }) => LAYOUT.test(name))).filter((layout) =>
    scripts.some((script) => contains(script, layout)),
  );
  const total = (spans) => spans.reduce((sum, { tdur }) => sum + tdur / 1000, 0);
  return total(scripts) - total(forced);
}

const contains = (outer, inner) =>
  outer.tid === inner.tid && outer.tts <= inner.tts && inner.tts < outer.tts + outer.tdur;

function outermost(spans) {
  const kept = [];
  for (const span of spans.sort((a, b) => a.tid - b.tid || a.tts - b.tts || b.tdur - a.tdur)) {
    if (!kept.length || !contains(kept.at(-1), span)) kept.push(span);
  }
  return kept;
}
