import { locales } from "#generated/data";

/** The kit's locales, and regions that write dates or numbers in a way of their own. */
export const LOCALES = [
  ...Object.keys(locales),
  ..."en-GB en-CA en-IN en-ZA de-AT de-CH es-MX es-US fr-CA ar-EG bn fa".split(" "),
];
