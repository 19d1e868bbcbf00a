/**
 * Polaris' CSS speaks of left and right. This rewrites it in place to speak of start and end, which draws the same
 * from left to right, mirrors under `dir="rtl"`, and adds no rule.
 */
import { list, parse, type Declaration, type Rule } from "postcss";

/** A script places these by the window's coordinates, or they are drawings. */
const PHYSICAL = /PositionedOverlay[^ ]*$|TooltipOverlay|svg >|__Svg\b/;
/** -1 from right to left, for values that have no logical form. */
const FLIP = "var(--pc-flip, 1)";
const EDGES: Record<string, string> = { left: "start", right: "end", top: "start", bottom: "end" };
const CORNERS = ["start-start", "start-end", "end-end", "end-start"];

export function logical(css: string): string {
  const root = parse(css);
  root.walkDecls((declaration) => {
    if (PHYSICAL.test((declaration.parent as Partial<Rule>).selector ?? "")) return;
    declaration.prop = logicalName(declaration.prop);
    declaration.value = logicalValue(declaration);
    const parts = splitShorthand(declaration);
    if (parts) declaration.replaceWith(parts.map(([prop, value]) => declaration.clone({ prop, value })));
  });
  return root.toString();
}

function logicalName(name: string): string {
  return name
    .replace(/^(left|right)$/, "inset-$1")
    .replace(
      /^border-(top|bottom)-(left|right)(?=-radius)/,
      (_, y: string, x: string) => `border-${EDGES[y]}-${EDGES[x]}`,
    )
    .replace(
      /^(inset|border|(?:scroll-)?(?:margin|padding))-(left|right)/,
      (_, box: string, side: string) => `${box}-inline-${EDGES[side]}`,
    );
}

function logicalValue({ prop, value }: Declaration): string {
  if (prop === "text-align") return EDGES[value] ?? value;
  if (prop === "float" || prop === "clear") return value in EDGES ? `inline-${EDGES[value]}` : value;
  if (prop === "transform-origin")
    return value.replace(/^(0|left|right)(?= |$)/, (x) => `calc(50% ${x === "right" ? "+" : "-"} 50% * ${FLIP})`);
  if (prop === "box-shadow") return value.replace(/^(inset )?(-?[\d.]+(?:rem|px))(?= 0 0 )/, `$1calc($2 * ${FLIP})`);
  return flipFirstArgument(value.replace(/(?<=linear-gradient\(\s*)to (left|right)(?=,)/g, toAngle));
}

function toAngle(_: string, side: string): string {
  return side === "left" ? "-90deg" : "90deg";
}

/** Reverses the horizontal part of each translation, shadow and gradient in a value. */
function flipFirstArgument(value: string): string {
  const call = /\b(?:translate(?:X|3d)?|drop-shadow)\(\s*|linear-gradient\(\s*(?=-?90deg)/.exec(value);
  if (!call) return value;
  const start = call.index + call[0].length;
  let end = start;
  for (let depth = 0; depth > 0 || !/[\s,)]/.test(value[end]!); end++)
    depth += Number(value[end] === "(") - Number(value[end] === ")");

  const x = value.slice(start, end);
  const flipped = parseFloat(x) === 0 ? x : `calc(${x} * ${FLIP})`;
  return value.slice(0, start) + flipped + flipFirstArgument(value.slice(end));
}

/** The logical parts of a shorthand whose left and right differ. */
function splitShorthand({ prop, value }: Declaration): [string, string][] | undefined {
  const [first, second = first, third = first, fourth = second] = list.space(value);
  if (prop === "border-radius" && (first !== second || third !== fourth) && !list.space(value).includes("/"))
    return [first, second, third, fourth].map((radius, index) => [`border-${CORNERS[index]}-radius`, radius!]);
  if (!["margin", "padding", "inset"].includes(prop) || second === fourth) return undefined;
  return [
    [`${prop}-block`, first === third ? first! : `${first} ${third}`],
    [`${prop}-inline`, `${fourth} ${second}`],
  ];
}
