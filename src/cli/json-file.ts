import { existsSync } from 'node:fs';
import type { Catalogue, Entry } from './catalogue.js';
import { FileError } from './command.js';
import { lineAt, readJson } from './text-file.js';

interface StoredEntry {
  defaultMessage?: string;
  translation?: string;
  locations?: string[];
  msgctxt?: string;
  translatorComment?: string;
  comment?: string;
  fuzzy?: boolean;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const store = ({
  text,
  translation,
  locations,
  context,
  translatorComment,
  notes,
  flags,
  rest,
}: Entry): StoredEntry => ({
  defaultMessage: text,
  translation,
  locations,
  msgctxt: context,
  translatorComment,
  comment: notes.join('\n') || undefined,
  fuzzy: flags.includes('fuzzy') || undefined,
  ...rest,
});

/** `{ key: { defaultMessage, translation, … } }`. A key may also hold its translation alone. */
export function readJsonCatalogue(file: string): Catalogue {
  const { text, value } = existsSync(file) ? readJson(file) : { text: '', value: {} };
  if (!isObject(value))
    throw new FileError(file, 1, 'a catalogue is a JSON object with one key for each message.');
  const entries = Object.entries(value).map(([id, given]: [string, unknown]): Entry => {
    const line = lineAt(text, Math.max(0, text.indexOf(JSON.stringify(id))));
    const stored = (typeof given === 'string' ? { translation: given } : given) as StoredEntry;
    const texts = isObject(stored)
      ? [stored.defaultMessage, stored.translation].filter((one) => one != null)
      : [];
    if (!texts.length || texts.some((one) => typeof one !== 'string')) {
      throw new FileError(
        file,
        line,
        `"${id}" must hold a text, or an object whose "defaultMessage" and "translation" are texts.`,
      );
    }
    const { defaultMessage, translation, locations, msgctxt, translatorComment, comment, fuzzy, ...rest } =
      stored;
    return {
      id,
      text: defaultMessage ?? '',
      translation: translation ?? '',
      locations: locations ?? [],
      context: msgctxt,
      translatorComment,
      notes: comment?.split('\n') ?? [],
      flags: fuzzy ? ['fuzzy'] : [],
      line,
      rest,
    };
  });
  return {
    entries,
    print: (all) =>
      `${JSON.stringify(Object.fromEntries(all.map((entry) => [entry.id, store(entry)])), null, 2)}\n`,
  };
}
