import { readFileSync } from "node:fs";
import { writeInProject } from "../project.ts";

/**
 * A file of the user's that takes ASCII additions, and keeps every byte that it had. Anything but UTF-16 is read a byte
 * at a time, so its encoding need not be known.
 */
export class SourceFile {
  readonly #path: string;
  readonly #mark: Buffer;
  readonly #original: string;
  #text: string;

  constructor(path: string) {
    const bytes = readFileSync(path);
    const mark = /^(efbbbf|fffe|feff)/.exec(bytes.toString("hex", 0, 3))?.[0] ?? "";
    this.#path = path;
    this.#mark = Buffer.from(mark, "hex");
    const body = bytes.subarray(this.#mark.length);
    const whole = !this.#isWide || body.length % 2 === 0;
    this.#original = this.#text = whole ? this.#swapped(body).toString(this.#encoding) : "\0";
  }

  /** False for a binary file, and for an encoding that does not spell ASCII in one of the ways above. */
  get isText(): boolean {
    return !this.#text.includes("\0");
  }

  get isChanged(): boolean {
    return this.#text !== this.#original;
  }

  /** Searches the text with whatever matches `comments` blanked out, so that the match's position holds. */
  find(pattern: RegExp, comments?: RegExp): RegExpExecArray | null {
    const blank = (comment: string): string => comment.replace(/./g, " ");
    return pattern.exec(comments ? this.#text.replace(comments, blank) : this.#text);
  }

  /** Gives the file another text, with the line ends that it has. */
  replace(text: string): void {
    this.#text = text.replaceAll("\n", this.#lineEnd(0));
  }

  insert(position: number, text: string): void {
    this.#text = this.#text.slice(0, position) + text + this.#text.slice(position);
  }

  overwrite(match: RegExpExecArray, text: string): void {
    this.#text = this.#text.slice(0, match.index) + text + this.#text.slice(match.index + match[0].length);
  }

  /** Puts lines before a position, at its line's indentation and `deeper`. */
  insertBefore(position: number, lines: string[], deeper = ""): void {
    const start = Math.max(...["\r", "\n"].map((end) => this.#text.slice(0, position).lastIndexOf(end))) + 1;
    const indent = this.#text.slice(start, position);
    if (/\S/.test(indent)) this.insert(position, lines.join(""));
    else this.insert(start, lines.map((line) => indent + deeper + line + this.#lineEnd(position)).join(""));
  }

  /** Puts lines after the line of a position. */
  insertAfter(position: number, lines: string[]): void {
    const end = position + this.#text.slice(position).search(/[\r\n]|$/);
    this.insert(end, lines.map((line) => this.#lineEnd(position) + line).join(""));
  }

  append(lines: string[]): void {
    if (this.#text === "") this.insert(0, lines.map((line) => `${line}\n`).join(""));
    else this.insertAfter(this.#text.trimEnd().length, lines);
  }

  save(): void {
    const bytes = Buffer.concat([this.#mark, this.#swapped(Buffer.from(this.#text, this.#encoding))]);
    writeInProject(this.#path, bytes, this.#path);
  }

  get #isWide(): boolean {
    return this.#mark.length === 2;
  }

  get #encoding(): BufferEncoding {
    return this.#isWide ? "utf16le" : "latin1";
  }

  #swapped(bytes: Buffer): Buffer {
    return this.#mark[0] === 0xfe ? bytes.swap16() : bytes;
  }

  #lineEnd(position: number): string {
    const end = /\r\n|\r|\n/;
    return (end.exec(this.#text.slice(position)) ?? end.exec(this.#text))?.[0] ?? "\n";
  }
}
