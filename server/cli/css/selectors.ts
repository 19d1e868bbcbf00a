/** What is left of a selector when some classes and attributes are never on the page. */
import type { Selector, SelectorComponent } from "lightningcss";

const isSimple = ({ type }: SelectorComponent): boolean => type === "class" || type === "attribute";

export function canMatch(selector: Selector, unused: Set<string>): boolean {
  return selector.every((part) => {
    if (part.type === "attribute" && part.name === "class" && part.operation?.operator === "includes")
      return !unused.has(part.operation.value);
    if (part.type === "class" || part.type === "attribute") return !unused.has(part.name);
    const isChoice =
      part.type === "pseudo-class" && (part.kind === "is" || part.kind === "where" || part.kind === "has");
    return !isChoice || part.selectors.some((inner) => canMatch(inner, unused));
  });
}

/** Shortens the lists in `:is`, `:has`, `:not` and `:where`, as far as that leaves their specificity as it is. */
export function withoutDeadChoices(selector: Selector, unused: Set<string>): Selector {
  const parts = selector.map((part) => {
    if (part.type !== "pseudo-class") return part;
    if (part.kind !== "is" && part.kind !== "has" && part.kind !== "not" && part.kind !== "where") return part;
    const live = part.selectors.filter((inner) => canMatch(inner, unused));
    const outweighed = live.some((inner) => inner.some(isSimple));
    const canGo = (inner: Selector): boolean =>
      live.length > 0 && (part.kind === "where" || (outweighed && inner.length === 1 && inner.every(isSimple)));
    const selectors = part.selectors
      .filter((inner) => live.includes(inner) || !canGo(inner))
      .map((inner) => withoutDeadChoices(inner, unused));
    return selectors.some((inner, index) => inner !== part.selectors[index]) || selectors.length < part.selectors.length
      ? { ...part, selectors }
      : part;
  });
  return parts.some((part, index) => part !== selector[index]) ? parts : selector;
}
