#!/usr/bin/env node
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { convertPathToPattern, globSync } from 'tinyglobby';
import { normalizeLocale } from '../i18n/phrase.js';
import { mergeEntries } from './catalogue.js';
import { Collector } from './collector.js';
import { collectFaults, FileError, runCommand, UsageError } from './command.js';
import { collectFromMarkup } from './from-markup.js';
import { collectFromScript } from './from-script.js';
import { readJsonCatalogue } from './json-file.js';
import { readPo } from './po-file.js';
import { EXPRESSION, maskExpressions } from './server-expressions.js';
import { readJson, readText, writeText } from './text-file.js';

const HELP = `
Usage: strato-extract [sources] [folder] [locales…] [options]

Collects an app's messages into one catalogue for each locale, at <folder>/<locale>/messages.<format>.
Translations, contexts and comments that are already there are kept.

  sources   A folder, a file or a quoted glob. Default: src
            Reads HTML, Django, Jinja, ERB, Blade, Vue and Angular templates, TypeScript and JavaScript.
  folder    Default: locales
  locales   Language tags, or globs of catalogues to update. Default: en

  -f, --format <po|json>   Default: that of the existing catalogue, else json
  -l, --locale <tag>       One more locale
  -o, --out-file <file>    Write this file; {locale} stands for the locale
  -i, --ignore <glob>      Leave these files out
      --names              Also collect the labels that follow from name="…" and source="…"
      --config <file>      Default: strato-i18n.config.json, with "components" and "translatableProps"
  -h, --help

Exit code: 0 done, 1 a file has a fault, 2 the command line has one.`;

const SOURCES = '**/*.{html,htm,jinja,jinja2,j2,twig,erb,php,vue,ts,tsx,mts,js,jsx,mjs}';
const SCRIPT = /\.[cm]?[jt]sx?$/;
const DEFAULT_CONFIG = 'strato-i18n.config.json';

function readConfig(named: string | undefined): { components: string[]; translatableProps: string[] } {
  const file = named ?? DEFAULT_CONFIG;
  const config = named || existsSync(file) ? (readJson(file).value as Record<string, unknown> | null) : {};
  const list = (key: string) => {
    const value = config?.[key] ?? [];
    if (Array.isArray(value) && value.every((one) => typeof one === 'string')) return value;
    throw new FileError(file, undefined, `"${key}" must be a list of names.`);
  };
  return { components: list('components'), translatableProps: list('translatableProps') };
}

function collectFile(collector: Collector, file: string): void {
  const text = readText(file);
  collector.file = file;
  if (SCRIPT.test(file)) return collectFromScript(collector, text);
  collectFromMarkup(collector, text, 0, (code, offset) => {
    try {
      collectFromScript(collector, code, offset);
    } catch (error) {
      // A script that a server fills in need not parse as it stands.
      const masked = maskExpressions(code);
      if (masked === code) throw error;
      collectFaults([masked.replaceAll(EXPRESSION, ' 0 ')], (rest) =>
        collectFromScript(collector, rest, offset),
      );
    }
  });
}

/** The catalogue that exists for a locale, in either layout, else the one to create. */
function catalogueFor(folder: string, locale: string, format: string | undefined): string {
  const candidates = (format ? [format] : ['json', 'po']).flatMap((ending) => [
    join(folder, locale, `messages.${ending}`),
    join(folder, `${locale}.${ending}`),
  ]);
  return candidates.find(existsSync) ?? candidates[0]!;
}

runCommand({
  name: 'strato-extract',
  help: HELP,
  options: {
    format: { type: 'string', short: 'f' },
    locale: { type: 'string', short: 'l', multiple: true },
    'out-file': { type: 'string', short: 'o' },
    ignore: { type: 'string', short: 'i', multiple: true },
    names: { type: 'boolean' },
    config: { type: 'string' },
  },
  run({ values, positionals: [sources = 'src', folder = 'locales', ...named] }) {
    const { format, 'out-file': outFile, ignore = [], names = false } = values;
    if (format !== undefined && format !== 'po' && format !== 'json')
      throw new UsageError(`--format is po or json, not "${format}".`);
    if (statSync(folder, { throwIfNoEntry: false })?.isFile())
      throw new UsageError(`${folder} is a file, not a folder for catalogues. Put a glob in quotes.`);

    const wanted = [...named, ...(values.locale ?? [])];
    const targets = (wanted.length ? wanted : ['en']).flatMap((word) => {
      if (/\*|\.(po|json)$/.test(word)) {
        const files = word.includes('*') ? globSync(word, { ignore: ['**/*.compiled.json'] }) : [word];
        if (!files.length) throw new UsageError(`No catalogue matches ${word}.`);
        return files.map((file) => ({ file, locale: basename(dirname(file)) }));
      }
      if (!normalizeLocale(word))
        throw new UsageError(`"${word}" is not a language tag, such as fr or pt-BR.`);
      return {
        file: outFile?.replaceAll('{locale}', word) ?? catalogueFor(folder, word, format),
        locale: word,
      };
    });
    if (outFile && !outFile.includes('{locale}') && targets.length > 1)
      throw new UsageError('With several locales, --out-file needs {locale} in it.');

    // A path that exists is no glob, whatever brackets it has.
    const found = statSync(sources, { throwIfNoEntry: false });
    const literal = convertPathToPattern(sources).replace(/\/$/, '');
    const pattern = found?.isDirectory() ? `${literal}/${SOURCES}` : found ? literal : sources;
    const files = globSync(pattern, { ignore: ['**/node_modules/**', '**/*.d.ts', ...ignore] }).sort();
    if (!files.length) throw new UsageError(`No source file matches ${sources}.`);

    const collector = new Collector({ ...readConfig(values.config), names });
    const faults = [...collectFaults(files, (file) => collectFile(collector, file)), ...collector.faults];
    if (faults.length) return faults;

    return collectFaults(targets, ({ file, locale }) => {
      const isPo = /\.pot?$/.test(file) || (format === 'po' && !file.endsWith('.json'));
      const catalogue = isPo ? readPo(file, locale) : readJsonCatalogue(file);
      const entries = mergeEntries(catalogue.entries, collector.messages);
      writeText(file, catalogue.print(entries));
      const open = entries.filter(
        ({ translation, flags, locations }) => locations.length && (!translation || flags.includes('fuzzy')),
      );
      console.log(`${file}: ${collector.messages.length} messages, ${open.length} to translate`);
    });
  },
});
