import { existsSync } from 'node:fs';
import { po, type GetTextTranslation } from 'gettext-parser';
import { normalizeMessage } from '../i18n/message-id.js';
import type { Catalogue, Entry } from './catalogue.js';
import { FileError } from './command.js';
import { charsetIn, decodeBytes, readText } from './text-file.js';

const DECLARED_CHARSET = /Content-Type:[^"]*?charset=([\w.:-]+)/i;
const WELL_FORMED = /^(#.*|((msgctxt|msgid(_plural)?|msgstr(\[\d+\])?)\s*)?("(\\.|[^"\\])*"\s*)+)$/;

const CONTROLS: Record<string, string | undefined> = { '\\a': '\x07', '\\b': '\b', '\\f': '\f', '\\v': '\v' };

interface Block {
  lines: string[];
  start: number;
  translationLine?: number;
}

/** The parser tells no line numbers, so it is given one entry at a time. */
function splitEntries(file: string, text: string): Block[] {
  const blocks: Block[] = [];
  text.split('\n').forEach((raw, index) => {
    const line = raw.trim();
    if (!line) return;
    if (!WELL_FORMED.test(line))
      throw new FileError(file, index + 1, `this is not a line of a PO file: ${line}`);
    const keyword = line.replace(/^#~\s*/, '');
    if (!blocks.length || (blocks.at(-1)!.translationLine && !/^("|msgstr\[)/.test(keyword))) {
      blocks.push({ lines: [], start: index + 1 });
    }
    const block = blocks.at(-1)!;
    if (
      keyword.startsWith('msgid') &&
      !keyword.startsWith('msgid_plural') &&
      block.lines.some((one) => one.startsWith('msgid'))
    ) {
      throw new FileError(file, block.start, 'this entry has no msgstr.');
    }
    block.lines.push(line);
    if (keyword.startsWith('msgstr')) block.translationLine ??= index + 1;
  });
  return blocks;
}

/** Runs of octal and hexadecimal escapes are bytes in the file's charset. The parser knows neither. */
function withBytesDecoded(file: string, line: number, text: string, charset: string): string {
  return text.replace(/^(?!#[^~]).*/gm, (source) =>
    source.replace(/(?:\\(?:[0-7]{1,3}|x[\da-f]{1,2}))+|\\./gi, (run) => {
      const bytes = [...run.matchAll(/\\(?:([0-7]+)|x(\w+))/gi)].map(([, octal, hex]) =>
        octal ? parseInt(octal, 8) : parseInt(hex!, 16),
      );
      if (!bytes.length) return CONTROLS[run] ?? run;
      try {
        return decodeBytes(Uint8Array.from(bytes), charset).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n');
      } catch {
        throw new FileError(file, line, `${run} is not ${charset.toUpperCase()} text.`);
      }
    }),
  );
}

/** A character's bytes may be spread over two strings. */
const joinStrings = (text: string) =>
  text.replace(/(?<=^(?!#[^~]).*\\(?:[0-7]{3}|x\w\w))"\n(?:#~ *)?"/gm, '');

const parseEntry = (text: string): GetTextTranslation | undefined =>
  Object.values(po.parse(text).translations).flatMap((group) => Object.values(group))[0];

const sameMessage = (a: GetTextTranslation, b?: GetTextTranslation) =>
  a.msgid === b?.msgid && (a.msgctxt ?? '') === (b.msgctxt ?? '');

const linesOf = (text: string | undefined) => (text ? text.split('\n') : []);

function toEntry({ msgid, msgctxt, msgstr, comments }: GetTextTranslation, line: number): Entry {
  const notes = linesOf(comments?.extracted);
  const id = notes.find((note) => note.startsWith('id:'));
  return {
    id: id?.slice('id:'.length).trim() ?? msgctxt ?? normalizeMessage(msgid),
    text: msgid,
    context: msgctxt,
    notes: notes.filter((note) => note !== id),
    locations: linesOf(comments?.reference),
    translation: msgstr[0] ?? '',
    translatorComment: comments?.translator,
    flags: (comments?.flag ?? '').split(/[\s,]+/).filter(Boolean),
    line,
    rest: { previous: comments?.previous },
  };
}

function printEntry(translation: GetTextTranslation): string {
  const text = po
    .compile(
      { charset: 'utf-8', headers: {}, translations: { '': { entry: translation } } },
      { foldLength: 0 },
    )
    .toString();
  // The library always writes a header first.
  return text.trim().split('\n\n').at(-1)!;
}

const fromEntry = (entry: Entry): GetTextTranslation => ({
  msgid: entry.text,
  msgctxt: entry.context,
  msgstr: [entry.translation],
  comments: {
    translator: entry.translatorComment ?? '',
    reference: entry.locations.join('\n'),
    extracted: [...entry.notes, `id: ${entry.id}`].join('\n'),
    flag: entry.flags.join(', '),
    previous: (entry.rest?.previous as string | undefined) ?? '',
  },
});

/** The fields that `msgfmt --check` wants. */
const newHeader = (locale: string) =>
  [
    'msgid ""',
    'msgstr ""',
    '"Project-Id-Version: messages\\n"',
    '"PO-Revision-Date: \\n"',
    '"Last-Translator: \\n"',
    '"Language-Team: \\n"',
    `"Language: ${locale}\\n"`,
    '"MIME-Version: 1.0\\n"',
    '"Content-Type: text/plain; charset=UTF-8\\n"',
    '"Content-Transfer-Encoding: 8bit\\n"',
  ].join('\n');

/** A file that does not exist is an empty catalogue. It is always written back as UTF-8. */
export function readPo(file: string, locale = ''): Catalogue {
  let header = newHeader(locale);
  const entries: Entry[] = [];
  const obsolete: { text: string; parsed?: GetTextTranslation }[] = [];
  const source = existsSync(file) ? readText(file, DECLARED_CHARSET) : '';
  const charset = charsetIn(source, DECLARED_CHARSET);
  const seen = new Map<string, number>();
  for (const { lines, start, translationLine } of splitEntries(file, source)) {
    const text = withBytesDecoded(file, start, joinStrings(lines.join('\n')), charset);
    if (lines.every((line) => line.startsWith('#'))) {
      const live = text.replace(/^#~\|.*/gm, '').replace(/^#~\s*/gm, '');
      obsolete.push({ text, parsed: /^msgstr/m.test(live) ? parseEntry(live) : undefined });
      continue;
    }
    const parsed = translationLine && parseEntry(text);
    if (!parsed || !lines.some((line) => line.startsWith('msgid')))
      throw new FileError(file, start, 'an entry needs a msgid and a msgstr.');
    if (parsed.msgid_plural) {
      throw new FileError(
        file,
        start,
        'gettext plurals are not used here. Write {count, plural, one {…} other {…}} in one message.',
      );
    }
    if (!parsed.msgid && !parsed.msgctxt) {
      header = text.replace(/charset=[\w.:-]+/i, 'charset=UTF-8');
      continue;
    }
    const entry = toEntry(parsed, translationLine);
    if (seen.has(entry.id))
      throw new FileError(file, start, `"${entry.id}" is already translated on line ${seen.get(entry.id)}.`);
    seen.set(entry.id, translationLine);
    entries.push(entry);
  }
  /** gettext refuses a message that is both live and obsolete, so one that is back takes its old translation, for review. */
  const print = (all: Entry[]) => {
    const live = all.map((entry) => {
      const old =
        !entry.translation &&
        obsolete.find(({ parsed }) => sameMessage(fromEntry(entry), parsed))?.parsed?.msgstr[0];
      return fromEntry(
        old ? { ...entry, translation: old, flags: [...new Set([...entry.flags, 'fuzzy'])] } : entry,
      );
    });
    const rest = obsolete.filter(({ parsed }) => !live.some((one) => sameMessage(one, parsed)));
    return `${[header, ...live.map(printEntry), ...rest.map(({ text }) => text)].join('\n\n')}\n`;
  };
  return { entries, print };
}
