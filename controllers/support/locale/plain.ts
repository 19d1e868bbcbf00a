const DIGIT = /\p{Nd}/u;

/**
 * Text with Latin digits, and the keyboard's signs, marks and spaces. Unicode's own compatibility form would turn `5²`
 * into 52.
 */
export function plain(text: string): string {
  return text
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?![0-9])\p{Nd}/gu, valueOf)
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]|(?<!\p{L})ー/gu, "-")
    .replace(/[’‘`´ʼ٬]/g, "'")
    .replace(/[。٫]/g, ".")
    .replace(/[、،]/g, ",")
    .replace(/\s+/g, " ")
    .trim();
}

/** Unicode lists every script's digits in a run from zero to nine. */
function valueOf(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return String(before % 10);
}
