/** What axe finds against WCAG 2.1 A and AA, and any id that is used twice. */
export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  return page.evaluate(async () => {
    const { violations } = await window.axe.run(document.body, {
      runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
      resultTypes: ["violations"],
      preload: false,
    });
    const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      ),
      ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `duplicate id: ${id}`),
    ];
  });
}
