import { marksOf, toDecimal } from "./decimals.ts";
import { plain } from "./plain.ts";

export interface Amount {
  /** A plain decimal, such as `-1234.5`. */
  value: string;
  /** What the text could mean as well. The value is then only the likelier reading. */
  other?: string | undefined;
  /** What stood around the number apart from its sign, such as `$`, `kg` or `Mio. €`. */
  unit: string;
}

const AMOUNT = /^(\D*?)([.,]?\d(?:[\d.,' ]*\d)?)(\D*)$/;
/** One mark throughout, between thousands or between India's lakhs and crores. */
const WHOLE = /^(\d*|[1-9]\d{0,2}(\D)(\d{3}\2)*\d{3}|[1-9]\d?(\D)(\d\d\4)+\d{3})$/;

/**
 * Reads one number with what stands around it: `$1,200.00`, `1.200,00 €`, `(5)` or `12 kg`. Another locale's marks are
 * understood wherever they can mean one thing only, since a phone's keypad has only its own.
 */
export function readAmount(text: string, locale: string | undefined): Amount | undefined {
  // "5,-" is a price without cents.
  const [, before = "", digits, after = ""] =
    AMOUNT.exec(plain(text).replace(/(?<=\d)([.,:]-+|[.,]$)(?!\d)/, "")) ?? [];
  if (!digits) return undefined;

  const { group, point } = marksOf(locale);
  const [, head = "", mark = "", tail = ""] = /^(.*)([.,])(\d+)$/.exec(digits) ?? [];
  const foreign = mark !== point && !text.includes("٫");
  const groups = head.includes(mark) || (foreign && WHOLE.test(digits));
  if (!WHOLE.test(groups ? digits : head)) return undefined;

  const brackets = before.includes("(") && after.includes(")");
  const trailing = after.trim() === "-";
  const signs = (before.match(/[+-]/g) ?? []).length + Number(brackets) + Number(trailing);
  if (signs > 1) return undefined;
  const sign = signs && !before.includes("+") ? "-" : "";
  const whole = toDecimal(sign + digits.replace(/\D/g, ""))!;
  const decimal = toDecimal(`${sign}${head.replace(/\D/g, "")}.${tail}`)!;
  const unit = `${before.replace(/[+-]/, "")} ${trailing ? "" : after}`.replace(brackets ? /[()]/g : /$/, "").trim();

  const value = groups ? whole : decimal;
  if (trailing) return { value, other: value.replace("-", ""), unit };
  // The point of "kr.50" may belong to the abbreviation.
  if (mark && !head && /\p{L}$/u.test(before)) return { value: whole, other: decimal, unit };
  const doubtful =
    foreign && /^[1-9]\d*$/.test(head) && (groups ? mark !== group : tail.length === 3 || (mark === "," && !!tail[3]));
  return { value, other: doubtful ? (groups ? decimal : whole) : undefined, unit };
}
