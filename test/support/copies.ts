/**
 * Runs in the page. Shows each story twice, uses every control of the second copy, and gives what went wrong.
 * No frame or timer runs between a use and its check, so nothing changes by itself.
 */
export async function tryCopies({ stories, cloned }) {
  const REFERENCE = /^(for|form|list|headers|commandfor|popovertarget|aria-(controls|owns|labelledby|describedby))$/;
  const CONTROL = "label, button, summary, input, textarea, select, [role=option], [role=tab], tbody tr";
  const main = document.querySelector("main");
  const flush = async () => {
    for (let turn = 0; turn < 6; turn++) await null;
  };
  const within = (roots) => roots.flatMap((root) => [root, ...root.querySelectorAll("*")]);
  const tag = (element) => element.cloneNode().outerHTML.slice(0, 200);
  const state = (elements) =>
    elements.map((element) =>
      [
        ...["class", "hidden", "open", "disabled", "aria-expanded", "aria-selected", "aria-sort"].map((name) =>
          element.getAttribute(name),
        ),
        element.matches("input, select, textarea") && [element.value, element.checked],
        element.matches(":popover-open"),
        element.childElementCount || element.textContent,
        element.isConnected,
      ].join(),
    );

  function insert(html, index) {
    const template = Object.assign(document.createElement("template"), { innerHTML: html });
    const hasForm = template.content.querySelector("form");
    if (!cloned) {
      main.insertAdjacentHTML("beforeend", hasForm ? `<div>${html}</div>` : `<form>${html}</form>`);
      return [main.lastElementChild];
    }
    // Rows stand side by side in one form, with nothing around each.
    for (const field of template.content.querySelectorAll(":is(input, select, textarea)[name]:not([name^=polaris-])"))
      field.name = `rows[NEW_RECORD]${field.name.replace(/^[^[]*/, "[$&]")}`;
    if (index === 0) main.innerHTML = hasForm ? "<div></div>" : "<form></form>";
    const rows = main.firstElementChild;
    const count = rows.childElementCount;
    rows.insertAdjacentHTML("beforeend", template.innerHTML.replaceAll("NEW_RECORD", index));
    return [...rows.children].slice(count);
  }

  function strayReference(own, other) {
    for (const element of within(own)) {
      for (const { name, value } of element.attributes) {
        if (!REFERENCE.test(name) || value.startsWith("polaris-action-form")) continue;
        const targets = value.split(" ").map((id) => document.getElementById(id));
        if (targets.some((target) => other.some((root) => root.contains(target))))
          return `${name} of ${tag(element)} names the other copy`;
      }
    }
  }

  function use(control) {
    control.focus({ preventScroll: true });
    control.click();
    if (!control.matches("textarea, input:is([type=text], [type=search], [type=number], :not([type]))")) return;
    control.value = "1";
    for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
  }

  async function closeOverlays() {
    for (const dialog of document.querySelectorAll("dialog[open]")) dialog.close();
    for (const popover of main.querySelectorAll(":popover-open")) popover.hidePopover();
    await flush();
  }

  async function check(html) {
    main.replaceChildren();
    const copies = [];
    for (const index of [0, 1]) {
      copies.push(insert(html, index));
      await flush();
      if (/data-controller="[^"]*react/.test(html)) await window.probe.settle();
      await closeOverlays();
    }
    const [first, second] = copies;
    document.activeElement.blur();
    await flush();
    const stray = strayReference(second, first) ?? strayReference(first, second);
    if (stray) return stray;

    const watched = within(first);
    const before = state(watched);
    let reached;
    for (const root of first)
      for (const type of ["click", "change", "submit"]) root.addEventListener(type, () => (reached = type), true);

    // A calendar or a long list repeats one kind of control, of which three are enough.
    const kinds = Map.groupBy(
      within(second).filter((element) => element.matches(CONTROL)),
      (control) => control.localName + control.className + control.getAttributeNames(),
    );
    for (const control of [...kinds.values()].flatMap((kind) => kind.slice(0, 3))) {
      if (!control.isConnected) continue;
      use(control);
      await flush();
      if (reached) return `${tag(control)} sends a ${reached} to the first copy`;
      const changed = state(watched).findIndex((line, index) => line !== before[index]);
      if (changed >= 0) return `${tag(control)} changes ${tag(watched[changed])}`;
    }
  }

  addEventListener("submit", (event) => event.preventDefault());
  addEventListener("click", (event) => event.target.closest("a[href], [type=file]") && event.preventDefault());
  window.confirm = () => false;
  HTMLFormElement.prototype.submit = () => {};
  window.navigation?.addEventListener("navigate", (event) => event.preventDefault());

  const problems = [];
  for (const { id, html } of stories) {
    const problem = await check(html);
    if (problem) problems.push(`${id}: ${problem}`);
  }
  return problems;
}
