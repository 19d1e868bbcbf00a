/** Breaks the long lines of a compiled template between attributes and between classes, where space does not show. */
import { HtmlContext, type Place } from "../html-context.ts";

/** HTML may run a little further than code before breaking it helps. */
const WIDTH = 130;

/** A run of HTML, one template tag, or a whole `if` that ends on its line. */
interface Piece {
  text: string;
  place: Place;
  isCode: boolean;
}

export function wrapHtml(template: string, tag: RegExp): string {
  const html = new HtmlContext();
  const anyTag = new RegExp(`(${tag.source.replace(/\((?!\?)/g, "(?:")}|<%#.*?%>|\\{#.*?#\\})`);

  function piecesOf(line: string): Piece[] {
    return line.split(anyTag).flatMap((part, index) =>
      (index % 2 ? [part] : part.split(/(?=[<> ])|(?<=[>"])|(?<!=)(?=")/)).filter(Boolean).map((text) => {
        const { place } = html;
        if (index % 2 === 0) html.follow(text);
        return { text, place, isCode: index % 2 === 1 };
      }),
    );
  }

  return template
    .split("\n")
    .map((line) => breakLine(withWholeConditions(piecesOf(line)), /^ */.exec(line)![0]))
    .join("\n");
}

/** Joins each `if` that stands inside an HTML tag with its bodies. */
function withWholeConditions(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  const starts: number[] = [];
  for (const piece of pieces) {
    const word = piece.isCode && piece.place !== "text" ? /^.% (\w+)/.exec(piece.text)?.[1] : undefined;
    if (word && /^(if|unless|for)$/.test(word)) starts.push(joined.length);
    else if (word && / do( \|.*\|)? %>$/.test(piece.text)) starts.push(joined.length);
    joined.push(piece);
    const start = word?.startsWith("end") ? starts.pop() : undefined;
    if (start !== undefined) joined.push({ ...joined[start]!, text: textOf(joined.splice(start)) });
  }
  return joined;
}

/** Gives each attribute of the longest start tag a line, and goes on with what is left before and after it. */
function breakLine(pieces: Piece[], indent: string): string {
  const line = textOf(pieces);
  if (line.length <= WIDTH) return line;

  const [longest] = startTags(pieces).sort((a, b) => textOf(b).length - textOf(a).length);
  if (!longest || textOf(longest).length < WIDTH / 3) return line;

  const closer = longest.at(-2)?.text === "/" ? 2 : 1;
  const [name = [], ...attributes] = cut(longest.slice(0, -closer), "tag");
  if (attributes.length === 0) return line;
  const inner = `${indent}  `;
  const start = pieces.indexOf(longest[0]!);
  const rest = [
    { text: indent, place: "text" as const, isCode: false },
    ...pieces.slice(start + longest.length - closer),
  ];
  return [
    breakLine(pieces.slice(0, start), indent) + textOf(name),
    ...attributes.map((attribute) => inner + breakAttribute(attribute, inner)),
    breakLine(rest, indent),
  ].join("\n");
}

function breakAttribute(attribute: Piece[], indent: string): string {
  const whole = unspaced(attribute);
  if (indent.length + whole.length <= WIDTH - 10 || !whole.startsWith('class="')) return whole;

  const lines: string[] = [];
  for (const name of cut(attribute, "value").map(unspaced)) {
    const last = lines.at(-1);
    const fits =
      last !== undefined && !/[<{]%/.test(last + name) && indent.length + last.length + name.length < WIDTH - 15;
    if (fits) lines.splice(-1, 1, `${last} ${name}`);
    else lines.push(name);
  }
  return lines.join(`\n${indent}  `);
}

/** The start tags that begin and end among the pieces. */
function startTags(pieces: Piece[]): Piece[][] {
  return pieces.flatMap(({ text, place, isCode }, start) => {
    if (isCode || place !== "text" || !/^<(?!\/)/.test(text)) return [];
    const end = pieces.findIndex((piece, at) => at > start && piece.place === "tag" && piece.text === ">");
    return end < 0 ? [] : [pieces.slice(start, end + 1)];
  });
}

/** Cuts before each space in this place, and before each condition whose every body opens with a space. */
function cut(pieces: Piece[], place: Place): Piece[][] {
  const groups: Piece[][] = [[]];
  for (const piece of pieces) {
    const spaced = piece.isCode
      ? /^.% (if|unless) /.test(piece.text) && !/.% (if|unless|els\w+|elif)\b(?:(?!%[>}]).)*%[>}](?! )/.test(piece.text)
      : piece.text.startsWith(" ");
    if (spaced && piece.place === place && textOf(groups.at(-1)!).trim()) groups.push([]);
    groups.at(-1)!.push(piece);
  }
  return groups;
}

/** On a line of its own, a piece needs no space to part it from the one before. */
function unspaced(pieces: Piece[]): string {
  const text = textOf(pieces).trim();
  const isOneCondition = pieces.find((piece) => piece.text.trim())?.isCode && !/.% (els|elif)/.test(text);
  return isOneCondition ? text.replace(/(?<=^.% (?:(?!%[>}]).)*%[>}]) /, "") : text;
}

function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join("");
}
