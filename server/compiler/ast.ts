import type { ObjectType, Type } from "../schema.ts";

/** What the compiler knows of a value. `optional` means that it may be nil. */
export interface Typed {
  type: Type;
  optional: boolean;
}

export type Comparison = "==" | "!=" | "<" | ">" | "<=" | ">=";

export type Expression = Typed &
  (
    | { is: "literal"; value: string | number | boolean | null }
    | { is: "variable"; name: string }
    | { is: "field"; of: Expression; name: string }
    | { is: "index"; of: Expression; index: Expression }
    | { is: "range"; from: Expression; to: Expression }
    | { is: "list"; items: Expression[] }
    | { is: "object"; entries: Entry[] }
    /** `loop` says that it stands for `forloop.first` or `forloop.last`. */
    | { is: "compare"; operator: Comparison; left: Expression; right: Expression; loop?: "first" | "last" }
    | { is: "logic"; operator: "and" | "or"; left: Expression; right: Expression }
    | { is: "not"; of: Expression }
    /** A value as a condition: false for nil, false, blank text and an empty list or object. Zero is true. */
    | { is: "present"; of: Expression }
    /** Named arguments arrive as one last `object` argument. */
    | { is: "filter"; name: string; input: Expression; args: Expression[] }
  );

export type Entry = [name: string, value: Expression];

export interface Branch {
  /** Missing on `else`. */
  condition?: Expression;
  body: Node[];
}

export type Node =
  | { is: "text"; text: string; inTag: boolean }
  | { is: "comment"; text: string }
  | { is: "output"; value: Expression }
  | { is: "assign"; name: string; value: Expression }
  | { is: "capture"; name: string; body: Node[] }
  | { is: "if"; branches: Branch[] }
  | { is: "case"; subject: Expression; branches: { values?: Expression[]; body: Node[] }[] }
  | { is: "for"; item: string; index?: string; list: Expression; body: Node[] }
  | { is: "render"; partial: string; spread?: Expression; options: Entry[]; body?: Node[] };

export interface Partial {
  name: string;
  category: string;
  description: string;
  /** A building block of other partials, which `list` and the docs leave out. */
  internal: boolean;
  options: ObjectType;
  body: Node[];
  /** The partials that this one renders directly. */
  uses: string[];
}
