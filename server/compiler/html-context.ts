import type { Node } from "./ast.ts";

const URL_ATTRIBUTES = ["href", "src", "action", "formaction", "poster"];

/** Where in the HTML a template is: between tags, inside a start or end tag, or inside an attribute's quotes. */
export type Place = "text" | "tag" | "value";

/** Follows a template's HTML, so that each output is escaped for the place where it lands. */
export class HtmlContext {
  place: Place = "text";
  /** True until the value of an attribute that holds a URL has its first literal character. */
  atUrlStart = false;
  #inScriptTag = false;
  #attribute = "";
  #afterColon = false;

  /** The filter that text needs here beyond escaping: as an address, a style's value or a part of a srcset. */
  get guard(): "url" | "css" | "srcset" | undefined {
    if (this.place !== "value") return undefined;
    if (this.atUrlStart) return "url";
    if (this.#attribute === "style") return this.#afterColon ? "css" : undefined;
    return this.#attribute === "srcset" ? "srcset" : undefined;
  }

  /** Moves past literal HTML, and returns it cut where tags start and end. */
  read(html: string): Node[] {
    const forbidden = /<script(?! src=")|<style|<!--|\son[a-z]+=/.exec(html);
    if (forbidden) throw new Error(`a partial may not hold "${forbidden[0].trim()}"`);
    const whole = this.#inScriptTag ? `<script${html}` : html;
    if (/<script[^>]*>(?!<\/script>)/.test(whole)) throw new Error("a script may not have a body");
    this.#inScriptTag = /<script[^>]*$/.test(whole);
    return this.follow(html);
  }

  /** As `read`, for HTML that has been checked, which may then come in pieces of any size. */
  follow(html: string): Node[] {
    const nodes: Node[] = [];
    let start = 0;
    const cut = (end: number): void => {
      if (end > start) nodes.push({ is: "text", text: html.slice(start, end), inTag: this.place !== "text" });
      start = end;
    };

    for (let at = 0; at < html.length; at++) {
      const character = html[at];
      this.atUrlStart = false;
      if (this.place === "text" && character === "<") {
        cut(at);
        this.place = "tag";
      } else if (this.place === "tag" && character === ">") {
        cut(at + 1);
        this.place = "text";
      } else if (this.place === "tag" && character === "=") {
        if (html[at + 1] !== '"') throw new Error("an attribute's value needs double quotes");
        this.#attribute = /[\w-]*$/.exec(html.slice(0, at))![0];
        this.atUrlStart = URL_ATTRIBUTES.includes(this.#attribute);
        this.#afterColon = false;
        this.place = "value";
        at++;
      } else if (this.place === "value" && character === '"') {
        this.place = "tag";
      } else if (character === ":" || character === ";") {
        this.#afterColon = character === ":";
      }
    }
    cut(html.length);
    return nodes;
  }
}
