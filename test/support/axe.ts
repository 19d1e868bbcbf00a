/** What axe finds against WCAG 2.1 A and AA, and any id that is used twice, in the elements that `scope` selects. */
export async function violations(page, scope = "body") {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  return page.evaluate(async (scope) => {
    const { violations } = await window.axe.run(scope, {
      runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
      resultTypes: ["violations"],
      preload: false,
    });
    const ids = [...document.querySelectorAll(`${scope} [id]`)].map(({ id }) => id);
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      ),
      ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `duplicate id: ${id}`),
    ];
  }, scope);
}
