/**
 * Spells CSS so that libsass, which sassc-rails runs over every stylesheet, passes it through. It would take `min`, `max`
 * and the colour functions for its own, and do the arithmetic in `clamp`. It leaves alone what is inside `calc`, and
 * knows its functions only in lower case. It drops the `not` of a media query without a type.
 */
export function forSass(css: string): string {
  return wrapInCalc(css)
    .replace(/@media not ?\(/g, "@media not all and (")
    .replace(/(?<![\w-])(hsl|rgb)a?(?=\([^,;{}]*[;}])/g, (name) => name.toUpperCase());
}

function wrapInCalc(css: string): string {
  let depth = 0;
  let open: { depth: number; closing: string } | undefined;
  return css.replace(/[\w-]*\(|\)/g, (token) => {
    if (token !== ")") {
      depth++;
      if (open || !/^(calc|min|max|clamp)\($/.test(token)) return token;
      open = { depth, closing: token === "calc(" ? ")" : "))" };
      return token === "calc(" ? token : `calc(${token}`;
    }
    if (depth-- !== open?.depth) return token;
    const { closing } = open;
    open = undefined;
    return closing;
  });
}
