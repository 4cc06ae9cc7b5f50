#!/usr/bin/env node
import { statSync } from 'node:fs';
import { convertPathToPattern, globSync } from 'tinyglobby';
import { hasStrayApostrophe } from '../i18n/icu-syntax.js';
import { faultIn } from './check-message.js';
import { collectFaults, FileError, runCommand, UsageError } from './command.js';
import { readJsonCatalogue } from './json-file.js';
import { readPo } from './po-file.js';
import { writeText } from './text-file.js';

const HELP = `
Usage: strato-compile [catalogues…] [options]

Turns each PO or JSON catalogue into the flat file that an admin loads: messages.po gives
messages.compiled.json beside it. Fuzzy entries are skipped; untranslated ones keep their source text.
A catalogue with invalid ICU, or with an argument that its source lacks, is not written.

  catalogues   Folders, files or quoted globs. Default: locales

  -o, --out-file <file>   Write this file instead; for one catalogue
  -h, --help

Exit code: 0 done, 1 a file has a fault, 2 the command line has one.`;

/** Line breaks are layout. A no-break space, as French puts before a colon, is the translator's. */
const tidy = (text: string) => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

function cataloguesIn(place: string): string[] {
  const kind = statSync(place, { throwIfNoEntry: false });
  if (kind?.isFile()) return [place];
  const pattern = kind ? `${convertPathToPattern(place).replace(/\/$/, '')}/**/*.{po,json}` : place;
  const files = globSync(pattern, { ignore: ['**/*.compiled.json', '**/node_modules/**'] }).sort();
  if (!files.length) throw new UsageError(`There is no .po or .json catalogue at ${place}.`);
  return files;
}

function compile(file: string, target: string): FileError[] {
  // A failed export must not replace the translations that are in use.
  if (!statSync(file).size) throw new FileError(file, undefined, 'the file is empty.');
  const { entries } = /\.pot?$/i.test(file) ? readPo(file) : readJsonCatalogue(file);
  const faults: FileError[] = [];
  const messages = entries.flatMap((entry): [string, string][] => {
    if (entry.flags.includes('fuzzy')) return [];
    const translation = tidy(entry.translation);
    // A source text that is not ICU is shown as it is, which it could not be from a catalogue.
    if (!translation)
      return !entry.text || faultIn({ ...entry, translation: entry.text })
        ? []
        : [[entry.id, tidy(entry.text)]];
    const fault = faultIn(entry);
    if (fault) faults.push(new FileError(file, entry.line, fault));
    else if (hasStrayApostrophe(translation)) {
      console.warn(
        `${file}:${entry.line}: warning: an apostrophe quotes the argument after it. Write '' or ’ instead.`,
      );
    }
    return [[entry.id, translation]];
  });
  if (faults.length) return faults;
  writeText(target, `${JSON.stringify(Object.fromEntries(messages), null, 2)}\n`);
  console.log(`${target}: ${messages.length} messages`);
  return [];
}

runCommand({
  name: 'strato-compile',
  help: HELP,
  options: { 'out-file': { type: 'string', short: 'o' } },
  run({ values: { 'out-file': outFile }, positionals }) {
    const sources = new Map<string, string>();
    for (const file of new Set((positionals.length ? positionals : ['locales']).flatMap(cataloguesIn))) {
      const target = outFile ?? `${file.replace(/\.(pot?|json)$/i, '')}.compiled.json`;
      if (target === file) throw new UsageError(`--out-file would overwrite the catalogue ${file}.`);
      if (sources.has(target))
        throw new UsageError(`${sources.get(target)} and ${file} would both be written to ${target}.`);
      sources.set(target, file);
    }
    return collectFaults(sources, ([target, file]) => compile(file, target));
  },
});
