import { defaultOperators, Tokenizer, type Token } from "liquidjs";

type Value = ReturnType<Tokenizer["readValue"]>;

/** `[a, b]`, whose entries have no names, or `{ name: value }`. */
export class CollectionToken {
  readonly is: "list" | "object";
  readonly entries: [name: string, value: Token][] = [];

  constructor(is: "list" | "object") {
    this.is = is;
  }
}

/** Liquid's expressions, with list and object literals wherever a value may stand. */
class LiteralTokenizer extends Tokenizer {
  override readValue(): Value {
    this.skipBlank();
    const closer = { "[": "]", "{": "}" }[this.peek()];
    if (!closer) return super.readValue();

    this.advance();
    const collection = new CollectionToken(closer === "]" ? "list" : "object");
    while (!this.#take(closer)) {
      const name = collection.is === "object" ? this.readIdentifier().getText() : "";
      if (collection.is === "object" && !(name && this.#take(":"))) throw new Error("write { name: value }");
      if (name && collection.entries.some(([other]) => other === name)) throw new Error(`${name} is given twice`);
      const value = this.readValue();
      if (!value) throw new Error(`a value or ${closer} is missing`);
      collection.entries.push([name, value]);
      if (!this.#take(",") && this.peek() !== closer) throw new Error(`a comma or ${closer} is missing`);
    }
    // Liquid only passes its values along, so they need not be of its own classes.
    return collection as unknown as Value;
  }

  #take(mark: string): boolean {
    this.skipBlank();
    if (this.peek() !== mark) return false;
    this.advance();
    return true;
  }
}

export function tokenize(source: string): Tokenizer {
  return new LiteralTokenizer(source, defaultOperators, undefined, undefined, true);
}

export function finish(tokenizer: Tokenizer): void {
  const rest = tokenizer.remaining().trim();
  if (rest) throw new Error(`did not expect "${rest}"`);
}
