/** `shop.welcome` is a key. Other text is its own message, and needs no catalogue. */
export const isKey = (text: string): boolean => /^[a-z][\w-]*(\.[a-z][\w-]*)+$/.test(text);

export const warnMissing = (key: string, locale: string): void =>
  console.warn(`Missing translation for key: "${key}" (${locale})`);
