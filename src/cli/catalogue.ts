/** A translator's catalogue, apart from the format that it is stored in. */
import { normalizeMessage } from '../i18n/message-id.js';

export interface Message {
  /** The key in the compiled catalogue. */
  id: string;
  /** The source text. */
  text: string;
  /** The context, or the key of a message that has one of its own. */
  context?: string;
  /** The author's notes for translators. */
  notes: string[];
  locations: string[];
}

export interface Entry extends Message {
  translation: string;
  translatorComment?: string;
  /** PO flags, such as `fuzzy`. */
  flags: string[];
  /** Where its translation is in the file. */
  line?: number;
  /** Whatever else the file holds for it, which is written back as it was. */
  rest?: Record<string, unknown>;
}

export interface Catalogue {
  entries: Entry[];
  /** The file's text with these entries in place of the ones read. */
  print(entries: Entry[]): string;
}

const sourceKey = ({ context, text }: Message) => JSON.stringify([context ?? '', normalizeMessage(text)]);

/**
 * The messages with the translations that they have so far. An entry that is no longer in the source stays,
 * without locations, since it may be used from code that builds its keys.
 */
export function mergeEntries(existing: readonly Entry[], messages: readonly Message[]): Entry[] {
  const byId = new Map(existing.map((entry) => [entry.id, entry]));
  const bySource = new Map(existing.map((entry) => [sourceKey(entry), entry]));
  const used = new Set<Entry | undefined>();
  const merged = messages.map((message): Entry => {
    const entry = bySource.get(sourceKey(message)) ?? byId.get(message.id);
    used.add(entry).add(byId.get(message.id));
    if (!entry) return { ...message, translation: '', flags: [] };
    // A key keeps its translation when its text changes, but a translator has to look again.
    const isOutdated = entry.translation && entry.text && normalizeMessage(entry.text) !== message.text;
    const flags = isOutdated ? [...new Set([...entry.flags, 'fuzzy'])] : entry.flags;
    return { ...entry, ...message, flags, notes: message.notes.length ? message.notes : entry.notes };
  });
  return [
    ...merged,
    ...existing.filter((entry) => !used.has(entry)).map((entry) => ({ ...entry, locations: [] })),
  ];
}
