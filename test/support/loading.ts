/** Runs in the page. The scripts that it asked for before the kit's stylesheet, its first, had arrived. */
export function earlyScripts() {
  const [{ responseEnd }] = performance.getEntriesByName(document.querySelector("link[rel=stylesheet]").href);
  return performance
    .getEntriesByType("resource")
    .filter(({ name, startTime }) => name.endsWith(".js") && startTime < responseEnd)
    .map(({ name }) => name);
}
