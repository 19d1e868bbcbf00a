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

  /** Moves past literal HTML, and returns it cut where tags start and end. */
  read(html: string): Node[] {
    const forbidden = /<script(?! src=")|<style|<!--|\son[a-z]+=/.exec(html);
    if (forbidden) throw new Error(`a partial may not hold "${forbidden[0].trim()}"`);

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
        this.#inScriptTag = html.startsWith("<script", at);
      } else if (this.place === "tag" && character === ">") {
        if (this.#inScriptTag && !html.startsWith("></script>", at)) throw new Error("a script may not have a body");
        cut(at + 1);
        this.place = "text";
      } else if (this.place === "tag" && character === "=") {
        if (html[at + 1] !== '"') throw new Error("an attribute's value needs double quotes");
        this.atUrlStart = URL_ATTRIBUTES.includes(/[\w-]*$/.exec(html.slice(0, at))![0]);
        this.place = "value";
        at++;
      } else if (this.place === "value" && character === '"') {
        this.place = "tag";
      }
    }
    cut(html.length);
    return nodes;
  }
}
