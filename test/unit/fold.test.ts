import { expect, test } from "vitest";
import { fold, searchable } from "../../controllers/support/core/text.ts";

test.each([
  ["lodz", "Łódź"],
  ["tromso", "Tromsø"],
  ["tromsoe", "Tromsø"],
  ["da nang", "Đà Nẵng"],
  ["giessen", "Gießen"],
  ["gießen", "GIESSEN"],
  ["muller", "Müller"],
  ["mueller", "Müller"],
  ["aarhus", "Århus"],
  ["diyarbakir", "Diyarbakır"],
  ["istanbul", "İstanbul"],
  ["coeur", "Cœur"],
  ["thorshofn", "Þórshöfn"],
  ["men’s", "Men's shirts"],
  ["men's", "Men’s shirts"],
  ["12” record", '12" record'],
  ["s-m", "S–M"],
  ["red  shirt ", "Red\u00a0shirt"],
  ["handtuch", "Hand\u00adtuch"],
  ["ｓｋｕ１", "SKU1"],
  ["しゃつ", "Tシャツ"],
  ["ﾊﾞｯｸﾞ", "バッグ"],
  ["οδοσ", "ΟΔΌΣ"],
  ["محمد", "مُحَمَّد"],
])("%s finds %s", (query, label) => expect(searchable(label)).toContain(fold(query)));

test.each([
  ["blue", "Blush"],
  ["ข้าว", "ขาว"],
  ["バス", "パス"],
])("%s does not find %s", (query, label) => expect(searchable(label)).not.toContain(fold(query)));
