/** Takes out of Polaris' CSS what only Internet Explorer, the first Edge and iOS before 13 read. */
import { parse } from "postcss";

/** Today's Edge still has `::-ms-clear` and `::-ms-reveal`. */
const OLD_PARTS = /::-ms-(?!clear|reveal)/;
const OLD_PROPERTIES = /^(-ms-|-webkit-overflow-scrolling$)/;

export function withoutObsolete(css: string): string {
  const root = parse(css);
  root.walkAtRules("media", (query) => {
    if (query.params.split(",").every((choice) => choice.includes("(-ms-high-contrast"))) query.remove();
  });
  // A browser that does not know one selector of a rule drops the whole rule.
  root.walkRules(OLD_PARTS, (rule) => void rule.remove());
  root.walkDecls((declaration) => {
    if (OLD_PROPERTIES.test(declaration.prop) || declaration.value.includes("constant(")) declaration.remove();
  });
  return root.toString();
}
