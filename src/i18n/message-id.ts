export const normalizeMessage = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The id under which a compiled catalogue holds a source text: 32-bit FNV-1a over UTF-16 units, in base 36. */
export function messageId(text: string, context?: string): string {
  const source = normalizeMessage(context ? `${context}\u0004${normalizeMessage(text)}` : text);
  let hash = 2166136261;
  for (let index = 0; index < source.length; index++)
    hash = Math.imul(hash ^ source.charCodeAt(index), 16777619);
  return (hash >>> 0).toString(36);
}
