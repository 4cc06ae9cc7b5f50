/** Text that a spreadsheet would run gets an apostrophe in front, and loses it again on import. */

/** Apostrophes that were there already count, so that the guard can always be told from them. */
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

export const DECIMAL = /^-?\d+(\.\d+)?$/;

export const guardFormula = (text: string): string =>
  FORMULA.test(text) && !DECIMAL.test(text) ? `'${text}` : text;

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
