/** JSON that keeps integers above 2^53 exact. In JavaScript they are text; on the wire they stay numbers. */

/** A string, with the colon that makes it a key, or a number. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|-?\d[\d.eE+-]*/g;
const MAY_BE_WIDE = /\d{16}/;

const isWide = (digits: string) => /^-?[1-9]\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));

/** Passes each wide integer, bare or quoted, to `rewrite` with the key that it stands under. */
function rewriteWide(text: string, rewrite: (digits: string, key: string, isQuoted: boolean) => string) {
  if (!MAY_BE_WIDE.test(text)) return text;
  let key = '';
  return text.replace(TOKEN, (token, quoted?: string, colon?: string) => {
    if (colon) key = quoted!;
    const digits = quoted?.slice(1, -1) ?? token;
    return !colon && isWide(digits) ? rewrite(digits, key, quoted !== undefined) : token;
  });
}

/** One conversation with a server: it remembers which of the wide integers came as numbers. */
export class ExactJson {
  /** The digits that came as numbers, and the keys that held them. */
  readonly #numbers = new Set<string>();
  /** The keys with their digits that came as text, as `id_str` does beside `id`. */
  readonly #texts = new Set<string>();

  readonly parse = (text: string): unknown =>
    JSON.parse(
      rewriteWide(text, (digits, key, isQuoted) => {
        if (isQuoted) this.#texts.add(key + digits);
        else this.#numbers.add(digits).add(key);
        return `"${digits}"`;
      }),
    );

  /** An id that is copied to a foreign key stays a number. The same digits typed in a note or a search are text. */
  readonly stringify = (value: unknown): string =>
    rewriteWide(JSON.stringify(value), (digits, key, isQuoted) => {
      const isNumber = this.#numbers.has(key) || (this.#numbers.has(digits) && /ids?"$/i.test(key));
      return isQuoted && (!isNumber || this.#texts.has(key + digits)) ? `"${digits}"` : digits;
    });
}
