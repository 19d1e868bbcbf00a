/** Runs in the page. What a person can see and a screen reader can tell, one line for each element that is shown. */
export function look({ boxes }) {
  const shown = [...document.querySelectorAll("#story *")].filter(
    (element) => element.checkVisibility() && !element.closest("svg, [role=status], [aria-live], select > *"),
  );
  return shown.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const classes = [...element.classList].filter((name) => !name.endsWith("--instant")).sort();
    const states = ["aria-expanded", "aria-selected", "aria-pressed", "aria-sort", "aria-current"].map((name) =>
      element.getAttribute(name),
    );
    const text = element.children.length === 0 && element.textContent.trim();
    return [
      element.localName,
      ...classes,
      boxes && [x + scrollX, y + scrollY, width, height].map(Math.round),
      ...states,
      element.value,
      element.checked,
      element.disabled,
      text,
    ]
      .filter(Boolean)
      .join(" ");
  });
}
