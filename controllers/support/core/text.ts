/** Letters that Unicode does not take apart, each followed by what a plain keyboard types for it. */
const PLAIN_LETTERS = new Map(
  "łl øo đd ðd ħh ıi ŧt ŋn əe ßss æae œoe þth ςσ".split(" ").map((pair) => [pair[0], pair.slice(1)]),
);
/** Accents, Hebrew's and Arabic's optional vowels, and characters that do not show. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0640|\p{DI}/gu;

/** Text as a plain or a phone keyboard types it, for matching: no case, accents, wide forms, curly quotes or extra spaces. */
export function fold(text: string | null | undefined): string {
  return (text ?? "")
    .replace(/[‘’‚ʼʻ´`′]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(MARKS, "")
    .replace(/[ß-ς]/g, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60))
    .replace(/[“”„«»]/g, '"')
    .replace(/[\p{Pd}−]+/gu, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** What a folded query is looked for in: the folded text, and its spelling without umlauts, as in Mueller and Aarhus. */
export function searchable(text: string | null | undefined): string {
  const spelled = (text ?? "")
    .normalize()
    .replace(/[äöüø]/gi, "$&e")
    .replace(/å/gi, "aa");
  return spelled === text ? fold(text) : `${fold(text)}\n${fold(spelled)}`;
}

/** Fills the `{name}` placeholders of a message that the partial has translated. */
export function fill(message: string | undefined, values: Record<string, string | number>): string {
  return (message ?? "").replace(/\{(\w+)\}/g, (placeholder, name: string) => String(values[name] ?? placeholder));
}
