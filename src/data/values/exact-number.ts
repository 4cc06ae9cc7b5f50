/**
 * A number that the user has entered and that a double cannot hold. `JSON.stringify` writes its digits bare where
 * the browser has `JSON.rawJSON`, and as text elsewhere; the built-in providers always write them bare.
 *
 * It lives only in a write. In a record that was read, such a number is its digits as text.
 */
export class ExactNumber {
  /** `text` is a number as JSON writes it. */
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): unknown {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(this.text) ?? this.text;
  }
}

const digitsOf = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a number's text is a double's, at its shortest or with the 17 digits that some servers print. */
export function fitsDouble(text: string): boolean {
  const value = Number(text);
  if (!/[.e]/i.test(text)) return Number.isSafeInteger(value);
  const forms = [String(value), value.toPrecision(17)];
  return Number.isFinite(value) && forms.some((form) => digitsOf(form) === digitsOf(text));
}

/** The value for a number that the user has entered, given as JSON writes it. */
export const exactNumber = (text: string): number | ExactNumber =>
  fitsDouble(text) ? Number(text) : new ExactNumber(text);
